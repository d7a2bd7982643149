/** Hilbert series, each as the coefficients of its numerator over (1 − t)^(the number of variables). */
import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {cached} from "../support/lists.js";
import {plus, times} from "./int.js";
import {type Monomials, dividesMonomial, totalDegree} from "./monomials.js";

export type Numerator = readonly number[];

/** a + c·t^shift·b. */
export function addSeries(a: Numerator, b: Numerator, c = 1, shift = 0): number[] {
  const sum = a.slice();
  while (sum.length < b.length + shift) sum.push(0);
  for (let k = 0; k < b.length; k++) {
    const coefficient = plus(sum[k + shift], times(c, b[k]));
    if (typeof coefficient !== "number") throw new SplineError("this Hilbert series has a coefficient past 2^53");
    sum[k + shift] = coefficient;
  }
  while (sum.at(-1) === 0) sum.pop();
  return sum;
}

/** The coefficient of t^degree in the whole series. */
export function seriesAt(numerator: Numerator, variables: number, degree: number): bigint {
  let sum = 0n;
  // The number of monomials of degree d.
  let monomials = 1n;
  for (let d = 0; d <= degree; d++) {
    sum += BigInt(numerator[degree - d] ?? 0) * monomials;
    monomials = (monomials * BigInt(d + variables)) / BigInt(d + 1);
  }
  return sum;
}

/** The series of the direct sum of monomial ideals, each moved up by its shift. Those of a mesh are nearly all alike. */
export function sumOfIdealSeries(
  monomials: Monomials,
  ideals: readonly (readonly number[])[],
  shifts?: readonly number[]
): number[] {
  const known = new Map<string, Numerator>();
  return ideals.reduce((sum: number[], keys, k) => {
    checkpoint();
    const series = cached(known, String(keys), () =>
      addSeries([1], quotientSeries(keys.map((key) => monomials.exponents(key))), -1)
    );
    return addSeries(sum, series, 1, shifts?.[k]);
  }, []);
}

/**
 * The series of the quotient by a monomial ideal I. For a power x^e of the commonest variable, it is the series for
 * I + (x^e), plus t^e times the series for I : x^e.
 */
function quotientSeries(given: readonly (readonly number[])[]): number[] {
  checkpoint();
  const monomials: (readonly number[])[] = [];
  for (const monomial of given.toSorted((a, b) => totalDegree(a) - totalDegree(b)))
    if (!monomials.some((other) => dividesMonomial(other, monomial))) monomials.push(monomial);
  const uses = (monomials[0] ?? []).map((_, variable) => monomials.filter((monomial) => monomial[variable] > 0));
  const variable = uses.reduce((best, list, k) => (list.length > uses[best].length ? k : best), 0);
  if (!(uses[variable]?.length > 1))
    return monomials.reduce((series: number[], monomial) => addSeries(series, series, -1, totalDegree(monomial)), [1]);

  const mixed = uses[variable].filter((monomial) => totalDegree(monomial) > monomial[variable]);
  const e = mixed.map((monomial) => monomial[variable]).sort((a, b) => a - b)[mixed.length >> 1];
  const pivot = monomials[0].map((_, k) => (k === variable ? e : 0));
  const colon = monomials.map((monomial) => monomial.with(variable, Math.max(0, monomial[variable] - e)));
  return addSeries(quotientSeries([...monomials, pivot]), quotientSeries(colon), 1, e);
}
