/**
 * Ranks and kernels over Q. A rank modulo a prime is only a lower bound. It is proved when the matrix has no room for
 * more, or when a whole kernel of the matching size has been lifted to Z and multiplied out.
 */
import {checkpoint} from "../support/interrupt.js";
import {Echelon, type Matrix, type SparseRow, transposed} from "./echelon.js";
import {type Int, plus, times, toInt} from "./int.js";
import {reciprocal} from "./integers.js";
import {isPrime} from "./primes.js";

const primes: number[] = [];

/** The primes below 2^23, from the largest down. */
export function workingPrime(index: number): number {
  for (let n = (primes.at(-1) ?? 2 ** 23 + 1) - 2; primes.length <= index; n -= 2)
    if (isPrime(BigInt(n))) primes.push(n);
  return primes[index];
}

/**
 * The rank over Q, or over GF(p) if p is not 0. It is undefined if only a kernel over Z could prove it, and `mayLift`
 * forbids that.
 */
export function exactRank(matrix: Matrix, p: number, mayLift: boolean): number | undefined {
  const first = new Echelon(matrix, p || workingPrime(0));
  if (p !== 0 || first.rank === matrix.rows.length) return first.rank;
  const other = transposed(matrix);
  const [rows, columns] = [matrix, other].map((side) => side.rows.filter((row) => row.columns.length > 0).length);
  if (first.rank === rows || first.rank === columns) return first.rank;
  if (!mayLift) return undefined;
  const side = columns <= rows ? matrix : other;
  return side.width - exactKernel(side, 0).length;
}

/** A basis of the kernel, with whole entries. */
export function exactKernel(matrix: Matrix, p: number): SparseRow[] {
  if (p !== 0) {
    const echelon = new Echelon(matrix, p);
    return freeColumns(echelon).map((free) => sparse(echelon.kernelVector(free)));
  }
  const byColumn = transposed(matrix);
  let lift: Lift | undefined;
  for (let index = 0; ; index++) {
    const echelon = new Echelon(matrix, workingPrime(index));
    const free = freeColumns(echelon);
    // An unlucky prime loses a pivot, and so has a free column too early.
    const differs = lift ? [...free, Infinity].findIndex((column, k) => column !== (lift!.free[k] ?? Infinity)) : -1;
    if (!lift || (differs >= 0 && (free[differs] ?? Infinity) > (lift.free[differs] ?? Infinity)))
      lift = new Lift(free, byColumn);
    else if (differs >= 0) continue;
    const kernel = lift.extend(echelon);
    if (kernel) return kernel;
  }
}

/** The kernel's vectors modulo a growing product of primes. Each is put aside once it has been checked. */
class Lift {
  private modulus = 1n;
  private primes = 0;
  private nextTry = 1;
  private readonly residues: Map<number, bigint>[];
  private readonly found: (SparseRow | undefined)[];

  constructor(
    readonly free: number[],
    private readonly byColumn: Matrix
  ) {
    this.residues = free.map(() => new Map());
    this.found = free.map(() => undefined);
  }

  extend(echelon: Echelon): SparseRow[] | undefined {
    const {p} = echelon;
    const big = BigInt(p);
    const unit = reciprocal(Number(this.modulus % big), p);
    const open = [...this.free.keys()].filter((k) => !this.found[k]);
    for (const k of open) {
      echelon.kernelVector(this.free[k]).forEach((value, column) => {
        const known = this.residues[k].get(column) ?? 0n;
        if (value === 0 && known === 0n) return;
        checkpoint();
        const step = ((value + p - Number(known % big)) * unit) % p;
        this.residues[k].set(column, known + this.modulus * BigInt(step));
      });
    }
    this.modulus *= big;
    if (++this.primes < this.nextTry) return undefined;
    this.nextTry = Math.ceil(1.4 * this.primes);
    for (const k of open) {
      const vector = reconstruct(this.residues[k], this.modulus);
      if (!vector || !this.isInKernel(vector)) continue;
      this.found[k] = vector;
      this.residues[k].clear();
    }
    return this.found.every(Boolean) ? (this.found as SparseRow[]) : undefined;
  }

  private isInKernel({columns, values}: SparseRow): boolean {
    const image = new Map<number, Int>();
    columns.forEach((column, k) => {
      checkpoint();
      const entries = this.byColumn.rows[column];
      entries.columns.forEach((row, j) =>
        image.set(row, plus(image.get(row) ?? 0, times(values[k], entries.values[j])))
      );
    });
    return [...image.values()].every((value) => value === 0);
  }
}

/**
 * Rational reconstruction: the vector of small fractions with these residues, times their common denominator. The
 * caller must check it.
 */
function reconstruct(residues: Map<number, bigint>, modulus: bigint): SparseRow | undefined {
  const bound = 1n << BigInt((modulus.toString(2).length >> 1) - 1);
  const centred = (a: bigint): bigint => (2n * a > modulus ? a - modulus : a);
  let denominator = 1n;
  for (const residue of residues.values()) {
    let [r, next, s, t] = [modulus, (residue * denominator) % modulus, 0n, 1n];
    while (next > bound) {
      checkpoint();
      const q = r / next;
      [r, next, s, t] = [next, r - q * next, t, s - q * t];
    }
    denominator *= t < 0n ? -t : t;
    if (denominator > bound) return undefined;
  }
  const columns = [...residues.keys()].sort((a, b) => a - b);
  return {columns, values: columns.map((column) => toInt(centred((residues.get(column)! * denominator) % modulus)))};
}

function freeColumns({pivots}: Echelon): number[] {
  return [...pivots.keys()].filter((column) => !pivots[column]);
}

function sparse(vector: Float64Array): SparseRow {
  const columns = [...vector.keys()].filter((column) => vector[column] !== 0);
  return {columns, values: columns.map((column) => vector[column])};
}
