import {checkpoint, heavyCheckpoint} from "../support/interrupt.js";
import {SAFE, abs, powerMod} from "./integers.js";

const TRIAL_BOUND = 1 << 16;

/** Divides the primes below 2^16 out of a ≠ 0. `rest` is what is left. */
export function trialDivide(a: bigint): {
  primes: [prime: bigint, exponent: number][];
  rest: bigint;
  restIsPrime: boolean;
} {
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

/** Sieving takes longer than solving most graphs, so it is put off until a prime beyond these is needed. */
let sieved = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43];

/** The prime with this index, counted from 0, or Infinity if it is past the bound. */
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
