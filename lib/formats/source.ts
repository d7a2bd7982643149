import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {limits} from "../support/limits.js";

/** The number of characters at the start of a file that are used to recognise its format. */
const HEAD_CHARACTERS = 100_000;
/** The size limit for DOT, scripts and bracketed matrices, whose parsers keep the whole file's structure in memory. */
const MOST_PARSED_CHARACTERS = 20_000_000;

/** The text of a file, with "\n" line ends. */
export class Source {
  readonly text: string;
  /** The start of the text, unchanged. */
  readonly start: string;
  /** The start of the text without its comment lines, in the comment syntax of any format. */
  readonly head: string;

  constructor(pasted: string) {
    // Text copied from a chat or a README comes in a Markdown fence. Blanking it keeps the line numbers.
    this.text = /^\s*```/.test(pasted) ? pasted.replace(/^```.*$/gm, "") : pasted;
    this.start = this.text.slice(0, HEAD_CHARACTERS);
    this.head = this.start.replace(/^[^\S\n]*(?:#|\/\/|--).*$|^[^\S\n]*\/\*[^]*?\*\//gm, "").trimStart();
  }
}

/** Calls `visit` with each line and its number, counted from 1. It stops early if `visit` returns false. */
export function eachLine(text: string, visit: (content: string, line: number) => boolean | void): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    checkpoint();
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    if (visit(text.slice(start, end), line) === false) return;
    start = end + 1;
  }
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

export function checkParsedLength(text: string, kind: string): void {
  if (text.length <= MOST_PARSED_CHARACTERS) return;
  throw new SplineError(`the limit for ${kind} is 20 MB; save a larger graph as text, CSV or JSON`, 1);
}

export function tooDeep(line: number): SplineError {
  return new SplineError(`this is past the limit of ${limits.brackets} nested brackets`, line);
}
