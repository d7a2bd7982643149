import {SplineError} from "../errors.js";
import {quote} from "../words.js";
import type {Domain} from "./domain.js";
import {toLabel} from "./element.js";
import {type Gaussian, gaussianIntegers} from "./gaussian.js";
import {integers, isPrime} from "./integers.js";
import type {Polynomial} from "./polynomial.js";
import {polynomials} from "./polynomials.js";

/** An element of one of the built-in rings. */
export type RingElement = bigint | Gaussian | Polynomial;

/** The type of the elements of a ring that is given by its name or as a domain. */
export type ElementOf<R> =
  R extends Domain<infer T>
    ? T
    : R extends "Z"
      ? bigint
      : R extends "Z[i]"
        ? Gaussian
        : R extends `${string}[x]`
          ? Polynomial
          : RingElement;

/** The built-in rings as a menu lists them. A prime takes the place of p. */
export const RING_FAMILIES = ["Z", "Z[i]", "Q[x]", "GF(p)[x]"];

const REQUIRED = ["fromInteger", "add", "sub", "mul", "divide", "equals", "normalize", "format"] as const;
const rationalPolynomials = polynomials(0n);
const builtIn = new WeakSet<Domain<unknown>>();

/** The domain called "Z", "Z[i]", "Q[x]" or "GF(p)[x]". A domain of one's own is checked and handed back. */
export function domain<const R extends string | Domain<unknown>>(ring: R): Domain<ElementOf<R>> {
  if (typeof ring !== "string") return checked(ring) as Domain<ElementOf<R>>;
  const found = named(ring);
  builtIn.add(found);
  return found as Domain<ElementOf<R>>;
}

/** Whether the ring's name is enough to get it back. */
export function isBuiltIn(R: Domain<unknown>): boolean {
  return builtIn.has(R);
}

function named(text: string): Domain<unknown> {
  const name = text.normalize("NFKC").replace(/\s/g, "").toUpperCase();
  if (/^ZZ?$/.test(name)) return integers;
  if (/^ZZ?\[II?\]$/.test(name)) return gaussianIntegers;
  if (/^QQ?\[X\]$/.test(name)) return rationalPolynomials;
  const field = /^(?:GF\((.+)\)|ZZ?\/(\d+)|\(ZZ?\/(\d+)\))\[X\]$/.exec(name);
  if (!field) {
    const advice = /^ZZ?[/_]/.test(name) ? "; for a quotient, give the ring Z and a modulus" : "";
    throw new SplineError(`the ring ${quote(text)} is not one of Z, Z[i], Q[x] and GF(p)[x]${advice}`);
  }
  const order = field[1] ?? field[2] ?? field[3];
  const p = order === "P" ? 0n : toLabel(integers, order);
  if (!isPrime(p)) throw new SplineError(`the ring ${quote(text)} needs a prime in its brackets, as in GF(5)[x]`);
  return polynomials(p);
}

function checked(ring: Domain<unknown>): Domain<unknown> {
  if (typeof ring !== "object" || ring === null)
    throw new SplineError(`ring must be a name or a domain, not ${quote(ring)}`);
  const missing = [
    ...(["name", "zero", "one"] as const).filter((key) => ring[key] === undefined),
    ...REQUIRED.filter((key) => typeof ring[key] !== "function")
  ];
  if (missing.length > 0) throw new SplineError(`the ring lacks ${missing.join(", ")}`);
  return ring;
}
