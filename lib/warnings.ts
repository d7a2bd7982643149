/** Warnings are for input that can be used, but that may not be what its author meant. */
import {distance} from "fastest-levenshtein";
import {quote} from "./words.js";

export type OnWarning = (message: string) => void;

const toConsole: OnWarning = (message) => console.warn(message);
let listener = toConsole;

export function warn(message: string): void {
  listener(message);
}

/** Runs synchronous `work`, whose warnings go to `onWarning` and not to the console. */
export function withWarnings<Result>(onWarning: OnWarning, work: () => Result): Result {
  const outer = listener;
  listener = onWarning;
  try {
    return work();
  } finally {
    listener = outer;
  }
}

/** Warns of each key of `options` that is not among the `known` ones. `caller` is the public function's name. */
export function checkOptions(caller: string, options: unknown, known: readonly string[], onWarning = warn): void {
  if (typeof options !== "object" || options === null) return;
  for (const key of Object.keys(options).filter((name) => !known.includes(name))) {
    const meant = nearestName(key, known);
    const advice = meant ? `Did you mean ${quote(meant)}?` : `Its options are ${known.join(", ")}.`;
    onWarning(`${caller}() has no option ${quote(key)}, so it was not used. ${advice}`);
  }
}

/** The name that `typed` shortens, extends or misspells. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
  const given = typed.toLowerCase();
  const gap = (name: string): number => {
    const known = name.toLowerCase();
    const isPart = given.length >= 3 && (known.startsWith(given) || given.startsWith(known));
    return isPart ? 0.5 : distance(given, known);
  };
  const [nearest] = names.toSorted((a, b) => gap(a) - gap(b));
  return nearest !== undefined && gap(nearest) <= Math.max(1, given.length / 3) ? nearest : undefined;
}
