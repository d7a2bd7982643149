import {type Int, gcdOf, over, times} from "./int.js";

export type Fraction = readonly [numerator: Int, denominator: Int];

/** The denominator of the result is positive. */
export function lowestTerms([top, bottom]: Fraction): Fraction {
  const common = times(gcdOf(top, bottom), bottom < 0 ? -1 : 1);
  return [over(top, common), over(bottom, common)];
}

/** A numerator and a denominator as "-3/2" or "4", in lowest terms. */
export function fractionText([numerator, denominator]: readonly Int[]): string {
  const [top, bottom] = lowestTerms([numerator, denominator]);
  return bottom === 1 ? String(top) : `${top}/${bottom}`;
}
