import {SplineError} from "../support/errors.js";
import {divides, gcd, isZero, mod} from "./arithmetic.js";
import type {Domain} from "./domain.js";
import type {IdealArithmetic, Ring} from "./ring.js";

export function isDomain<T>(R: Ring<T>): R is Domain<T> {
  return R.ideals === undefined;
}

export function needDomain<T>(R: Ring<T>, purpose: string): asserts R is Domain<T> {
  if (!isDomain(R)) throw notPrincipal(R, purpose);
}

export function notPrincipal({name}: {name: string}, purpose: string): SplineError {
  return new SplineError(`${purpose} needs a principal ideal domain, and ${name} is not one`);
}

/** In a Euclidean domain, an ideal is the gcd of its generators. */
export function idealsOf<T>(R: Ring<T>): IdealArithmetic<T> {
  if (!isDomain(R)) return R.ideals!;
  return {
    generatedBy: (generators) => generators.slice(1).reduce((a, b) => gcd(R, a, b), generators[0] ?? R.zero),
    sum: (a, b) => gcd(R, a, b),
    remainder: (a, ideal) => mod(R, a, ideal),
    includes: (ideal, a) => divides(R, ideal, a),
    exactQuotient(a, b) {
      const [quotient, remainder] = R.divide(a, b);
      return isZero(R, remainder) ? quotient : undefined;
    }
  };
}
