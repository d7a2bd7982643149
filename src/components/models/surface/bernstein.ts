/** Evaluates one Bézier triangle in floating point. */
import type {Point} from "../../../../lib/graph/graph.js";
import {exponentsOf, indexOf, multinomial} from "../../../../lib/meshes/spaces/triangle.js";

export type Triple = [number, number, number];
type Corners = readonly [Point, Point, Point];

interface Polynomial {
  degree: number;
  coefficients: ArrayLike<number>;
}

const knownMultinomials: number[][] = [];

/** The number d!/(i! j! k!) for each exponent. */
export function multinomials(degree: number): number[] {
  return (knownMultinomials[degree] ??= exponentsOf(degree).map((each) => Number(multinomial(each))));
}

/** The value at the barycentric coordinates (u, v, w), by Horner's rule. */
export function evaluate({degree, coefficients}: Polynomial, [u, v, w]: Triple): number {
  const factors = multinomials(degree);
  let [sum, at] = [0, 0];
  for (let row = 0; row <= degree; row++) {
    let [inner, power] = [0, 1];
    for (let k = 0; k <= row; k++, at++) {
      inner = inner * v + factors[at] * coefficients[at] * power;
      power *= w;
    }
    sum = sum * u + inner;
  }
  return sum;
}

/** The derivatives by x and by y, as Bézier triangles of one degree less. */
export function derivatives({degree, coefficients: c}: Polynomial, corners: Corners): Polynomial[] {
  if (degree === 0) return [0, 1].map(() => ({degree, coefficients: [0]}));
  const [[ax, ay], [bx, by], [cx, cy]] = corners;
  const factor = degree / doubleArea(corners);
  const slopes = [
    [cy - ay, ay - by],
    [ax - cx, bx - ax]
  ];
  return slopes.map(([ofV, ofW]) => ({
    degree: degree - 1,
    coefficients: exponentsOf(degree - 1).map(
      ([, j, k], at) => factor * (ofV * (c[indexOf(j + 1, k)] - c[at]) + ofW * (c[indexOf(j, k + 1)] - c[at]))
    )
  }));
}

/** The coefficients of the same polynomial in a degree that is at least its own. */
export function raised({degree, coefficients: c}: Polynomial, wanted: number): ArrayLike<number> {
  if (degree >= wanted) return c;
  const coefficients = exponentsOf(degree + 1).map(
    ([i, j, k]) =>
      ((i && i * c[indexOf(j, k)]) + (j && j * c[indexOf(j - 1, k)]) + (k && k * c[indexOf(j, k - 1)])) / (degree + 1)
  );
  return raised({degree: degree + 1, coefficients}, wanted);
}

export function barycentric([a, b, c]: Corners, point: Point): Triple {
  const whole = doubleArea([a, b, c]);
  return [doubleArea([point, b, c]) / whole, doubleArea([a, point, c]) / whole, doubleArea([a, b, point]) / whole];
}

/** It is positive if the corners run anticlockwise. */
export function doubleArea([[ax, ay], [bx, by], [cx, cy]]: Corners): number {
  return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
}
