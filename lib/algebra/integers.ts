/** Arithmetic on bigints, which the ring Z and the coefficients of Gröbner bases share. */
import {checkpoint} from "../support/interrupt.js";

export const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
/** Below this, plain division finds a gcd as quickly as Lehmer's steps do. */
const LONG = 1n << 128n;
const LEADING_BITS = 50;

export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

/** The remainder of a modulo m that lies in [0, |m|). */
export function floorMod(a: bigint, m: bigint): bigint {
  const r = a % m;
  return r < 0n ? r + abs(m) : r;
}

/** The number of decimal digits; an estimate past 100,000, where printing is slow and no limit is near. */
export function digits(a: bigint): number {
  const size = abs(a);
  if (size <= SAFE) return String(size).length;
  const estimate = Math.floor(size.toString(16).length * Math.log10(16));
  return estimate > 100_000 ? estimate : String(size).length;
}

/** The logarithm of |a| to base 2, and 0 for 0. */
export function log2(a: bigint): number {
  const hex = abs(a || 1n).toString(16);
  const head = hex.slice(0, 12);
  return Math.log2(parseInt(head, 16)) + 4 * (hex.length - head.length);
}

export function integerGcd(a: bigint, b: bigint): bigint {
  a = abs(a);
  b = abs(b);
  while (b !== 0n && (a > SAFE || b > SAFE)) {
    checkpoint();
    [a, b] = [b, a % b];
    if (b > LONG) [a, b] = lehmerSteps(a, b);
  }
  return b === 0n ? a : BigInt(numberGcd(Number(a), Number(b)));
}

/** The least common multiple of positive integers. */
export function integerLcm(numbers: readonly bigint[]): bigint {
  return numbers.reduce((lcm, n) => (lcm / integerGcd(lcm, n)) * n, 1n);
}

/**
 * Takes Euclid's algorithm on from a > b, for as long as the leading bits of the two settle its quotients. Those are
 * found in machine numbers, a dozen or so for each pass over the long ones (Knuth, §4.5.2, Algorithm L).
 */
function lehmerSteps(a: bigint, b: bigint): [bigint, bigint] {
  for (let shift = Math.ceil(log2(a)) - LEADING_BITS; b > LONG;) {
    checkpoint();
    let [x, y] = [Number(a >> BigInt(shift)), Number(b >> BigInt(shift))];
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y + r > 0 && y + s > 0) {
      const quotient = Math.floor((x + p) / (y + r));
      if (quotient !== Math.floor((x + q) / (y + s))) break;
      [x, y, p, q, r, s] = [y, x - quotient * y, r, s, p - quotient * r, q - quotient * s];
    }
    if (q === 0) break;
    [a, b] = [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
    shift += Math.ceil(Math.log2(x + Math.abs(p) + Math.abs(q))) - LEADING_BITS;
  }
  return [a, b];
}

/** The gcd of two safe integers that are not negative. */
export function numberGcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** The inverse of a modulo m, for coprime safe integers with 0 < a < m. */
export function reciprocal(a: number, m: number): number {
  let s = 1;
  for (let next = m, t = 0; next !== 0;) {
    const q = Math.floor(a / next);
    const rest = a - q * next;
    const u = s - q * t;
    a = next;
    next = rest;
    s = t;
    t = u;
  }
  return s < 0 ? s + m : s;
}

export function powerMod(base: bigint, exponent: bigint, m: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    checkpoint();
    result = (result * result * (bit === "1" ? base : 1n)) % m;
  }
  return result;
}
