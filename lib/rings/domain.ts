import type {Ring} from "./ring.js";

/** What may stand for a ring element: the element, a safe integer, a bigint, or text such as "(x-1)^2". */
export type Value<T> = T | number | bigint | string;

/** A label or a modulus may also be the list of an ideal's generators. */
export type LabelValue<T> = Value<T> | readonly Value<T>[];

/** A Euclidean domain with elements of type T. Its quotients are this and a modulus; modulus 0 is the domain itself. */
export interface Domain<T> extends Ring<T> {
  /** [q, r] with a = q·b + r and r smaller than b, for b ≠ 0. The remainder must depend only on a mod b. */
  divide(a: T, b: T): [quotient: T, remainder: T];

  /** A faster `divide(a, b)[1]`. */
  remainder?(a: T, b: T): T;
  /** A faster route to the normalized gcd; it may decline with undefined. */
  quickGcd?(a: T, b: T): T | undefined;
  /** Divides a fixed set of normalized primes, the same for every input, out of a ≠ 0. */
  trialDivide?(a: T): Trial<T>;
  /** The classes modulo m ≠ 0, or undefined if there are infinitely many. */
  residues?(m: T): Residues<T> | undefined;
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
