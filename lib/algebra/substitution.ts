/** Reads answers from an exact echelon form without reducing it, since the reduced form's numbers can be very long. */
import {checkpoint} from "../support/interrupt.js";
import {workingPrime} from "./exact.js";
import {type Fraction, lowestTerms} from "./fractions.js";
import {negated, plus, times} from "./int.js";
import {abs, log2} from "./integers.js";
import {type Fractions, type Pivots, cleared, eliminate, reduced, remainder, residues, restricted} from "./sparse.js";
import {ONE, type Terms, isEmpty, scaled} from "./terms.js";

/** The exact solution that is 1 at a column with no pivot, and 0 at the other such columns. */
export function solution(pivots: Pivots, free: number): Fractions {
  const values: Fractions = new Map([[free, [1, 1]]]);
  for (const [column, row] of ascending(pivots)) {
    const [top, bottom] = dot(row, values);
    if (top !== 0) values.set(column, lowestTerms([negated(top), times(bottom, row.coefs[0])]));
  }
  return values;
}

/** Fixed-point numbers get this many binary places beyond those that rounding errors can spoil. */
const SAFE_PLACES = 160;

/**
 * The same solution for each of several columns, rounded to doubles. It is worked out in fixed point, with enough places
 * that no entry is out by more than 2^−150 before rounding.
 */
export function roundedSolutions(pivots: Pivots, free: readonly number[]): Map<number, number>[] {
  const rows = ascending(pivots);
  // A bound on the bits of each column's entries. Their errors, in units of the last place, have at most twice as many.
  const sizes = new Map<number, number>();
  let largest = 0;
  for (const [column, {keys, coefs}] of rows) {
    const bits = coefs.map((c) => log2(BigInt(c)));
    const most = keys.reduce((max, key, k) => Math.max(max, Math.max(0, bits[k] - bits[0]) + (sizes.get(key) ?? 0)), 0);
    sizes.set(column, most + Math.log2(4 * keys.length));
    largest = Math.max(largest, sizes.get(column)!);
  }
  const places = BigInt(SAFE_PLACES + 2 * Math.ceil(largest));
  const toNumber = (value: bigint): number => {
    const excess = Math.max(0, Math.floor(log2(value)) - 100);
    return Number(value >> BigInt(excess)) * 2 ** (excess - Number(places));
  };

  const solutions = free.map((column) => new Map([[column, 1]]));
  const entries = new Map(free.map((column, k) => [column, new Map([[k, 1n << places]])]));
  for (const [column, {keys, coefs}] of rows) {
    const sums = new Map<number, bigint>();
    for (let k = 1; k < keys.length; k++) {
      checkpoint();
      const weight = (-BigInt(coefs[k]) << places) / BigInt(coefs[0]);
      entries.get(keys[k])?.forEach((value, which) => sums.set(which, (sums.get(which) ?? 0n) + weight * value));
    }
    // What is within its error of 0 is taken as 0, or terms that cancel would leave a trace all through the solution.
    const noise = 1n << BigInt(Math.floor(2 * sizes.get(column)! - 1));
    const kept = new Map<number, bigint>();
    for (const [which, sum] of sums) if (abs(sum >> places) > noise) kept.set(which, sum >> places);
    for (const [which, value] of kept) solutions[which].set(column, toNumber(value));
    entries.set(column, kept);
  }
  return solutions;
}

/** The columns from `from` on that are 0 in every solution which is 0 before `from`. */
export function forcedColumns(pivots: Pivots, from: number, p = workingPrime(0)): number[] {
  const later: Pivots = new Map();
  for (const [column, row] of ascending(pivots))
    if (column >= from)
      later.set(
        column,
        restricted(row, (key) => key >= from)
      );
  // While no pivot vanishes modulo p, a column that is nonzero in some solution there is nonzero in one over Q.
  const rows = Array.from(later.values(), (row) => residues(row, p));
  const isFaithful = [...later.keys()].every((column, k) => rows[k].keys[0] === column);
  const rough = isFaithful ? reduced(eliminate(rows, p), p) : undefined;
  return [...later.keys()].filter((column) => {
    const unit = scaled(ONE, 1, column, 0);
    if ((rough && rough.get(column)!.keys.length > 1) || !isEmpty(remainder(later, unit, 0))) return false;
    later.set(column, unit);
    return true;
  });
}

/** The sum of a row's entries, each times the value at its column. */
export function dot({keys, coefs}: Terms, values: Fractions): Fraction {
  const terms: Fractions = new Map();
  keys.forEach((column, k) => {
    const value = values.get(column);
    if (value) terms.set(column, [times(coefs[k], value[0]), value[1]]);
  });
  const {row, denominator} = cleared(terms);
  return [row.coefs.reduce(plus, 0), denominator];
}

function ascending(pivots: Pivots): [number, Terms][] {
  return [...pivots].sort(([a], [b]) => a - b);
}
