import {type Numerator, addSeries} from "../../algebra/series.js";
import {Polynomial} from "../../rings/polynomial.js";
import {polynomials} from "../../rings/polynomials.js";

/** The sum of dimension(d)·t^d, where dimension(d) counts the splines of degree at most d. */
export class HilbertSeries {
  /** The series is Σ numerator[k]·t^k over (1 − t)^power. For a free graded module, numerator[k] counts the generators of degree k. */
  readonly numerator: number[];
  /** dimension(d) is this polynomial in d, for every d from `from` on. */
  readonly polynomial: Polynomial;
  readonly from: number;

  /** @internal */
  constructor(
    numerator: Numerator,
    readonly power: number
  ) {
    this.numerator = addSeries([], numerator);
    const R = polynomials(0n, "d");
    const term = (c: number, k: number): Polynomial => {
      let product = R.fromInteger(BigInt(c));
      for (let j = 1; j < power; j++) product = R.mul(product, new Polynomial(0n, [BigInt(j - k), 1n], BigInt(j), "d"));
      return product;
    };
    this.polynomial = this.numerator.reduce((sum, c, k) => R.add(sum, term(c, k)), R.zero);
    this.from = Math.max(0, this.numerator.length - power);
  }

  toString(): string {
    const terms = this.numerator.flatMap((c, k) => {
      const monomial = k === 0 ? "" : k === 1 ? "t" : `t^${k}`;
      const size = Math.abs(c) === 1 && monomial ? monomial : `${Math.abs(c)}${monomial && "*"}${monomial}`;
      return c === 0 ? [] : `${c < 0 ? "-" : "+"} ${size}`;
    });
    return `(${terms.join(" ").replace(/^\+ /, "") || "0"})/(1 - t)^${this.power}`;
  }
}
