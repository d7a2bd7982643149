/** The geometry of one polygon: the order of its points, its convexity, and its triangulation. */
import {cyclicPairs} from "../support/lists.js";
import {type Projective, approximate} from "./coordinates.js";
import {compare, orientation} from "./geometry.js";

/**
 * A cell's points in anticlockwise order. If they all lie on the boundary of their convex hull, the cell is that hull.
 * Otherwise it is the polygon that visits them in the given order.
 */
export function outlineOf(cell: readonly number[], points: readonly Projective[]): number[] {
  const sorted = cell.toSorted((a, b) => compare(points[a], points[b]));
  const [first, last, rest] = [sorted[0], sorted.at(-1)!, sorted.slice(1, -1)];
  const sides = rest.map((k) => orientation(points[first], points[last], points[k]));
  // The line from the leftmost point to the rightmost splits the hull into two chains. A point on that line belongs to
  // the chain that has no other point.
  const between = sides.includes(1) ? -1 : 1;
  const chain = (sign: number): number[] => rest.filter((_, k) => (sides[k] || between) === sign);
  const hull = [first, ...chain(-1), last, ...chain(1).reverse()];
  if (isConvex(hull, points)) return hull;
  // The leftmost corner is always convex, so its orientation is that of the whole polygon.
  return orientationAt(cell, cell.indexOf(first), points) < 0 ? cell.toReversed() : [...cell];
}

export function isConvex(outline: readonly number[], points: readonly Projective[]): boolean {
  return outline.length === 3 || outline.every((_, k) => orientationAt(outline, k, points) >= 0);
}

/** Triangulates a polygon by ear clipping. The triangles run anticlockwise, and use every point of the outline. */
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

/** Whether a triangle runs anticlockwise and contains none of the `others`, apart from its own corners. */
export function isEar(triangle: number[], others: readonly number[], points: readonly Projective[]): boolean {
  return (
    orientationAt(triangle, 0, points) > 0 &&
    !others.some((k) => !triangle.includes(k) && holds(triangle, points[k], points))
  );
}

/** Whether a point is in a convex outline, or on it. */
export function holds(outline: readonly number[], point: Projective, points: readonly Projective[]): boolean {
  return cyclicPairs(outline).every(([a, b]) => orientation(points[a], points[b], point) >= 0);
}

/**
 * A point well inside a cell: the mean of its corners or, if it is not convex, the centroid of its largest triangle.
 */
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

function orientationAt(outline: readonly number[], k: number, points: readonly Projective[]): number {
  const [a, b, c] = cornerAt(outline, k);
  return orientation(points[a], points[b], points[c]);
}
