import type {Projective} from "./geometry.js";

/** 1 if three points of the plane turn anticlockwise, −1 if clockwise, and 0 if they lie on a line. */
export function turn(a: Projective, b: Projective, c: Projective): number {
  const minor = (i: number, j: number): bigint => a[i] * b[j] - a[j] * b[i];
  const determinant = c[0] * minor(1, 2) + c[1] * minor(2, 0) + c[2] * minor(0, 1);
  return determinant > 0n ? 1 : determinant < 0n ? -1 : 0;
}

/** The points of a convex cell in the plane, anticlockwise. */
export function outlineOf(cell: readonly number[], points: readonly Projective[]): number[] {
  const compare = (a: number, b: number, axis: number): number =>
    Math.sign(Number(points[a][axis] * points[b][2] - points[b][axis] * points[a][2]));
  const [first, ...rest] = cell.toSorted((a, b) => compare(a, b, 0) || compare(a, b, 1));
  const last = rest.pop()!;
  const sideOf = (k: number): number => turn(points[first], points[last], points[k]);
  // A point between the two ends is on whichever side has no other.
  const isBelow = (k: number): boolean => sideOf(k) < 0 || (sideOf(k) === 0 && rest.some((other) => sideOf(other) > 0));
  return [first, ...rest.filter(isBelow), last, ...rest.filter((k) => !isBelow(k)).reverse()];
}
