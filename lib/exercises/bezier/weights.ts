/** Barycentric coordinates, which the course calls weights, and the sums that are taken with them. All of it is exact. */
import {fractionText} from "../../algebra/fractions.js";
import {integerGcd} from "../../algebra/integers.js";
import {type Coordinate, type Projective, toPoint} from "../../meshes/coordinates.js";
import {type Exponents, exponentsOf, multinomial} from "../../meshes/spaces/triangle.js";
import {asFactor} from "../../support/words.js";

/** A numerator and a positive denominator. */
export type Fraction = readonly bigint[];

/** The weights of a place in the triangle of three corners: three numerators, and then their positive denominator. */
export function weightsOf(place: readonly Coordinate[], corners: readonly (readonly Coordinate[])[]): Projective {
  const [point, exact] = [toPoint(place), corners.map(toPoint)];
  const tops = exact.map((corner, k) => determinant(exact.with(k, point)) * corner[2]);
  return lowestTerms([...tops, determinant(exact) * point[2]]);
}

/** The value, at these weights, of the polynomial of this degree with the given Bézier coefficients, and the sum written out. */
export function bezierSum(
  [u, v, w, bottom]: Projective,
  degree: number,
  coefficient: (exponents: Exponents) => number
): {value: Fraction; working: string} {
  const denominator = bottom ** BigInt(degree);
  const terms = exponentsOf(degree)
    .map(([i, j, k]) => ({
      share: BigInt(multinomial([i, j, k])) * u ** BigInt(i) * v ** BigInt(j) * w ** BigInt(k),
      height: BigInt(coefficient([i, j, k]))
    }))
    .filter(({share}) => share !== 0n);
  return {
    value: lowestTerms([terms.reduce((sum, {share, height}) => sum + share * height, 0n), denominator]),
    working: terms.map(({share, height}) => `${asFactor(fractionText([share, denominator]))}·${height}`).join(" + ")
  };
}

export function weightTexts(weights: Projective): string[] {
  return weights.slice(0, 3).map((top) => fractionText([top, weights[3]]));
}

function lowestTerms(numbers: readonly bigint[]): bigint[] {
  const common = numbers.reduce((a, b) => integerGcd(a, b)) * (numbers.at(-1)! < 0n ? -1n : 1n);
  return numbers.map((number) => number / common);
}

function determinant([a, b, c]: readonly Projective[]): bigint {
  return a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0]);
}
