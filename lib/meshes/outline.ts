/** One cell in the plane. */
import {type Projective, approximate, compare, roundTrip, turn} from "./geometry.js";

/** A cell's points, anticlockwise. If they all lie on their convex hull, that is the cell; if not, their order says what it is. */
export function outlineOf(cell: readonly number[], points: readonly Projective[]): number[] {
  const sorted = cell.toSorted((a, b) => compare(points[a], points[b]));
  const [first, last, rest] = [sorted[0], sorted.at(-1)!, sorted.slice(1, -1)];
  const sides = rest.map((k) => turn(points[first], points[last], points[k]));
  // A point between the two ends is on whichever side has no other.
  const between = sides.includes(1) ? -1 : 1;
  const chain = (sign: number): number[] => rest.filter((_, k) => (sides[k] || between) === sign);
  const hull = [first, ...chain(-1), last, ...chain(1).reverse()];
  if (isConvex(hull, points)) return hull;
  // The leftmost corner is a convex one, so it turns the way that the whole cell does.
  return turnAt(cell, cell.indexOf(first), points) < 0 ? cell.toReversed() : [...cell];
}

export function isConvex(outline: readonly number[], points: readonly Projective[]): boolean {
  return outline.length === 3 || outline.every((_, k) => turnAt(outline, k, points) >= 0);
}

/** Cuts off one corner after another. Every point of the outline is a corner of some triangle, and all run anticlockwise. */
export function trianglesOf(outline: readonly number[], points: readonly Projective[]): number[][] {
  const left = [...outline];
  const triangles: number[][] = [];
  while (left.length > 3) {
    const tip = left.findIndex((_, k) => isEar(cornerAt(left, k), left, points));
    if (tip < 0) break;
    triangles.push(cornerAt(left, tip));
    left.splice(tip, 1);
  }
  return [...triangles, left.slice(0, 3)];
}

/** Whether a triangle runs anticlockwise, and holds none of the `others` but its own corners. */
export function isEar(triangle: number[], others: readonly number[], points: readonly Projective[]): boolean {
  return (
    turnAt(triangle, 0, points) > 0 && !others.some((k) => !triangle.includes(k) && holds(triangle, points[k], points))
  );
}

/** Whether a point is in a convex outline, or on it. */
export function holds(outline: readonly number[], point: Projective, points: readonly Projective[]): boolean {
  return roundTrip(outline).every(([a, b]) => turn(points[a], points[b], point) >= 0);
}

/** A place well inside a cell: the mean of its points, or of its largest triangle's if it is not convex. */
export function centreOf(outline: readonly number[], points: readonly Projective[]): [number, number] {
  const pieces = isConvex(outline, points) ? [outline] : trianglesOf(outline, points);
  const area = ([[ax, ay], [bx, by], [cx, cy]]: number[][]): number => (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  const [corners] = pieces.map((piece) => piece.map((k) => approximate(points[k]))).sort((a, b) => area(b) - area(a));
  const mean = (axis: number): number => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
  return [mean(0), mean(1)];
}

function cornerAt(outline: readonly number[], k: number): number[] {
  return [outline.at(k - 1)!, outline[k], outline[(k + 1) % outline.length]];
}

function turnAt(outline: readonly number[], k: number, points: readonly Projective[]): number {
  const [a, b, c] = cornerAt(outline, k);
  return turn(points[a], points[b], points[c]);
}
