import {type AnyGraph, type Graph, toVectors} from "../graph/graph.js";
import {isUnit, isZero} from "../rings/arithmetic.js";
import type {Value} from "../rings/domain.js";
import {idealsOf} from "../rings/ideals.js";
import type {Ring} from "../rings/ring.js";
import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {plural} from "../support/words.js";
import {brokenEdges} from "./check.js";
import {splines} from "./splines.js";

/** As many splines as vertices are a basis just when their determinant is a unit times the product of the leading entries. */
export interface DeterminantCriterion<T> {
  areSplines: boolean;
  determinant: T;
  /** The product of the leading entries. */
  expected: T;
  /** determinant / expected. For splines it always exists. */
  quotient: T | undefined;
  /** Whether the vectors are a basis. */
  holds: boolean;
}

/** For a graph with no modulus, whose labels are single elements other than 0. */
export function determinantCriterion<T>(
  G: AnyGraph<T>,
  vectors: readonly (readonly Value<T>[])[]
): DeterminantCriterion<T> {
  const set = toVectors(G, vectors);
  const R = G.ring;
  const n = G.vertices.length;
  if (!isZero(R, G.modulus)) throw new SplineError("the determinant criterion needs a graph without a modulus");
  if (set.length !== n)
    throw new SplineError(
      `the determinant criterion needs ${plural(n, "vector")}, one for each vertex, not ${set.length}`
    );
  const expected = splines(G as Graph<T>).determinant();
  if (isZero(R, expected))
    throw new SplineError("the determinant criterion needs a graph with no edge labelled 0; contract those first");
  const areSplines = set.every((f) => brokenEdges(G, f, 1).length === 0);
  const determinant = determinantOf(R, set);
  const quotient = idealsOf(R).exactQuotient(determinant, expected);
  return {
    areSplines,
    determinant,
    expected,
    quotient,
    holds: areSplines && quotient !== undefined && isUnit(R, quotient)
  };
}

/** Expands along columns that have one entry, as all do in a flow-up set. The rest is Bareiss's elimination, whose divisions are exact. */
function determinantOf<T>(R: Ring<T>, matrix: T[][]): T {
  const ideals = idealsOf(R);
  let [rows, factor, previous] = [matrix, R.one, R.one];
  while (rows.length > 0) {
    const filledIn = (column: number): number[] => [...rows.keys()].filter((row) => !isZero(R, rows[row][column]));
    const lone = R.equals(previous, R.one) ? rows.findIndex((_, column) => filledIn(column).length === 1) : -1;
    const column = Math.max(0, lone);
    const [row] = filledIn(column);
    if (row === undefined) return R.zero;
    const pivots = rows[row];
    if ((row + column) % 2 === 1) factor = R.sub(R.zero, factor);
    const eliminate = (other: T[]): T[] =>
      other.map((a, k) => {
        checkpoint();
        return ideals.exactQuotient(R.sub(R.mul(pivots[0], a), R.mul(other[0], pivots[k])), previous)!;
      });
    rows = rows.toSpliced(row, 1).map((other) => (lone < 0 ? eliminate(other) : other).toSpliced(column, 1));
    if (lone < 0) previous = pivots[0];
    else factor = R.mul(factor, pivots[column]);
  }
  return R.mul(factor, previous);
}
