/** Bad input, or a request past a limit. Any other exception from the library is a bug. */
export class SplineError extends Error {
  override name = "SplineError";
  /** The line of the input, counted from 1, when the input was text. */
  readonly line: number | undefined;
  /** The part of the input that is at fault, such as "edge 3", when a phrase names it. */
  readonly place: string | undefined;
  /** What is wrong there: the message without its line and place. */
  readonly reason: string;

  constructor(reason: string, line?: number, place?: string) {
    super([line === undefined ? [] : `Line ${line}`, place ?? [], reason].flat().join(": "));
    this.line = line;
    this.place = place;
    this.reason = reason;
  }
}

/** Runs `work`. If it throws a `SplineError`, adds the place, which is a line number or a phrase such as "edge 3". */
export function at<T>(place: string | number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw placed(place, error);
  }
}

export function placed(place: string | number, error: unknown): unknown {
  if (!(error instanceof SplineError) || error.line !== undefined) return error;
  if (typeof place === "number") return new SplineError(error.reason, place, error.place);
  return new SplineError(error.reason, undefined, error.place ? `${place}: ${error.place}` : place);
}

/** The error for an operation on prime powers when the graph has no modulus. */
export class MissingModulus extends SplineError {}

/** The result of `work`, or undefined if it throws a `SplineError`. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SplineError) return undefined;
    throw error;
  }
}
