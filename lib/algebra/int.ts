/** Integers that are numbers while those are exact, and bigints beyond. Each has one form, so === compares them. */
import {refusingOverflow} from "../support/capacity.js";
import {checkpoint} from "../support/interrupt.js";
import {integerGcd, numberGcd, powerMod, reciprocal} from "./integers.js";

export type Int = number | bigint;

const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);

export function toInt(a: bigint): Int {
  return a <= BIG_SAFE && a >= -BIG_SAFE ? Number(a) : a;
}

const bigProduct = refusingOverflow((a: Int, b: Int): Int => {
  checkpoint();
  return toInt(BigInt(a) * BigInt(b));
});

export function plus(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return sum;
  }
  return toInt(BigInt(a) + BigInt(b));
}

export function times(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if (product <= SAFE && product >= -SAFE) return product;
  }
  return bigProduct(a, b);
}

export function negated(a: Int): Int {
  return typeof a === "number" ? 0 - a : -a;
}

/** The quotient a / b, for a b that divides a. */
export function over(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number" ? a / b : toInt(BigInt(a) / BigInt(b));
}

/** The remainder that lies in [0, m), for m > 0. */
export function modulo(a: Int, m: Int): Int {
  const r = typeof a === "number" && typeof m === "number" ? a % m : toInt(BigInt(a) % BigInt(m));
  return r < 0 ? plus(r, m) : r === 0 ? 0 : r;
}

export function gcdOf(a: Int, b: Int): Int {
  if (typeof a !== "number" || typeof b !== "number") return toInt(integerGcd(BigInt(a), BigInt(b)));
  return numberGcd(Math.abs(a), Math.abs(b));
}

/** For positive a and b. */
export function lcmOf(a: Int, b: Int): Int {
  return a === b ? a : times(a, over(b, gcdOf(a, b)));
}

export function factorial(n: number): Int {
  return n < 2 ? 1 : times(n, factorial(n - 1));
}

/** Some x and y for which x·a + y·b is the gcd of the positive integers a and b. */
export function bezout(a: Int, b: Int): [Int, Int] {
  let [r, s, x, next]: Int[] = [a, b, 1, 0];
  while (s !== 0) {
    checkpoint();
    const rest = modulo(r, s);
    [r, s, x, next] = [s, rest, next, plus(x, times(over(plus(rest, negated(r)), s), next))];
  }
  return [x, over(plus(r, negated(times(x, a))), b)];
}

/** The inverse of a modulo a prime p that does not divide it. */
export function inverseModulo(a: Int, p: Int): Int {
  const residue = modulo(a, p);
  if (residue === 1) return 1;
  if (typeof p === "number") return reciprocal(residue as number, p);
  return toInt(powerMod(BigInt(residue), p - 2n, p));
}
