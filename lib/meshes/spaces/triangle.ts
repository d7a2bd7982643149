/** Bernstein–Bézier form on one triangle. Its coefficients are indexed with i falling, and then j falling. */
import {type Int, factorial, over, times, toInt} from "../../algebra/int.js";
import {integerGcd} from "../../algebra/integers.js";
import {type ScaledRow, rowOf} from "../../algebra/sparse.js";
import {NO_TERMS, ONE, type Terms, combine} from "../../algebra/terms.js";
import type {Multivariate} from "../../rings/multivariate/polynomial.js";
import type {PolynomialRing} from "../../rings/multivariate/ring.js";
import type {Projective} from "../coordinates.js";
import {spanOf} from "../geometry.js";

export type Exponents = [i: number, j: number, k: number];

export function exponentsOf(degree: number): Exponents[] {
  const all: Exponents[] = [];
  for (let i = degree; i >= 0; i--) for (let j = degree - i; j >= 0; j--) all.push([i, j, degree - i - j]);
  return all;
}

/** The place of the exponent (i, j, k) in that order. It depends on neither i nor the degree. */
export function indexOf(j: number, k: number): number {
  return ((j + k) * (j + k + 1)) / 2 + k;
}

/** A product of linear forms in three variables is kept with the key STRIDE·j + k for the exponents (i, j, k). */
const STRIDE = 256;
const VARIABLES = [0, STRIDE, 1];

export class Triangle {
  /** Barycentric coordinate m is the equation `sides[m]` over `determinant`. */
  private readonly sides: Projective[];
  private readonly determinant: bigint;
  private readonly bernstein = new Map<number, Terms>();

  constructor(
    readonly corners: readonly Projective[],
    private readonly degree: number,
    private readonly ring: PolynomialRing
  ) {
    const lines = corners.map((_, m) => spanOf([corners[(m + 1) % 3], corners[(m + 2) % 3]]));
    const sides = lines.map((line, m) => line.map((c) => c * corners[m][2]));
    const determinant = dot(lines[0], corners[0]);
    const common = sides.flat().reduce(integerGcd, determinant);
    this.sides = sides.map((side) => side.map((c) => c / common));
    this.determinant = determinant / common;
  }

  /**
   * The blossom of a piece at as many points and directions as its degree, as a weight for each coefficient. At the
   * corners of another triangle, taken i, j and k times, it is the piece's coefficient (i, j, k) on that triangle.
   */
  blossom(places: readonly Projective[]): ScaledRow {
    let [product, denominator]: [Terms, Int] = [ONE, 1];
    for (const place of places) {
      const corner = this.corners.indexOf(place);
      if (corner >= 0) {
        product = combine(NO_TERMS, 1, product, 1, VARIABLES[corner], 0);
        continue;
      }
      const whole = [...this.sides.map((side) => dot(side, place)), this.determinant * (place[2] || 1n)];
      const common = whole.reduce(integerGcd);
      const coordinates = whole.map((c) => c / common);
      product = timesLinear(product, coordinates, VARIABLES);
      denominator = times(denominator, toInt(coordinates[3]));
    }
    const keys = product.keys.map((key) => indexOf(Math.floor(key / STRIDE), key % STRIDE));
    return {row: rowOf(keys.map((key, k) => [key, product.coefs[k]])), denominator};
  }

  /** The polynomial with these coefficients. */
  polynomial({row, denominator}: ScaledRow, exponents: readonly Exponents[]): Multivariate {
    const sum = row.keys.reduce(
      (sofar, index, k) => combine(sofar, 1, this.bernsteinAt(index, exponents[index]), row.coefs[k], 0, 0),
      NO_TERMS
    );
    return this.ring.make(sum, times(denominator, toInt(this.determinant ** BigInt(this.degree))));
  }

  /** A Bernstein polynomial, times the determinant to the power of the degree. */
  private bernsteinAt(index: number, exponents: Exponents): Terms {
    let terms = this.bernstein.get(index);
    if (!terms) {
      const product = productOf(this.sides, exponents, [...this.ring.space.monomials.weights, 0]);
      this.bernstein.set(index, (terms = combine(NO_TERMS, 1, product, multinomial(exponents), 0, 0)));
    }
    return terms;
  }
}

/** The number (i + j + k)!/(i! j! k!). */
export function multinomial([i, j, k]: Exponents): Int {
  return over(factorial(i + j + k), times(factorial(i), times(factorial(j), factorial(k))));
}

/** A product of powers of three linear forms, whose variables have the given keys. */
function productOf(forms: readonly Projective[], powers: Exponents, keys: readonly number[]): Terms {
  let product = ONE;
  for (const [m, form] of forms.entries())
    for (let e = 0; e < powers[m]; e++) product = timesLinear(product, form, keys);
  return product;
}

function timesLinear(terms: Terms, form: Projective, keys: readonly number[]): Terms {
  return keys.reduce((sum, key, m) => (form[m] ? combine(sum, 1, terms, toInt(form[m]), key, 0) : sum), NO_TERMS);
}

function dot(a: Projective, b: Projective): bigint {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
