import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";

/** A format recognises its input from this much of it. */
const HEAD_CHARACTERS = 100_000;
/** A file in a language with nesting, other than JSON, is held whole as it is parsed. */
const MOST_PARSED_CHARACTERS = 20_000_000;

/** The text of a file, with "\n" line ends. */
export class Source {
  readonly text: string;
  /** Its beginning, as it is. */
  readonly start: string;
  /** Its beginning, without the lines that are comments in any format. */
  readonly head: string;

  constructor(pasted: string) {
    // Text copied from a chat or a README comes in a Markdown fence. Blanking it keeps the line numbers.
    this.text = /^\s*```/.test(pasted) ? pasted.replace(/^```.*$/gm, "") : pasted;
    this.start = this.text.slice(0, HEAD_CHARACTERS);
    this.head = this.start.replace(/^[^\S\n]*(?:#|\/\/|--).*$|^[^\S\n]*\/\*[^]*?\*\//gm, "").trimStart();
  }
}

/** Stops early if `visit` returns false. */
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
