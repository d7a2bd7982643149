/** Engines cap the size of a bigint: near 2^20 bits in Firefox and Safari, and at 2^30 in Node and Chrome. */
import {SplineError} from "./errors.js";

/** The error for a number that is too large for this JavaScript engine. */
export class TooLarge extends SplineError {}

export const ENGINE_CAPS =
  "Firefox and Safari hold up to about 315,000 digits, and Node and Chrome a thousand times as many";

/**
 * Whether an error is the engine's own for a bigint that is too large. Their wording differs, but all mention BigInt.
 */
export function isOverflow(error: unknown): boolean {
  return error instanceof RangeError && /BigInt.*(size|too (large|big))/i.test(error.message);
}

/** Converts an engine's overflow to `TooLarge`, and returns any other error unchanged. */
export function asRefusal(error: unknown): unknown {
  return isOverflow(error)
    ? new TooLarge(`this needs a number that is too large for this JavaScript engine; ${ENGINE_CAPS}`)
    : error;
}

/** Wraps a ring's operation so that an overflow is thrown as `TooLarge`. */
export function refusingOverflow<T, Result>(operation: (a: T, b: T) => Result): (a: T, b: T) => Result {
  return (a, b) => {
    try {
      return operation(a, b);
    } catch (error) {
      throw asRefusal(error);
    }
  };
}

/** The result of `work`, or undefined if it needs a number that is too large. */
export function ifItFits<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooLarge || isOverflow(error)) return undefined;
    throw error;
  }
}
