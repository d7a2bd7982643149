/** Lines that give the ring, the modulus or the order of the vertices. */
import {spell} from "../rings/spelling.js";
import {SplineError} from "../support/errors.js";
import {quote} from "../support/words.js";
import type {Draft} from "./draft.js";
import {cleanLabel} from "./labels.js";
import {QUOTED, readName} from "./text/native-line.js";

export const DIRECTIVE = /^(mod|modulus|modulo|ring|vertices)(?:\s*[:=]\s*|\s+|$)(.*)$/is;
const LISTED_NAME = new RegExp(String.raw`${QUOTED}|[^\s,]+`, "g");

/**
 * Reads a `mod`, `ring` or `vertices` line as version 1 of native text defines it. Returns whether the line was one.
 */
export function readDirective(draft: Draft, content: string, line: number): boolean {
  const match = DIRECTIVE.exec(
    content.replace(/^(?:(?:over|ring)\s+)?[Zℤ][/_](\d+)[Zℤ]?$/i, "mod $1").replace(/^m\s*=/, "mod ")
  );
  if (!match) return false;
  const [keyword, value] = [match[1].toLowerCase(), match[2]];
  if (value === "")
    throw new SplineError(
      `${quote(match[1])} needs a value after it; for a vertex of that name, put it in double quotes`,
      line
    );
  if (keyword === "vertices") for (const [name] of value.matchAll(LISTED_NAME)) draft.list(readName(name, line), line);
  else if (keyword === "ring") draft.set("ring", value, line);
  else draft.set("modulus", cleanLabel(value, line), line);
  return true;
}

/** Like `readDirective`, but also accepts informal settings, such as "working modulo 12" or a ring's name alone. */
export function readSetting(draft: Draft, content: string, line: number): boolean {
  const plain = content
    .replace(/^\((mod.*)\)$/i, "$1")
    .replace(/^(?:work(?:ing)?\s+)?(mod(?:ulo|ulus)?)(?:\s+is\b|\s+m\s*=|(?=\d+$))/i, "$1 ")
    .replace(/^(mod.*?)[.;,]$/i, "$1")
    .replace(/^(?:vertices|nodes|V)\s*[:=]\s*[{[](?!\s*[{[])(.*)[}\]]$/i, "vertices $1");
  if (readDirective(draft, plain, line)) return true;
  if (!isRingLine(content)) return false;
  draft.set("ring", content, line);
  return true;
}

/**
 * Whether a line is just the name of a ring. Short names such as Z, Q and F2 do not count, since they could be
 * vertices.
 */
export function isRingLine(content: string): boolean {
  return !/^[A-Za-z]_?\d*$|^F\d* \w+$/.test(content) && spell(content) !== undefined;
}

/**
 * Whether a title or a remark mentions a ring or a modulus, which would be lost if the line were skipped in silence.
 */
export function mentionsRing(text: string): boolean {
  return /\bmod(?:ulo|ulus)?\W*\d|(?:\bZZ?|ℤ)\}?\s*[/_₀-₉[]|\b(?:GF|Zmod)\s*\(|\bQQ?\[|^\W*[mnp]\W+\d+\W*$/i.test(text);
}

/** The message for a skipped title that mentions a ring or a modulus. */
export function titleWithRing(title: string): string {
  return `${quote(title)} was skipped as a title. A modulus needs a line of its own, such as “mod 12”, and so does a ring.`;
}
