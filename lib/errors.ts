/** Bad input, or a request past a limit. Any other exception from the library is a bug. */
export class SplineError extends Error {
  override name = "SplineError";
  /** The line of the input, counted from 1, when the input was text. */
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(line === undefined ? message : `Line ${line}: ${message}`);
    this.line = line;
  }
}

/** Runs `work`, and puts a place (a line number or a phrase) before the message of a refusal. */
export function at<T>(place: string | number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw placed(place, error);
  }
}

export function placed(place: string | number, error: unknown): unknown {
  if (!(error instanceof SplineError) || error.line !== undefined) return error;
  return typeof place === "number"
    ? new SplineError(error.message, place)
    : new SplineError(`${place}: ${error.message}`);
}

/** A value as a message shows it: short, and in quotes if it is text. */
export function quote(value: unknown): string {
  if (typeof value === "string") return `“${shorten(value, 40)}”`;
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === "object" && value !== null ? "an object" : shorten(String(value), 40);
}

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const characters = Array.from(text.slice(0, 2 * length + 2));
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join("")}…`;
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? one : many}`;
}
