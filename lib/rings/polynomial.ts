import {abs, floorMod, integerGcd} from "../algebra/integers.js";
import {checkpoint} from "../support/interrupt.js";
import {inverse} from "./arithmetic.js";
import {integers} from "./integers.js";

/** A polynomial in one variable over Q (characteristic 0) or GF(p): Σ numerators[k]·x^k / denominator, in lowest terms. */
export class Polynomial {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;

  constructor(
    readonly characteristic: bigint,
    numerators: readonly bigint[],
    denominator = 1n,
    readonly variable = "x"
  ) {
    let reduced: bigint[];
    if (characteristic > 0n) {
      const scale = denominator === 1n ? 1n : inverse(integers, denominator, characteristic);
      reduced = numerators.map((c) => floorMod(c * scale, characteristic));
      this.denominator = 1n;
    } else {
      let common = abs(denominator);
      for (let k = 0; k < numerators.length && common !== 1n; k++) common = integerGcd(numerators[k], common);
      if (denominator < 0n) common = -common;
      reduced = common === 1n ? numerators.slice() : numerators.map((c) => c / common);
      this.denominator = denominator / common;
    }
    while (reduced.at(-1) === 0n) reduced.pop();
    this.numerators = reduced;
  }

  /** −1 for the zero polynomial. */
  get degree(): number {
    return this.numerators.length - 1;
  }

  /** The value at a real x in floating point, for plotting a polynomial over Q. */
  approximate(x: number): number {
    return this.numerators.reduceRight((sum, c) => sum * x + Number((c << 64n) / this.denominator) / 2 ** 64, 0);
  }

  toString(): string {
    let text = "";
    for (let k = this.degree; k >= 0; k--) {
      checkpoint();
      const c = this.numerators[k];
      if (c === 0n) continue;
      const common = integerGcd(c, this.denominator);
      const size =
        common === this.denominator ? `${abs(c) / common}` : `${abs(c) / common}/${this.denominator / common}`;
      const monomial = k === 1 ? this.variable : `${this.variable}^${k}`;
      text += text ? (c < 0n ? " - " : " + ") : c < 0n ? "-" : "";
      text += k === 0 ? size : size === "1" ? monomial : `${size}*${monomial}`;
    }
    return text || "0";
  }

  toJSON(): string {
    return this.toString();
  }
}
