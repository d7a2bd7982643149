/** Exact tests on points, lines and planes in homogeneous coordinates. */
import {integerGcd} from "../algebra/integers.js";
import {checkpoint} from "../support/interrupt.js";
import type {Projective} from "./coordinates.js";

/** Orders points of the plane from left to right, and then upwards. */
export function compare(a: Projective, b: Projective): number {
  return signOf(a[0] * b[2] - b[0] * a[2]) || signOf(a[1] * b[2] - b[1] * a[2]);
}

/** 1 if three points of the plane turn anticlockwise, −1 if clockwise, and 0 if they lie on a line. */
export function orientation(a: Projective, b: Projective, c: Projective): number {
  return a === b || b === c || c === a ? 0 : side(spanOf([a, b]), c);
}

const signOf = (value: bigint): number => (value > 0n ? 1 : value < 0n ? -1 : 0);

/** Which side of a line or a plane the point is on: the sign of the equation's value there. */
export function side(equation: Projective, point: Projective): number {
  checkpoint();
  let sum = 0n;
  for (let k = 0; k < point.length; k++) sum += equation[k] * point[k];
  return signOf(sum);
}

/**
 * An equation of the line through two points in the plane, or of the plane through three points in space. All its
 * coefficients are 0 if the points do not determine one.
 */
export function spanOf([a, b, c]: readonly Projective[]): Projective {
  const minor = (i: number, j: number): bigint => a[i] * b[j] - a[j] * b[i];
  if (!c) return [minor(1, 2), minor(2, 0), minor(0, 1)];
  const cofactor = (i: number, j: number, k: number): bigint =>
    c[i] * minor(j, k) - c[j] * minor(i, k) + c[k] * minor(i, j);
  return [cofactor(1, 2, 3), -cofactor(0, 2, 3), cofactor(0, 1, 3), -cofactor(0, 1, 2)];
}

/**
 * The equation of the line or plane through these points, in lowest terms, or undefined if they do not determine one.
 */
export function through(points: readonly Projective[]): Projective | undefined {
  const equation = spanOf(points);
  return equation.some(Boolean) ? lowestTerms(equation) : undefined;
}

/**
 * Divides an equation by its gcd and makes its first nonzero coefficient positive, so that equal lines have equal
 * equations.
 */
export function lowestTerms(equation: Projective): Projective {
  const common = equation.reduce(integerGcd) * (equation.find(Boolean)! < 0n ? -1n : 1n);
  return equation.map((entry) => entry / common);
}

export function direction(from: Projective, to: Projective): Projective {
  return to.map((c, k) => c * from.at(-1)! - from[k] * to.at(-1)!);
}

/**
 * Whether the line or plane has all of `ours` on one side and all of `theirs` on the other. Points may also lie on it.
 */
export function separates(equation: Projective, ours: readonly Projective[], theirs: readonly Projective[]): boolean {
  if (!equation.some(Boolean)) return false;
  const signs = [...ours.map((point) => side(equation, point)), ...theirs.map((point) => -side(equation, point))];
  return !(signs.includes(1) && signs.includes(-1));
}
