import {checkpoint, heavyCheckpoint} from "../support/interrupt.js";
import {refusingOverflow} from "../support/capacity.js";
import type {Domain, Trial} from "./domain.js";
import {notation} from "./notation.js";

const TRIAL_BOUND = 1 << 16;
const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
/** Below this, plain division finds a gcd as quickly as Lehmer's steps do. */
const LONG = 1n << 128n;
const LEADING_BITS = 50;

export const integers: Domain<bigint> = {
  name: "Z",
  notation: notation("Z", {
    tex: "\\mathbb{Z}",
    bareModulus: true,
    anElement: "an integer",
    fieldWidth: 4,
    exerciseLabels: [2, 3, 4, 5, 6],
    picksModulus: true,
    macaulay2: (modulus) => (modulus ? `ZZ[]/(${modulus})` : "ZZ")
  }),
  zero: 0n,
  one: 1n,
  fromInteger: (n) => n,
  add: refusingOverflow((a, b) => a + b),
  sub: refusingOverflow((a, b) => a - b),
  mul: refusingOverflow((a, b) => a * b),
  divide: refusingOverflow(divide),
  remainder: refusingOverflow(floorMod),
  equals: (a, b) => a === b,
  normalize: abs,
  format(a) {
    checkpoint();
    return String(a);
  },
  isElement: () => false,
  measure: (a) => ({digits: digits(a), degree: 0}),
  quickGcd: integerGcd,
  trialDivide,
  residues: (m) => ({count: abs(m), at: (index) => index})
};

function divide(a: bigint, b: bigint): [bigint, bigint] {
  const q = a / b;
  const r = a - q * b;
  return r >= 0n ? [q, r] : b > 0n ? [q - 1n, r + b] : [q + 1n, r - b];
}

export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

/** In [0, |m|). */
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

/** The logarithm of the size of a, and 0 for 0. */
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

/** For safe integers that are not negative. */
export function numberGcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** The inverse of a modulo m, for coprime numbers whose products are exact. */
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

function trialDivide(a: bigint): Trial<bigint> {
  const primes: [bigint, number][] = [];
  let rest = abs(a);
  let k = 0;
  if (rest > SAFE) heavyCheckpoint();
  for (; rest > SAFE && smallPrime(k) < TRIAL_BOUND; k++) {
    const prime = BigInt(smallPrime(k));
    let exponent = 0;
    for (; rest % prime === 0n; exponent++) {
      checkpoint();
      rest /= prime;
    }
    if (exponent > 0) primes.push([prime, exponent]);
  }
  if (rest > SAFE) return {primes, rest, restIsPrime: false};

  let small = Number(rest);
  for (let p = smallPrime(k); p * p <= small; p = smallPrime(++k)) {
    let exponent = 0;
    for (; small % p === 0; exponent++) small /= p;
    if (exponent > 0) primes.push([BigInt(p), exponent]);
  }
  if (small > 1 && small < TRIAL_BOUND) {
    primes.push([BigInt(small), 1]);
    small = 1;
  }
  return {primes, rest: BigInt(small), restIsPrime: small > 1 && small < TRIAL_BOUND ** 2};
}

/** The whole sieve takes longer than most graphs do, so it waits until these run out. */
let sieved = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43];

/** Infinity once the primes pass the bound. */
function smallPrime(index: number): number {
  if (index >= sieved.length) sieved = sieve();
  return sieved[index];
}

function sieve(): number[] {
  const composite = new Uint8Array(TRIAL_BOUND);
  const primes: number[] = [];
  for (let p = 2; p < TRIAL_BOUND; p++) {
    if (composite[p]) continue;
    primes.push(p);
    for (let multiple = p * p; multiple < TRIAL_BOUND; multiple += p) composite[multiple] = 1;
  }
  return [...primes, Infinity];
}

export function powerMod(base: bigint, exponent: bigint, m: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    checkpoint();
    result = (result * result * (bit === "1" ? base : 1n)) % m;
  }
  return result;
}

/** Trial division, then Miller–Rabin to the first 14 prime bases: a proof below 3·10^24, and a strong test beyond. */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  const {primes, rest, restIsPrime} = trialDivide(n);
  if (rest !== n) return primes[0][0] === n;
  if (restIsPrime) return true;
  let odd = n - 1n;
  while (odd % 2n === 0n) odd /= 2n;
  return sieved.slice(0, 14).every((base) => {
    let x = powerMod(BigInt(base), odd, n);
    if (x === 1n) return true;
    for (let k = odd; k < n - 1n; k *= 2n, x = (x * x) % n) if (x === n - 1n) return true;
    return false;
  });
}
