import {Divisors} from "../../algebra/divisors.js";
import {idealBasis} from "../../algebra/groebner.js";
import {type Int, gcdOf, modulo, negated, over, times, toInt} from "../../algebra/int.js";
import {digits} from "../../algebra/integers.js";
import {Monomials, binomial} from "../../algebra/monomials.js";
import {NO_TERMS, ONE, type Terms, combine, divided, isEmpty, multiplied, scaled} from "../../algebra/terms.js";
import {type Vector, byTerm} from "../../algebra/vectors.js";
import {SplineError} from "../../support/errors.js";
import {cached} from "../../support/lists.js";
import {polynomialNotation} from "../notation.js";
import type {IdealArithmetic, Notation, Ring, Size} from "../ring.js";
import {Ideal, Multivariate, type NamedSpace} from "./polynomial.js";

export type Label = Multivariate | Ideal;

/** Q[x, y, …], GF(p)[x, y, …] or Z[x, …], which is no Euclidean domain. */
export class PolynomialRing implements Ring<Label> {
  readonly name: string;
  readonly zero: Multivariate;
  readonly one: Multivariate;
  readonly symbols: Readonly<Record<string, Multivariate>>;
  /** @internal */
  readonly notation: Notation;
  /** @internal */
  readonly space: NamedSpace;
  /** @internal */
  readonly ideals: IdealArithmetic<Label> = {
    generatedBy: (generators) => this.#idealOf(generators.flat()),
    sum: (a, b) => (this.#isZero(b) ? this.normalize(a) : this.normalize(this.#idealOf([a, b].flat()))),
    remainder: (a, ideal) => this.remainder(a as Multivariate, ideal),
    includes: (ideal, a) => [a].flat().every((each) => this.#isZero(this.remainder(each, ideal))),
    exactQuotient: (a, b) => this.exactQuotient(a as Multivariate, b as Multivariate)
  };
  readonly #reducers = new WeakMap<Label, Divisors>();

  /** @internal */
  constructor(
    readonly characteristic: bigint,
    readonly variables: readonly string[],
    /** Whether the coefficients are Z, and so no field. The characteristic is then 0. */
    readonly isOverIntegers = false
  ) {
    this.notation = polynomialNotation(characteristic, variables, isOverIntegers);
    this.name = this.notation.name;
    this.space = {variables, p: toInt(characteristic), monomials: new Monomials(variables.length), isOverIntegers};
    this.zero = this.make(NO_TERMS);
    this.one = this.make(ONE);
    const {weights} = this.space.monomials;
    this.symbols = Object.fromEntries(variables.map((name, k) => [name, this.make({keys: [weights[k]], coefs: [1]})]));
  }

  fromInteger(n: bigint): Multivariate {
    const c = this.space.p === 0 ? toInt(n) : modulo(toInt(n), this.space.p);
    return c === 0 ? this.zero : this.make({keys: [0], coefs: [c]});
  }

  add(a: Multivariate, b: Multivariate): Multivariate {
    return this.#combine(a, b, 1);
  }

  sub(a: Multivariate, b: Multivariate): Multivariate {
    return this.#combine(a, b, -1);
  }

  mul(a: Multivariate, b: Multivariate): Multivariate {
    return this.make(multiplied(this.space, a.numerator, b.numerator), times(a.denominator, b.denominator));
  }

  equals(a: Label, b: Label): boolean {
    if (a instanceof Ideal || b instanceof Ideal)
      return (
        a instanceof Ideal &&
        b instanceof Ideal &&
        a.length === b.length &&
        a.every((each, k) => this.equals(each, b[k]))
      );
    const [x, y] = [a.numerator, b.numerator];
    return (
      a.denominator === b.denominator &&
      x.keys.length === y.keys.length &&
      x.keys.every((key, k) => key === y.keys[k] && x.coefs[k] === y.coefs[k])
    );
  }

  /** A polynomial made monic, or over Z given a positive leading coefficient; or an ideal's reduced Gröbner basis. */
  normalize(a: Multivariate): Multivariate;
  normalize(a: Label): Label;
  normalize(a: Label): Label {
    if (!(a instanceof Ideal)) return a.numerator.coefs[0] === a.denominator ? a : this.monic(a.numerator);
    const basis = this.basisOf(a).map((terms) => this.monic(terms));
    // The generators are listed by rising degree, and those of one degree by falling leading term.
    return this.#idealOf(basis.reverse().sort((f, g) => f.degree - g.degree));
  }

  format(a: Label): string {
    return String(a);
  }

  isElement(value: object): boolean {
    return (
      value instanceof Multivariate &&
      value.characteristic === this.characteristic &&
      value.isOverIntegers === this.isOverIntegers &&
      String(value.variables) === String(this.variables)
    );
  }

  measure(a: Multivariate): Size {
    const largest = a.numerator.coefs.reduce(
      (most: Int, c) => (c > most ? c : negated(c) > most ? negated(c) : most),
      a.denominator
    );
    return {digits: digits(BigInt(largest)), degree: a.degree, terms: a.numerator.keys.length};
  }

  /** @internal */
  mostTerms(factors: readonly (readonly [base: Multivariate, exponent: number])[]): number {
    const {monomials} = this.space;
    const [choices, degree] = factors.reduce(
      ([count, sum], [{numerator, degree}, e]) => [
        count * binomial(numerator.keys.length + e - 1, e),
        sum + e * degree
      ],
      [1, 0]
    );
    const isUsed = (variable: number): boolean =>
      factors.some(([{numerator}]) => numerator.keys.some((key) => monomials.exponent(key, variable) > 0));
    const used = [...this.variables.keys()].filter(isUsed).length;
    const areForms = factors.every(([{numerator, degree}]) => monomials.degree(numerator.keys.at(-1) ?? 0) === degree);
    return Math.min(choices, areForms ? binomial(degree + used - 1, used - 1) : binomial(degree + used, used));
  }

  /** The normal form of `a` modulo a polynomial or an ideal. */
  remainder(a: Multivariate, modulus: Label): Multivariate {
    if (this.#isZero(modulus) || this.#isZero(a)) return a;
    if (modulus instanceof Multivariate && (!this.isOverIntegers || modulus.numerator.coefs[0] === 1)) {
      if (a.numerator.keys[0] < modulus.numerator.keys[0]) return a;
      const {remainder, scale} = divided(this.space, a.numerator, modulus.numerator);
      return this.make(remainder, times(scale, a.denominator));
    }
    const reducer = cached(this.#reducers, modulus, () => {
      const given = this.basisOf(modulus).map((terms) => [terms, NO_TERMS]);
      return Divisors.of(this.space, byTerm(1), given);
    });
    const [rest, scale] = reducer.reduce([a.numerator, ONE], true);
    return this.make(rest, times(scale.coefs[0], a.denominator));
  }

  /** a / b, or undefined if b does not divide a. */
  exactQuotient(a: Multivariate, b: Multivariate): Multivariate | undefined {
    if (this.#isZero(b)) throw new SplineError("a polynomial cannot be divided by zero");
    const {quotient, remainder, scale} = divided(this.space, a.numerator, b.numerator);
    if (!isEmpty(remainder)) return undefined;
    const result = this.make(scaled(quotient, b.denominator, 0, this.space.p), times(scale, a.denominator));
    return this.isOverIntegers && result.denominator !== 1 ? undefined : result;
  }

  /** @internal */
  make(terms: Terms, denominator?: Int): Multivariate {
    return new Multivariate(this.space, terms, denominator);
  }

  /** @internal */
  monic(terms: Terms): Multivariate {
    return this.make(terms, this.#unitOf(terms));
  }

  /**
   * The reduced Gröbner basis of the ideal that some labels generate together.
   * @internal
   */
  basisOf(...labels: Label[]): Terms[] {
    return idealBasis(
      this.space,
      labels.flat().map(({numerator}) => numerator)
    );
  }

  /**
   * The entries, times their common denominator.
   * @internal
   */
  cleared(f: readonly Multivariate[]): Vector {
    const common = f.reduce((lcm: Int, {denominator}) => times(lcm, over(denominator, gcdOf(lcm, denominator))), 1);
    return f.map(({numerator, denominator}) => scaled(numerator, over(common, denominator), 0, this.space.p));
  }

  /**
   * The multiple of a vector whose first nonzero entry is monic, or over Z leads with a positive coefficient.
   * @internal
   */
  monicVector(vector: Vector): Multivariate[] {
    const lead = this.#unitOf(vector.find((entry) => !isEmpty(entry)) ?? ONE);
    return vector.map((entry) => (isEmpty(entry) ? this.zero : this.make(entry, lead)));
  }

  /** The unit by which a polynomial is divided to normalize it. */
  #unitOf({coefs: [lead]}: Terms): Int {
    return this.isOverIntegers ? (lead < 0 ? -1 : 1) : lead;
  }

  #isZero(a: Label): boolean {
    return a instanceof Multivariate && isEmpty(a.numerator);
  }

  #idealOf(generators: Multivariate[]): Label {
    const kept = generators.filter((a) => !this.#isZero(a));
    return kept.length > 1 ? (Object.freeze(Ideal.from(kept)) as Ideal) : (kept[0] ?? this.zero);
  }

  #combine(a: Multivariate, b: Multivariate, sign: 1 | -1): Multivariate {
    if (this.#isZero(b)) return a;
    if (a.denominator === b.denominator)
      return this.make(combine(a.numerator, 1, b.numerator, sign, 0, this.space.p), a.denominator);
    const common = gcdOf(a.denominator, b.denominator);
    const [ofA, ofB] = [over(b.denominator, common), over(a.denominator, common)];
    const sum = combine(a.numerator, ofA, b.numerator, times(sign, ofB), 0, this.space.p);
    return this.make(sum, times(ofA, a.denominator));
  }
}
