/**
 * The error for a graph that depends on code that we cannot evaluate. `printer` is a line that the user can add to the
 * script, and whose output we can read.
 */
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

/** A line of the language that prints the given variables, under keys such as "edges" that our readers know. */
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

/**
 * A line of Macaulay2 that prints a call of AlgebraicSplines with its arguments evaluated. If `labelsAt` gives the
 * index of the labels among the arguments, it prints their ring too.
 */
export function callPrinter(callee: string, written: string[], labelsAt: number | undefined): string {
  const shown = written.map((text) => text.replace(/^(BaseRing|CoefficientRing)\s*=>\s*(.*)/s, "$1 => describe($2)"));
  if (labelsAt === undefined) return `print("${callee}" | toString(${shown.join(", ")}))`;
  const parts = shown.map((text, k) =>
    k === labelsAt ? `"apply(" | toString(${text}) | ", h -> sub(h, R))"` : `toString(${text})`
  );
  return `print("R = " | toString describe ring first(${shown[labelsAt]}) | "; ${callee}(" | ${parts.join(' | ", " | ')} | ")")`;
}
