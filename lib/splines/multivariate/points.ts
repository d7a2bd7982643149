/** Evaluates polynomials over Z at points modulo a prime, so that ranks can be found over a small field. */
import {modulo} from "../../algebra/int.js";
import {eliminate, residues} from "../../algebra/sparse.js";
import type {Terms} from "../../algebra/terms.js";
import type {PolynomialGraph} from "../../graph/graph.js";
import {integers} from "../../rings/integers.js";
import type {Multivariate} from "../../rings/multivariate/polynomial.js";
import {checkpoint} from "../../support/interrupt.js";

export interface Point {
  p: number;
  evaluate(terms: Terms): number;
}

const SMALL_PRIMES = [2, 3, 5, 7];
const POINTS_PER_PRIME = 49;
/** Products of two residues are exact below this. */
const LARGEST_PRIME = 2 ** 26;

/** The first few points at which the modulus is 0, for the primes of a whole number in it, or else for small primes. */
export function smallPoints({ring: R, modulus}: PolynomialGraph): Point[] {
  const basis = R.basisOf(modulus);
  const whole = basis[0]?.keys[0] === 0 ? BigInt(basis[0].coefs[0]) : undefined;
  const primes = whole ? integers.trialDivide!(whole).primes.map(([p]) => Number(p)) : SMALL_PRIMES;
  const pointAt = (p: number, index: number): Point => {
    const coordinates = R.variables.map((_, k) => Math.floor(index / p ** k) % p);
    const evaluate = ({keys, coefs}: Terms): number =>
      keys.reduce((sum, key, j) => {
        checkpoint();
        let term = Number(modulo(coefs[j], p));
        for (let k = 0; k < coordinates.length; k++)
          for (let e = R.space.monomials.exponent(key, k); e > 0; e--) term = (term * coordinates[k]) % p;
        return (sum + term) % p;
      }, 0);
    return {p, evaluate};
  };
  return primes
    .filter((p) => p < LARGEST_PRIME)
    .flatMap((p) => Array.from({length: Math.min(POINTS_PER_PRIME, p ** R.variables.length)}, (_, k) => pointAt(p, k)))
    .filter(({evaluate}) => !basis.some(evaluate));
}

/** The rank of a matrix at a point. */
export function rankAt({p, evaluate}: Point, matrix: readonly Multivariate[][]): number {
  const rows = matrix.map((row) => {
    const keys = [...row.keys()].filter((k) => row[k].numerator.keys.length > 0).reverse();
    return residues({keys, coefs: keys.map((k) => evaluate(row[k].numerator))}, p);
  });
  return eliminate(rows, p).size;
}
