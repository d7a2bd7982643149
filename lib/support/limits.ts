import {SplineError} from "./errors.js";
import {quote} from "./words.js";

/** Past any of these the library refuses before it starts work. */
export const limits = Object.freeze({
  vertices: 1_000_000,
  edges: 3_000_000,
  matrixVertices: 2_000,
  tableRank: 200,
  listedSplines: 100_000,
  drawnVertices: 300,
  drawnEdges: 1_500,
  digits: 2_000,
  degree: 200,
  brackets: 50,
  variables: 16,
  terms: 10_000,
  workingTerms: 1_000_000,
  cells: 20_000,
  cellPoints: 40,
  unknowns: 500_000
});

/** Refuses `count` of `things` if that is more than `limit`; `purpose` says what the limit is on. */
export function checkLimit(count: number, limit: number, things: string, purpose = "a graph"): void {
  if (count <= limit) return;
  const [has, most] = [count, limit].map((n) => n.toLocaleString("en-US"));
  throw new SplineError(`the limit for ${purpose} is ${most} ${things}, and this needs ${has}`);
}

export function checkMatrix(vertices: number): void {
  checkLimit(vertices, limits.matrixVertices, "vertices", "a whole matrix");
}

/** Returns `value` if it is a whole number in the range, and otherwise refuses it under the name `what`. */
export function checkRange(what: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const [from, to] = [least, most].map((n) => n.toLocaleString("en-US").replace("-", "−"));
  throw new SplineError(`${what} must be a whole number from ${from} to ${to}, not ${quote(value)}`);
}
