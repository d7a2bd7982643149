import {power} from "./arithmetic.js";
import {coprimeFactors} from "./coprime.js";
import type {Domain} from "./domain.js";

/** Up to 200 divisors of m ≠ 0, with no exponent above 8. Exercises draw on this list, so its order is part of what a seed means. */
export function divisorsOf<T>(R: Domain<T>, m: T): T[] {
  let divisors = [R.one];
  for (const {base, exponents} of coprimeFactors(R, [m])) {
    const powers = Array.from({length: Math.min(exponents[0][1], 8) + 1}, (_, k) => power(R, base, k));
    divisors = divisors.flatMap((d) => powers.map((q) => R.normalize(R.mul(d, q)))).slice(0, 200);
  }
  return divisors;
}
