/** Engines cap the size of a bigint: near 2^20 bits in Firefox and Safari, and at 2^30 in Node and Chrome. */
import {SplineError} from "./errors.js";

/** A number was needed that this engine cannot hold. */
export class TooLarge extends SplineError {}

export const ENGINE_CAPS =
  "Firefox and Safari hold up to about 315,000 digits, and Node and Chrome a thousand times as many";

/** Each engine words this in its own way, and all of them name the type. */
export function isOverflow(error: unknown): boolean {
  return error instanceof RangeError && /BigInt.*(size|too (large|big))/i.test(error.message);
}

/** The refusal that an engine's overflow stands for; any other error as it is. */
export function asRefusal(error: unknown): unknown {
  return isOverflow(error)
    ? new TooLarge(`this needs a number that is too large for this JavaScript engine; ${ENGINE_CAPS}`)
    : error;
}

/** A ring's operation that refuses, in the library's words, a result that cannot be held. */
export function refusingOverflow<T, Result>(operation: (a: T, b: T) => Result): (a: T, b: T) => Result {
  return (a, b) => {
    try {
      return operation(a, b);
    } catch (error) {
      throw asRefusal(error);
    }
  };
}

/** The result of `work`, or undefined if it cannot be held. */
export function ifItFits<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooLarge || isOverflow(error)) return undefined;
    throw error;
  }
}
