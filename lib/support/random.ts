import {randomLcg} from "d3-random";
import {SplineError} from "./errors.js";
import {checkpoint} from "./interrupt.js";
import {quote} from "./words.js";

export interface Random {
  /** An integer in [0, n), for n up to 2^32. */
  below(n: number): number;
  bigBelow(n: bigint): bigint;
  pick<T>(items: readonly T[]): T;
}

/** Links and worksheets store seeds, so the sequence for a seed must never change. */
export function seeded(seed: number): Random {
  if (!Number.isSafeInteger(seed) || seed < 0) throw new SplineError(`seed must be a whole number, not ${quote(seed)}`);
  // Neighbouring seeds start a linear congruential generator on neighbouring values; scramble them first.
  let state = Math.imul(seed ^ (seed >>> 16) ^ 0x9e3779b9, 0x85ebca6b);
  state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
  const next = randomLcg(((state ^ (state >>> 16)) >>> 0) / 2 ** 32);
  const below = (n: number): number => Math.floor(next() * n);
  return {
    below,
    pick: (items) => items[below(items.length)],
    bigBelow(n) {
      let value = 0n;
      for (let range = 1n; range < n << 32n; range <<= 16n) {
        checkpoint();
        value = (value << 16n) | BigInt(below(1 << 16));
      }
      return value % n;
    }
  };
}
