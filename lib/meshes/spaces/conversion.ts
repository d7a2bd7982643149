/**
 * Converts a polynomial to Bézier form. Far from the origin its terms are huge and nearly cancel, so the conversion is
 * exact and only its results are rounded.
 */
import {integerLcm} from "../../algebra/integers.js";
import type {Multivariate} from "../../rings/multivariate/polynomial.js";
import {checkpoint} from "../../support/interrupt.js";
import {type Projective, approximate} from "../coordinates.js";
import {exponentsOf, indexOf, multinomial} from "./triangle.js";

/** A homogeneous polynomial in the barycentric coordinates, with its coefficients in the order of `exponentsOf`. */
type Form = bigint[];

export function bezierCoefficients(piece: Multivariate, corners: readonly Projective[], degree: number): number[] {
  const terms = piece.terms();
  // x·w, y·w and w are linear forms with whole coefficients.
  const w = integerLcm(corners.map((corner) => corner[2]));
  const [x, y, one] = [0, 1, 2].map((axis) => corners.map((corner) => (corner[axis] * w) / corner[2]));
  const scale = integerLcm(terms.map(({denominator}) => denominator));
  const table = Array.from({length: degree + 1}, () => Array<bigint>(degree + 1).fill(0n));
  for (const {exponents, numerator, denominator} of terms)
    table[exponents[0]][exponents[1]] += numerator * (scale / denominator);

  const powers: Form[] = [[1n]];
  while (powers.length <= degree) powers.push(times(powers.at(-1)!, one));
  // Horner's rule in x, whose coefficients are found by Horner's rule in y.
  let sum: Form = [];
  for (let i = degree; i >= 0; i--) {
    let inner: Form = [];
    for (let j = degree - i; j >= 0; j--) inner = plus(times(inner, y), table[i][j], powers[degree - i - j]);
    sum = plus(times(sum, x), 1n, inner);
  }
  const below = scale * w ** BigInt(degree);
  return exponentsOf(degree).map((each, at) => approximate([sum[at], below * BigInt(multinomial(each))])[0]);
}

function times(form: Form, [u, v, w]: Form): Form {
  checkpoint();
  const product: Form = [];
  const add = (at: number, term: bigint): bigint => (product[at] = (product[at] ?? 0n) + term);
  for (let row = 0, at = 0; at < form.length; row++) {
    for (let k = 0; k <= row; k++, at++) {
      add(at, u * form[at]);
      add(indexOf(row - k + 1, k), v * form[at]);
      add(indexOf(row - k, k + 1), w * form[at]);
    }
  }
  return product;
}

/** Adds a multiple of `other` to a form of the same degree, or to the empty form. */
function plus(form: Form, factor: bigint, other: Form): Form {
  return other.map((c, at) => (form[at] ?? 0n) + factor * c);
}
