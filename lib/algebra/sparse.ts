/**
 * Gaussian elimination on sparse rows, over Q or modulo a prime p. A row is stored as a polynomial's terms are: its keys
 * are its columns, from the last down. Each row leads at its last column, so a column is left without a pivot just when
 * the earlier columns do not determine it.
 */
import {checkpoint} from "../support/interrupt.js";
import {cached} from "../support/lists.js";
import type {Fraction} from "./fractions.js";
import {type Int, gcdOf, inverseModulo, modulo, negated, over, times} from "./int.js";
import {type Terms, combine, content, dividedBy, isEmpty, scaled} from "./terms.js";

/** A vector's nonzero entries, by column. */
export type Fractions = Map<number, Fraction>;
/** The rows of an echelon form, by the column at which each leads. */
export type Pivots = Map<number, Terms>;

/**
 * An echelon form of the rows, which must be reduced modulo p unless p is 0. Of the rows that lead at a column, the
 * shortest becomes its pivot, which keeps the others sparse. If `givesUp` is true of a pivot, the result is undefined.
 */
export function eliminate(rows: readonly Terms[], p?: number): Pivots;
export function eliminate(rows: readonly Terms[], p: number, givesUp: (pivot: Terms) => boolean): Pivots | undefined;
export function eliminate(rows: readonly Terms[], p = 0, givesUp?: (pivot: Terms) => boolean): Pivots | undefined {
  const waiting = new Map<number, Terms[]>();
  const file = (row: Terms): unknown => isEmpty(row) || cached(waiting, row.keys[0], () => []).push(row);
  rows.forEach(file);
  const pivots: Pivots = new Map();
  for (const column of Int32Array.from(new Set(rows.flatMap(({keys}) => keys)))
    .sort()
    .reverse()) {
    checkpoint();
    const leading = waiting.get(column);
    if (!leading) continue;
    waiting.delete(column);
    const [shortest, ...others] = leading.sort((a, b) => a.keys.length - b.keys.length);
    const pivot = p ? monic(shortest, p) : shortest;
    if (givesUp?.(pivot)) return undefined;
    pivots.set(column, pivot);
    for (const row of others) file(cancel(row, 0, pivot, p));
  }
  return pivots;
}

/** The reduced echelon form, in which each row has its pivot and otherwise only columns without one. */
export function reduced(pivots: Pivots, p = 0): Pivots {
  const done: Pivots = new Map();
  for (const column of Int32Array.from(pivots.keys()).sort()) {
    checkpoint();
    let row = pivots.get(column)!;
    for (let k = 1; k < row.keys.length;) {
      const pivot = done.get(row.keys[k]);
      if (pivot) row = cancel(row, k, pivot, p);
      else k++;
    }
    done.set(column, row);
  }
  return done;
}

/**
 * For each of the `columns` that has no pivot, the solution that is 1 there and 0 at every other column without one.
 * That 1 is its first entry.
 */
export function kernel(pivots: Pivots, columns: readonly number[], p = 0): Fractions[] {
  const vectors = new Map<number, Fractions>();
  for (const column of columns) if (!pivots.has(column)) vectors.set(column, new Map([[column, [1, 1]]]));
  if (vectors.size === 0) return [];
  for (const [column, {keys, coefs}] of reduced(pivots, p))
    for (let k = 1; k < keys.length; k++) vectors.get(keys[k])?.set(column, [negated(coefs[k]), coefs[0]]);
  return [...vectors.values()];
}

/** Reduces a row until it leads at a column with no pivot. It is left empty just when the pivots span it. */
export function remainder(pivots: Pivots, given: Terms, p: number): Terms {
  let row = p ? residues(given, p) : given;
  while (pivots.has(row.keys[0])) row = cancel(row, 0, pivots.get(row.keys[0])!, p);
  return row;
}

/** Adds a row to an echelon form modulo p, unless the rows there already span it. Returns whether it was added. */
export function extend(pivots: Pivots, given: Terms, p: number): boolean {
  const row = remainder(pivots, given, p);
  if (!isEmpty(row)) pivots.set(row.keys[0], monic(row, p));
  return !isEmpty(row);
}

/** The row with these entries, which are in different columns. */
export function rowOf(entries: readonly (readonly [column: number, value: Int])[]): Terms {
  checkpoint();
  const sorted = entries.filter(([, value]) => value !== 0).sort((a, b) => b[0] - a[0]);
  return {keys: sorted.map(([column]) => column), coefs: sorted.map(([, value]) => value)};
}

export function renumbered({keys, coefs}: Terms, numberOf: (column: number) => number): Terms {
  return rowOf(keys.map((column, k) => [numberOf(column), coefs[k]]));
}

/** The row without the columns that are not kept, as if their unknowns were 0. */
export function restricted({keys, coefs}: Terms, isKept: (column: number) => boolean): Terms {
  checkpoint();
  return {keys: keys.filter(isKept), coefs: coefs.filter((_, k) => isKept(keys[k]))};
}

export function residues({keys, coefs}: Terms, p: number): Terms {
  return rowOf(keys.map((column, k) => [column, modulo(coefs[k], p)]));
}

/** A vector of fractions as a row of whole numbers over one positive denominator. */
export interface ScaledRow {
  row: Terms;
  denominator: Int;
}

export function cleared(vector: Fractions): ScaledRow {
  let denominator: Int = 1;
  for (const [, bottom] of vector.values()) denominator = times(denominator, over(bottom, gcdOf(denominator, bottom)));
  if (denominator < 0) denominator = negated(denominator);
  const row = rowOf(Array.from(vector, ([column, [top, bottom]]) => [column, times(top, over(denominator, bottom))]));
  return {row, denominator};
}

/** The row divided by the gcd of its entries. */
export function primitive(row: Terms): Terms {
  return dividedBy(row, content(row));
}

/** Clears entry k of the row with the pivot that leads at that column. */
function cancel(row: Terms, k: number, pivot: Terms, p: number): Terms {
  if (p) return combine(row, 1, pivot, negated(row.coefs[k]), 0, p);
  const common = gcdOf(row.coefs[k], pivot.coefs[0]);
  return primitive(combine(row, over(pivot.coefs[0], common), pivot, negated(over(row.coefs[k], common)), 0, 0));
}

function monic(row: Terms, p: number): Terms {
  return scaled(row, inverseModulo(row.coefs[0], p), 0, p);
}
