import {log2} from "../algebra/integers.js";
import {isZero, power, product} from "../rings/arithmetic.js";
import type {Domain, Residues} from "../rings/domain.js";
import {integers} from "../rings/integers.js";
import {TooLarge, ifItFits} from "../support/capacity.js";
import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {limits} from "../support/limits.js";
import {plural} from "../support/words.js";

/** The product of base^exponent over the pairs. */
export type Powers = [base: bigint, exponent: number][];

/** No engine holds more than 2^30 bits, so a larger count is refused without being tried. */
const MOST_DIGITS = 2 ** 30 * Math.log10(2);

export function residuesOf<T>(R: Domain<T>, order: T): Residues<T> | undefined {
  checkpoint();
  if (isZero(R, order)) return undefined;
  if (!R.residues) throw new SplineError(`counting needs residues(), which the ring ${R.name} lacks`);
  return R.residues(order);
}

/** One power for each run of equal invariant factors; undefined if one of them has infinitely many residues. */
export function countAsPowers<T>(R: Domain<T>, factors: readonly T[]): Powers | undefined {
  const powers: Powers = [];
  for (let first = 0, end = 0; first < factors.length; first = end) {
    while (end < factors.length && R.equals(factors[end], factors[first])) end++;
    const classes = residuesOf(R, factors[first]);
    if (!classes) return undefined;
    powers.push([classes.count, end - first]);
  }
  return powers;
}

/** The logarithm to base 10 of the product. */
export function magnitude(powers: Powers): number {
  return powers.reduce((sum, [base, exponent]) => sum + exponent * log2(base), 0) * Math.log10(2);
}

export function multiplyOut(powers: Powers | undefined): bigint | number {
  if (!powers) return Infinity;
  const whole = (): bigint =>
    product(
      integers,
      powers.map(([base, exponent]) => power(integers, base, exponent))
    );
  const count = magnitude(powers) > MOST_DIGITS ? undefined : ifItFits(whole);
  if (count !== undefined) return count;
  throw new TooLarge(
    `there are ${inWords(powers)} splines, which is too large a number for this JavaScript engine; countAsPowers() gives it exactly`
  );
}

/** The number of splines, which is refused if it is past the limit for `list`. */
export function listLength(powers: Powers): number {
  const length = magnitude(powers) > 15 ? Infinity : Number(multiplyOut(powers));
  if (length <= limits.listedSplines) return length;
  throw new SplineError(
    `the limit for a list is ${plural(limits.listedSplines, "spline")}, and there are ${inWords(powers)}; use sample()`
  );
}

function inWords(powers: Powers): string {
  const digits = magnitude(powers);
  return digits > 30 ? `about 10^${Math.round(digits)}` : String(multiplyOut(powers));
}
