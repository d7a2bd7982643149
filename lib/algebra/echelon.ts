/** Gaussian elimination modulo a prime, for sparse matrices whose entries lie near the diagonal. */
import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {type Int, modulo} from "./int.js";
import {reciprocal} from "./integers.js";

/** A row's nonzero entries, in the order of their columns. */
export interface SparseRow {
  columns: number[];
  values: Int[];
}

export interface Matrix {
  rows: SparseRow[];
  width: number;
}

/** The product of two residues must be exact, with room to add some up. */
export const LARGEST_PRIME = 2 ** 25;
const MOST_STORED = 2e8;

export class Echelon {
  rank = 0;
  /** For each column that has a pivot, that row from the pivot on. It begins with 1. */
  readonly pivots: (Int32Array | undefined)[];

  constructor(
    {rows, width}: Matrix,
    readonly p: number
  ) {
    this.pivots = new Array(width).fill(undefined);
    const work = new Float64Array(width);
    let stored = 0;
    for (const row of rows.filter(({columns}) => columns.length > 0).sort((a, b) => a.columns[0] - b.columns[0])) {
      row.columns.forEach((column, k) => (work[column] = modulo(row.values[k], p) as number));
      stored += this.insert(work, row.columns[0], row.columns.at(-1)! + 1);
      if (stored > MOST_STORED)
        throw new SplineError("the linear system is too large to solve; ask for a lower degree");
    }
  }

  /**
   * The vector of the kernel that is 1 at the column `free`, and 0 at the other columns with no pivot. Its later
   * entries are 0, and are left off.
   */
  kernelVector(free: number): Float64Array {
    const {p, pivots} = this;
    const x = new Float64Array(free + 1);
    x[free] = 1;
    for (let column = free - 1, lowest = free; column >= 0; column--) {
      const row = pivots[column];
      if (!row || column + row.length <= lowest) continue;
      checkpoint();
      let sum = 0;
      for (let k = lowest - column, end = Math.min(row.length, free + 1 - column); k < end; k++) {
        sum += row[k] * x[column + k];
        if (sum > 2 ** 52) sum %= p;
      }
      x[column] = (p - (sum % p)) % p;
      if (x[column] !== 0) lowest = column;
    }
    return x;
  }

  /**
   * Reduces the row in `work`, stores what remains as a new pivot row, and returns that row's length. It leaves `work`
   * all 0.
   */
  private insert(work: Float64Array, from: number, to: number): number {
    const {p, pivots} = this;
    // Sums are reduced only as often as it takes to keep them exact.
    const room = Math.floor(2 ** 52 / (p * p));
    for (let column = from, additions = 0; column < to; column++) {
      const value = work[column] === 0 ? 0 : work[column] % p;
      const pivot = pivots[column];
      if (value !== 0 && !pivot) return this.keep(work, column, to);
      if (value !== 0 && pivot) {
        checkpoint();
        const factor = p - value;
        for (let k = 1; k < pivot.length; k++) work[column + k] += factor * pivot[k];
        to = Math.max(to, column + pivot.length);
        if (++additions % room === 0) for (let k = column + 1; k < to; k++) work[k] -= p * Math.floor(work[k] / p);
      }
      work[column] = 0;
    }
    return 0;
  }

  private keep(work: Float64Array, from: number, to: number): number {
    const {p} = this;
    const unit = reciprocal(work[from] % p, p);
    while (work[to - 1] % p === 0) work[--to] = 0;
    const row = new Int32Array(to - from);
    for (let k = from; k < to; k++) {
      const value = (work[k] - p * Math.floor(work[k] / p)) * unit;
      row[k - from] = value - p * Math.floor(value / p);
      work[k] = 0;
    }
    this.pivots[from] = row;
    this.rank++;
    return row.length;
  }
}

export function transposed({rows, width}: Matrix): Matrix {
  const columns = Array.from({length: width}, (): SparseRow => ({columns: [], values: []}));
  rows.forEach((row, r) => {
    checkpoint();
    row.columns.forEach((column, k) => {
      columns[column].columns.push(r);
      columns[column].values.push(row.values[k]);
    });
  });
  return {rows: columns, width: rows.length};
}
