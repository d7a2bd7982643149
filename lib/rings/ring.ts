/** All that a graph, a file or a drawing needs of a ring whose elements have type T. */
export interface Ring<T> {
  readonly name: string;
  readonly zero: T;
  readonly one: T;
  /** The letters that typed labels may use, such as `x`. */
  readonly symbols?: Readonly<Record<string, T>>;
  fromInteger(n: bigint): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  equals(a: T, b: T): boolean;
  /** The preferred one of a's unit multiples. Every unit goes to `one`, and 0 to 0. */
  normalize(a: T): T;
  /** Text that reads back as `a`. Unequal elements must have unequal texts. */
  format(a: T): string;

  /** Whether an object is an element. Without this, every object is taken for one. */
  isElement?(value: object): boolean;
  /** The size of an element, for the limits on labels. */
  measure?(a: T): Size;
  /**
   * A bound on the terms of a product of powers, found without multiplying.
   * @internal
   */
  mostTerms?(factors: readonly (readonly [base: T, exponent: number])[]): number;
  /**
   * A ring that is no Euclidean domain brings this. Its labels may then be ideals that have no single generator.
   * @internal
   */
  readonly ideals?: IdealArithmetic<T>;
  /** @internal */
  readonly notation?: Notation;
}

export interface Size {
  digits: number;
  degree: number;
  terms?: number;
}

/** What is asked of labels and moduli, each of which stands for an ideal. */
export interface IdealArithmetic<T> {
  generatedBy(generators: readonly T[]): T;
  /** The sum of two ideals, in its normal form. */
  sum(a: T, b: T): T;
  /** The canonical representative of an element modulo an ideal. */
  remainder(a: T, ideal: T): T;
  /** Whether an element, or a whole ideal, lies in `ideal`. */
  includes(ideal: T, a: T): boolean;
  /** The quotient a / b for b ≠ 0, or undefined if b does not divide a. */
  exactQuotient(a: T, b: T): T | undefined;
}

/** How a ring is written and offered. A built-in ring supplies this, so that no other code asks which ring it has. */
export interface Notation {
  /** The ring that this is for. A renamed copy of a built-in ring is another ring, and gets the defaults. */
  name: string;
  /** The name as a menu lists it, and the prime and the variables that stand for its p and x. */
  family: {name: string; prime?: string; variables?: string};
  /** The ring's name in TeX. Without this, its plain name is typeset as text. */
  tex?: string;
  /** A quotient is written as Z/12 is, with no brackets round the modulus. */
  bareModulus: boolean;
  /** What messages call an element, such as "an integer" in "2.5 is not an integer". */
  anElement: string;
  /** The advice for someone who gives a number such as 0.5, if the ring has fractions. */
  fractionAdvice?: string;
  /** The characters to leave room for in a field that takes an element. */
  fieldWidth: number;
  /** The labels that an exercise without a modulus draws from. */
  exerciseLabels: readonly (number | string)[];
  /** An exercise that is given no modulus picks a small whole number for one. */
  picksModulus: boolean;
  /** The ring, or its quotient, in Macaulay2. */
  macaulay2?(modulus: string | undefined): string;
}
