/** A graph that depends on what we cannot know is refused, with a line of its language that prints it in full. */
import {SplineError} from "../../support/errors.js";
import {quote} from "../../support/words.js";
import {NETWORKX_ADVICE} from "../foreign.js";
import type {Language} from "./language.js";
import type {Cause} from "./value.js";

export function refusal({text, line}: Cause, printer: string): SplineError {
  const advice = /\b(nx|networkx)\.|\.add_\w+_from\(/.test(text)
    ? NETWORKX_ADVICE
    : `add this line to the script, and give what it prints: ${printer}`;
  return new SplineError(`${quote(text.split("\n")[0])} would have to be run; ${advice}`, line);
}

/** Prints some named lists, under keys that say what they are. */
export function listsPrinter({name}: Language, lists: Record<string, string>): string {
  const entries = Object.entries(lists);
  if (name === "macaulay2")
    return `print(${entries.map(([key, list]) => `"${key} = " | toString ${list} | "; "`).join(" | ")})`;
  if (name === "javascript")
    return `console.log(JSON.stringify({${entries.map(([key, list]) => `${key}: ${list}`).join(", ")}}))`;
  // NumPy rounds and shortens a whole array, but prints single numbers in full.
  const printed = ([key, list]: string[]): string =>
    `"${key}": ${key === "points" || key === "cells" ? `[list(row) for row in ${list}]` : !/^(edges|labels)$/.test(key) ? list : `list(${list})`}`;
  return `print({${entries.map(printed).join(", ")}})`;
}

/** Prints a call of AlgebraicSplines with its arguments worked out. Labels need their ring printed too. */
export function callPrinter(callee: string, written: string[], labelsAt: number | undefined): string {
  const shown = written.map((text) => text.replace(/^(BaseRing|CoefficientRing)\s*=>\s*(.*)/s, "$1 => describe($2)"));
  if (labelsAt === undefined) return `print("${callee}" | toString(${shown.join(", ")}))`;
  const parts = shown.map((text, k) =>
    k === labelsAt ? `"apply(" | toString(${text}) | ", h -> sub(h, R))"` : `toString(${text})`
  );
  return `print("R = " | toString describe ring first(${shown[labelsAt]}) | "; ${callee}(" | ${parts.join(' | ", " | ')} | ")")`;
}
