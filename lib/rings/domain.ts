import type {Notation} from "./notation.js";

/** What may stand for a ring element: the element, a safe integer, a bigint, or text such as "(x-1)^2". */
export type Value<T> = T | number | bigint | string;

/** A Euclidean domain with elements of type T. Its quotients are this and a modulus; modulus 0 is the domain itself. */
export interface Domain<T> {
  readonly name: string;
  readonly zero: T;
  readonly one: T;
  /** The letters that typed labels may use, such as `x`. */
  readonly symbols?: Readonly<Record<string, T>>;
  fromInteger(n: bigint): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  /** [q, r] with a = q·b + r and r smaller than b, for b ≠ 0. The remainder must depend only on a mod b. */
  divide(a: T, b: T): [quotient: T, remainder: T];
  equals(a: T, b: T): boolean;
  /** The preferred one of a's unit multiples. Every unit goes to `one`, and 0 to 0. */
  normalize(a: T): T;
  /** Text that reads back as `a`. Unequal elements must have unequal texts. */
  format(a: T): string;

  /** Whether an object is an element. Without this, every object is taken for one. */
  isElement?(value: object): boolean;
  /** The size of an element, for the limits on labels. */
  measure?(a: T): {digits: number; degree: number};
  /** A faster `divide(a, b)[1]`. */
  remainder?(a: T, b: T): T;
  /** A faster route to the normalized gcd; it may decline with undefined. */
  quickGcd?(a: T, b: T): T | undefined;
  /** Divides a fixed set of normalized primes, the same for every input, out of a ≠ 0. */
  trialDivide?(a: T): Trial<T>;
  /** The classes modulo m ≠ 0, or undefined if there are infinitely many. */
  residues?(m: T): Residues<T> | undefined;
  /** @internal */
  readonly notation?: Notation;
}

export interface Trial<T> {
  primes: [prime: T, exponent: number][];
  rest: T;
  /** Set when `rest` is known to be prime. */
  restIsPrime?: boolean;
}

export interface Residues<T> {
  count: bigint;
  /** A member of class number `index`, for 0 ≤ index < count. */
  at(index: bigint): T;
}
