/** Reads NumPy's arrays, as they are written in code and as `repr` and `print` show them. */
import {SplineError} from "../../support/errors.js";
import type {Term} from "./terms.js";
import {type Value, partsOf} from "./value.js";

/** NumPy prints eight significant digits, so a whole number below this has lost none. */
const SHOWN_IN_FULL = 1e8;

/**
 * Splits an array as `print` shows it, with spaces and no commas, into its members. Returns undefined for any other
 * list.
 */
export function printedMembers(terms: Term[]): Term[][] | undefined {
  const members: Term[][] = [];
  for (let k = 0; k < terms.length; k++) {
    const isSigned = terms[k].text === "-" && terms[k + 1]?.kind === "number" && terms[k + 1].start === terms[k].end;
    const member = isSigned ? [terms[k], terms[++k]] : [terms[k]];
    const {kind, text} = terms[k];
    const isApart = member[0].start > (members.at(-1)?.at(-1)?.end ?? -1);
    if (!isApart || !(kind === "number" || kind === "string" || /^(\[|\.\.\.|nan|inf)$/.test(text))) return undefined;
    members.push(member);
  }
  return members.length > 1 ? members : undefined;
}

export function elisionError(line: number): SplineError {
  return new SplineError(
    "“...” stands for entries that were left out; for a NumPy array A, print(A.tolist()) shows them all",
    line
  );
}

/**
 * Converts a list to an array with the given dtype. Returns undefined if that could change an entry, as `int` changes
 * 0.5.
 */
export function arrayOf(list: Value, type = "float"): Value | undefined {
  if (!list.items) return undefined;
  const entries = partsOf(list).filter(({items}) => !items);
  for (const entry of entries) {
    const number = Number(entry.text);
    const isFloat = !entry.quoted && /[.e]/i.test(entry.text);
    if (
      isFloat &&
      /\.0*(?:e|$)|^-?\d\.\d{1,8}e/i.test(entry.text) &&
      Number.isInteger(number) &&
      Math.abs(number) < SHOWN_IN_FULL
    )
      entry.text = String(number);
  }
  const whole = /^(u?)int(\d*)[pc_]?$/.exec(type);
  const bound = 2 ** (Number(whole?.[2] || 64) - (whole?.[1] ? 0 : 1));
  const fits = ({text}: Value): boolean =>
    /^-?\d+$/.test(text) && Number(text) < bound && Number(text) >= (whole![1] ? 0 : -bound);
  const isKept = whole
    ? entries.every(fits)
    : /^(float(32|64|_)?|double|object|O|str|[<>]?(U\d+|[fi][48]))$/.test(type);
  return isKept ? {...list, form: "array", isMatrix: true} : undefined;
}
