import {checkpoint} from "../support/interrupt.js";
import {checkLimit, limits} from "../support/limits.js";
import {type Int, modulo, plus, times} from "./int.js";
import {log2} from "./integers.js";
import {NO_TERMS, type Space, type Terms} from "./terms.js";
import type {Vector} from "./vectors.js";

/** The difference of two sums below this is exact. */
const SMALL = 2 ** 51;

/** One entry of one summand, read from its largest term down. */
interface Reader {
  terms: Terms;
  shift: number;
  summand: number;
  index: number;
  /** The monomial at `index`, shifted. */
  key: number;
}

/** A term that has been taken out for good, and how many scalings had been made by then. */
interface Kept {
  keys: number[];
  coefs: Int[];
  scalings: number[];
}

/**
 * A sum of multiples of vectors, whose terms are worked out one at a time from the largest down. No partial sum is
 * ever written out, and scaling the whole changes only the multipliers. That keeps long reductions over Q affordable.
 */
export class Combination {
  /** For each entry, the largest monomial that has not been taken yet, or −1. */
  readonly tops: Float64Array;
  /** How many terms of the summands have been multiplied out. */
  termsRead = 0;
  private readonly readers: (Reader[] | undefined)[] = [];
  private readonly kept: (Kept | undefined)[] = [];
  private readonly multipliers: Int[] = [];
  private readonly scalings: Int[] = [];

  constructor(
    private readonly space: Space,
    length: number
  ) {
    this.tops = new Float64Array(length).fill(-1);
  }

  /**
   * Adds c·x^shift·vector, without the leading term of its entry `cancelled`. Each term that is added must be smaller
   * than those already taken from its entry.
   */
  add(vector: Vector, c: Int, shift: number, cancelled = -1): void {
    const {space, tops} = this;
    let largest = 0;
    const summand = this.multipliers.push(c) - 1;
    for (let position = 0; position < vector.length; position++) {
      const terms = vector[position];
      const index = position === cancelled ? 1 : 0;
      if (index >= terms.keys.length) continue;
      if (terms.keys[index] > largest) largest = terms.keys[index];
      const key = terms.keys[index] + shift;
      (this.readers[position] ??= []).push({terms, shift, summand, index, key});
      if (key > tops[position]) tops[position] = key;
    }
    space.monomials.checkDegree(space.monomials.degree(largest) + space.monomials.degree(shift));
  }

  /** An estimate of the work so far, in products of machine numbers. A product of bigints counts by their length. */
  get work(): number {
    const {multipliers, space, termsRead} = this;
    // Over Q scaling makes the first multiplier the longest. Over Z any may be, and most terms also need a division.
    const multiplier = space.isOverIntegers ? multipliers.findLast((c) => typeof c === "bigint") : multipliers[0];
    const cost = typeof multiplier === "bigint" ? 3 + (log2(multiplier) / 400) ** 2 : 1;
    return termsRead * cost * (space.isOverIntegers ? 5 : 1);
  }

  scale(factor: Int): void {
    if (factor === 1) return;
    const {multipliers} = this;
    for (let k = 0; k < multipliers.length; k++) multipliers[k] = times(multipliers[k], factor);
    this.scalings.push(factor);
  }

  /** Takes out the entry's top term, and gives its coefficient, which may be 0. */
  take(position: number): Int {
    checkpoint();
    const {multipliers, space} = this;
    const readers = this.readers[position]!;
    const top = this.tops[position];
    // Small products have a sum of their own, which is always a number, so the engine need not box it at each step.
    let small = 0;
    let large: Int = 0;
    let next = -1;
    for (let k = readers.length - 1; k >= 0; k--) {
      const reader = readers[k];
      if (reader.key === top) {
        const {keys, coefs} = reader.terms;
        this.termsRead++;
        const a = multipliers[reader.summand];
        const b = coefs[reader.index];
        if (typeof a === "number" && typeof b === "number" && Math.abs(small + a * b) < SMALL) small += a * b;
        else large = plus(large, times(a, b));
        if (++reader.index === keys.length) {
          readers[k] = readers[readers.length - 1];
          readers.pop();
          continue;
        }
        reader.key = keys[reader.index] + reader.shift;
      }
      if (reader.key > next) next = reader.key;
    }
    this.tops[position] = next;
    const {p} = space;
    if (p === 0) return plus(large, small);
    return large === 0 && typeof p === "number" ? small - p * Math.floor(small / p) : modulo(plus(large, small), p);
  }

  /** Makes a term that was taken a part of the result. */
  keep(position: number, key: number, coef: Int): void {
    const kept = (this.kept[position] ??= {keys: [], coefs: [], scalings: []});
    checkLimit(kept.keys.push(key), limits.workingTerms, "terms", "a polynomial");
    kept.coefs.push(coef);
    kept.scalings.push(this.scalings.length);
  }

  /** The terms that were kept, and all that have not been taken. */
  result(): Vector {
    const {tops, scalings} = this;
    for (let position = 0; position < tops.length; position++) {
      while (tops[position] >= 0) {
        const key = tops[position];
        const coef = this.take(position);
        if (coef !== 0) this.keep(position, key, coef);
      }
    }
    const missed = new Array<Int>(scalings.length + 1).fill(1);
    for (let k = scalings.length - 1; k >= 0; k--) missed[k] = times(missed[k + 1], scalings[k]);
    return Array.from(tops, (_, position) => {
      const kept = this.kept[position];
      if (!kept) return NO_TERMS;
      const isBehind = kept.scalings[0] < scalings.length;
      return {
        keys: kept.keys,
        coefs: isBehind ? kept.coefs.map((c, k) => times(c, missed[kept.scalings[k]])) : kept.coefs
      };
    });
  }
}
