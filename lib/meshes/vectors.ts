/** Vector arithmetic in doubles. It is used to measure distances, and never to decide which cells meet. */

export type Vector = readonly number[];

export const minus = (a: Vector, b: Vector): Vector => a.map((c, axis) => c - b[axis]);
export const dot = (a: Vector, b: Vector): number => a.reduce((sum, c, axis) => sum + c * b[axis], 0);
export const length = (a: Vector): number => Math.sqrt(dot(a, a));
export const distance = (a: Vector, b: Vector): number => length(minus(a, b));
export const scaled = (a: Vector, factor: number): Vector => a.map((c) => c * factor);

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The distance from a place to a segment, or to a triangle in space. */
export function distanceTo(place: Vector, corners: readonly Vector[]): number {
  const [a, b, c] = corners;
  const [along, offset] = [minus(b, a), minus(place, a)];
  if (!c) return distance(offset, scaled(along, Math.max(0, Math.min(1, dot(offset, along) / dot(along, along)))));
  const normal = cross(along, minus(c, a));
  const sides = corners.map((corner, k) => [corner, corners[(k + 1) % 3]]);
  const isOver = sides.every(([from, to]) => dot(normal, cross(minus(to, from), minus(place, from))) > 0);
  return isOver
    ? Math.abs(dot(offset, normal)) / length(normal)
    : Math.min(...sides.map((side) => distanceTo(place, side)));
}
