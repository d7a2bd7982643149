/** Suggests a ring to choose when the labels use letters that the graph's ring does not have. */
import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {limits} from "../support/limits.js";
import {notationOf} from "./notation.js";
import type {Ring} from "./ring.js";
import {toKeyboard} from "./typeset.js";

/** A word in an expression is none of the ring's symbols. */
export class UnknownSymbol extends SplineError {
  constructor(
    readonly symbol: string,
    readonly fault: string,
    advice = ""
  ) {
    super(fault + advice);
  }
}

const LETTER = /[A-Za-zα-ξπ-ω]\d*/g;
/** Text whose letters are not variables: exponents, the words in ideal(4) and 4Z, and a spreadsheet's n/a. */
const NO_VARIABLES = /^[nN]\/[aA]$|\^\s*(?:\d+|\p{L}|\{[^{}]*\}|\([^()]*\))|\bideal\b|(?:ZZ?|QQ?|R)$|\\[a-z]+/gu;
const USUAL_ORDER = "xyzw";

/** Adds to an unknown symbol's error the name of a ring with all the letters of `labels`. Other errors are kept. */
export function withRingAdvice(error: unknown, R: Ring<unknown>, labels: () => unknown[]): unknown {
  if (!(error instanceof UnknownSymbol)) return error;
  const letters = lettersOf(labels());
  if (!error.symbol.match(LETTER)?.every((letter) => letters.has(letter))) return error;
  const {name, prime, variables} = notationOf(R).family;
  const own = variables?.split(",") ?? [];
  const lacking = [...letters].filter((letter) => !own.includes(letter)).sort(byConvention);
  const all = [...own, ...lacking];
  // The i of Z[i] is not a variable, and no built-in ring has both that i and variables.
  if (lacking.includes("i") || all.length > limits.variables || !(variables || name === "Z")) return error;
  const rings = variables ? `${prime ? `GF(${prime})` : name[0]}[${all}]` : `Z[${all}], Q[${all}] or GF(p)[${all}]`;
  return new UnknownSymbol(error.symbol, error.fault, `; for ${lacking.join(", ")}, choose the ring ${rings}`);
}

/**
 * The letters that the labels use as variables. A word such as xy counts as a product if each of its letters is usual
 * for a variable or stands alone elsewhere. A word such as "Heavy" is ignored.
 */
function lettersOf(labels: unknown[]): Set<string> {
  const words = new Set<string>();
  for (const label of new Set(labels.flat())) {
    checkpoint();
    if (typeof label !== "string") continue;
    const plain = toKeyboard(label).replace(/(?<=\p{L})_\{?(\d+)\}?/gu, "$1");
    for (const [word] of plain.replace(NO_VARIABLES, " ").matchAll(/\p{L}[\p{L}\d]*/gu)) words.add(word);
  }
  const isVariable = (letter: string): boolean => words.has(letter) || /^[abcs-zα-ω]$|\d/.test(letter);
  const products = Array.from(words, (word): string[] => word.match(LETTER) ?? []);
  return new Set(products.filter((letters) => letters.every(isVariable)).flat());
}

function byConvention(a: string, b: string): number {
  if (USUAL_ORDER.includes(a) && USUAL_ORDER.includes(b)) return USUAL_ORDER.indexOf(a) - USUAL_ORDER.indexOf(b);
  return a.localeCompare(b, "en", {numeric: true});
}
