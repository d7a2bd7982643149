import {Divisors} from "../../algebra/divisors.js";
import {type Int, over} from "../../algebra/int.js";
import {type LeadingTerm, dividesMonomial, totalDegree} from "../../algebra/monomials.js";
import {byPosition, idealVectors} from "../../algebra/vectors.js";
import type {PolynomialGraph} from "../../graph/graph.js";
import {checkpoint} from "../../support/interrupt.js";
import type {Powers} from "../count.js";
import {moduleOf} from "./module.js";

/**
 * The number of splines over a quotient of Z[x, …], or undefined if that ring is infinite. Suppose that the modulus
 * leaves m possible coefficients for a monomial, and that c is the least coefficient with which a spline can lead with
 * that monomial at a vertex. Then that monomial and vertex multiply the count by m / c.
 */
export function countOverIntegers(G: PolynomialGraph): Powers | undefined {
  const {ring: R, modulus, vertices} = G;
  const {monomials} = R.space;
  const ofModulus = Divisors.of(R.space, byPosition(1), idealVectors(R.basisOf(modulus), 1)).minimal();
  const bounds = (variable: number): boolean =>
    ofModulus.some(({exponents, coefficient}) => coefficient === 1 && exponents[variable] === totalDegree(exponents));
  if (!ofModulus.some(({key}) => key === 0) || !R.variables.every((_, k) => bounds(k))) return undefined;

  const rows = moduleOf(G)
    .hermiteForm()
    .map((f) => R.cleared(f));
  const {members} = Divisors.of(R.space, byPosition(vertices.length), rows);
  const powers = new Map<bigint, number>();
  const keys = new Set([0]);
  for (const key of keys) {
    const exponents = monomials.exponents(key);
    const m = leastCoefficient(ofModulus, exponents, Infinity);
    if (m === 1) continue;
    for (const weight of monomials.weights) keys.add(key + weight);
    for (const leads of members) {
      checkpoint();
      const choices = BigInt(over(m, leastCoefficient(leads, exponents, m)));
      if (choices > 1n) powers.set(choices, (powers.get(choices) ?? 0) + 1);
    }
  }
  return [...powers].sort(([a], [b]) => (a < b ? -1 : 1));
}

function leastCoefficient(leads: readonly LeadingTerm[], monomial: number[], most: Int): Int {
  for (const {exponents, coefficient} of leads)
    if (coefficient < most && dividesMonomial(exponents, monomial)) most = coefficient;
  return most;
}
