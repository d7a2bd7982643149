import {type Int, times} from "./int.js";
import type {Space, Terms} from "./terms.js";

/**
 * If a polynomial is a constant times a power of a linear one, this gives the coefficients of that one: first those of
 * the variables, and then its constant. They show in the first terms, since (ax + by + …)^k begins
 * a^(k−1)·x^(k−1)·(ax + kby + …). The other terms are not looked at, so a caller who must be sure has to divide.
 */
export function linearRoot({monomials}: Space, {keys, coefs}: Terms): Int[] | undefined {
  const power = monomials.degree(keys[0]);
  const first = monomials.weights.find((weight) => weight * power === keys[0]);
  if (power === 0 || first === undefined) return undefined;
  return [...monomials.weights, 0].map((weight) => {
    const coefficient = coefs[keys.indexOf(keys[0] - first + weight)] ?? 0;
    return weight === first ? times(coefficient, power) : coefficient;
  });
}
