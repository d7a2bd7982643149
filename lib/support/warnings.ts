/** Warnings are for input that can be used, but that may not be what its author meant. */
import {distance} from "fastest-levenshtein";
import {quote} from "./words.js";

export type OnWarning = (message: string) => void;

const toConsole: OnWarning = (message) => console.warn(message);
let listener: OnWarning | undefined;
let fallback = toConsole;

export function warn(message: string): void {
  (listener ?? fallback)(message);
}

/** Sets where warnings go outside `withWarnings`. With no argument, it sends them to the console again. */
export function sendWarningsTo(onWarning = toConsole): void {
  fallback = onWarning;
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
  // A function that is used as a callback of `map` gets an index and an array, which are not options.
  if (typeof options !== "object" || options === null || Symbol.iterator in options) return;
  for (const key of Object.keys(options).filter((name) => !known.includes(name)))
    onWarning(`${caller}() has no option ${quote(key)}, so it was not used. ${adviceOn(key, known)}`);
}

/** Options that are often given to the wrong function, with advice on where each belongs. */
const HOMES: Record<string, string> = {
  modulus: "A modulus belongs to the graph, as in graph({...G, modulus: 12}).",
  ring: 'A ring belongs to the graph, as in graph({edges, ring: "Q[x]"}).',
  smoothness: "A smoothness belongs to the mesh, as in meshGraph({...mesh, smoothness: 1}).",
  timeout: "A time limit is set by interruptible(work, {timeout})."
};

function adviceOn(key: string, known: readonly string[]): string {
  const meant = nearestName(key, known);
  if (meant) return `Did you mean ${quote(meant)}?`;
  const misplaced = nearestName(key, Object.keys(HOMES));
  if (misplaced) return HOMES[misplaced];
  if (known.length === 0) return "It takes no options.";
  return `${known.length === 1 ? "Its one option is" : "Its options are"} ${known.join(", ")}.`;
}

/** The name that `typed` is probably an abbreviation, an extension or a misspelling of, if there is one. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
  const given = typed.toLowerCase();
  const letters = (word: string): string => [...word].sort().join("");
  const gap = (name: string): number => {
    const known = name.toLowerCase();
    const [shorter, longer] = given.length < known.length ? [given, known] : [known, given];
    if (shorter.length >= 3 && longer.startsWith(shorter)) return 1 - shorter.length / longer.length;
    // Swapping two letters is one typing mistake, though its edit distance is 2.
    return distance(given, known) / (letters(given) === letters(known) ? 2 : 1);
  };
  const [nearest] = names.toSorted((a, b) => gap(a) - gap(b));
  return nearest !== undefined && gap(nearest) <= Math.max(1, given.length / 3) ? nearest : undefined;
}
