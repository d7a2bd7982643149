/** Reads the answers to exercises on control points. */
import {fractionText} from "../../algebra/fractions.js";
import {toPoint} from "../../meshes/coordinates.js";
import {SplineError, unlessRefused} from "../../support/errors.js";
import {listed, quote} from "../../support/words.js";
import {plainNotation, readList} from "../answers.js";
import type {Fraction} from "./weights.js";

/** Says whether a typed number, such as "-3/2" or "−1.5", is exactly this fraction. */
export function isTypedAs(typed: string, fraction: Fraction): boolean {
  const number = unlessRefused(() => toPoint([typed.trim().replaceAll("−", "-")]));
  if (!number) throw new SplineError(`${quote(typed)} is no number; write one such as 3, -1.5 or 2/3`);
  return fractionText(number) === fractionText(fraction);
}

/** The text for each blank, from "b = 2, a = 1" or from a list in order. A blank that was left out gets "". */
export function readBlanks(names: readonly string[], typed: string): string[] {
  if (!typed.includes("=")) {
    const list = readList(typed.replaceAll(";", ","));
    if (list.length > names.length) throw new SplineError(`give only ${listed(names)}`);
    return names.map((_, k) => list[k] ?? "");
  }
  const [before, ...parts] = plainNotation(typed).split(/(\p{L}+)\s*=/u);
  if (before.trim() !== "") throw new SplineError(`${quote(before.trim())} has no name; write ${names[0]} = …`);
  const texts = names.map(() => "");
  for (let k = 0; k < parts.length; k += 2) {
    const blank = names.indexOf(parts[k].toLowerCase());
    if (blank < 0) throw new SplineError(`there is no blank ${quote(parts[k])}`);
    if (texts[blank] !== "") throw new SplineError(`${names[blank]} is given twice`);
    texts[blank] = parts[k + 1].replace(/(?:\band\b|[\s,;.])+$/, "").trim();
  }
  return texts;
}

/** The control point that a number from 1 to `count` names, counted from 0. */
export function readChoice(entry: string, count: number): number {
  if (!/^\d+$/.test(entry) || +entry < 1 || +entry > count)
    throw new SplineError(`there is no control point ${quote(entry)}; they are numbered from 1 to ${count}`);
  return +entry - 1;
}

export function choiceEntries(typed: string): string[] {
  return readList(typed.replaceAll(";", ",")).flatMap((entry) => entry.match(/\S+/g) ?? []);
}
