/** Finds where the members of a large JSON value lie, so that each can be parsed alone. */
import {SplineError} from "../../support/errors.js";
import {checkpoint} from "../../support/interrupt.js";
import {limits} from "../../support/limits.js";
import {tooDeep} from "../source.js";

export interface Span {
  start: number;
  end: number;
  line: number;
  /** If the member belongs to an object, the text of its key, with the quotes. */
  key: string | undefined;
  /** The number of colons outside its strings, which is the number of keys within it. */
  colons: number;
  /** Whether it has a "." or an "e" outside its strings, and so may hold a number that is not whole. */
  hasDecimals: boolean;
}

const enum Code {
  Newline = 10,
  Space = 32,
  Quote = 34,
  Comma = 44,
  Point = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  CapitalE = 69,
  OpenList = 91,
  Backslash = 92,
  CloseList = 93,
  SmallE = 101,
  OpenObject = 123,
  CloseObject = 125
}

/** Yields the comma-separated values between the offsets `from` and `to`. `line` is the line number at `from`. */
export function* spansIn(text: string, from: number, to: number, line: number): Iterable<Span> {
  const place = {offset: from, line};
  while (place.offset < to) {
    const span = nextSpan(text, place, to);
    if (span) yield span;
    else if (place.offset <= to)
      throw new SplineError("this is not valid JSON: a value is missing before a comma", place.line);
  }
}

/** Finds the next value, and moves `place` past the comma that ends it, or past `to` if there is none. */
function nextSpan(text: string, place: {offset: number; line: number}, to: number): Span | undefined {
  let {offset: k, line} = place;
  let start = -1;
  let end = -1;
  let firstLine = line;
  let depth = 0;
  let colons = 0;
  let hasDecimals = false;
  let key: string | undefined;
  for (; k < to; k++) {
    if ((k & 0xfff) === 0) checkpoint();
    const c = text.charCodeAt(k);
    if (c >= Code.Zero && c <= Code.Nine && start >= 0) {
      end = k + 1;
      continue;
    }
    if (c <= Code.Space) {
      if (c === Code.Newline) line++;
      continue;
    }
    if (c === Code.Comma && depth === 0) break;
    if (c === Code.Slash && /[/*]/.test(text[k + 1])) {
      const close = text[k + 1] === "/" ? text.indexOf("\n", k) - 1 : text.indexOf("*/", k) + 1;
      const last = close < k ? to - 1 : close;
      line += text.slice(k, last).split("\n").length - 1;
      k = last;
      continue;
    }
    if (c === Code.Colon && depth === 0 && key === undefined && start >= 0) {
      key = text.slice(start, end);
      start = -1;
      continue;
    }
    if (start < 0) {
      start = k;
      firstLine = line;
    }
    if (c === Code.Quote) {
      for (k++; k < to && text.charCodeAt(k) !== Code.Quote; k++) if (text.charCodeAt(k) === Code.Backslash) k++;
    } else if (c === Code.Colon) colons++;
    else if (c === Code.Point || c === Code.SmallE || c === Code.CapitalE) hasDecimals = true;
    else if (c === Code.CloseList || c === Code.CloseObject) depth--;
    else if ((c === Code.OpenList || c === Code.OpenObject) && ++depth > limits.brackets) throw tooDeep(line);
    end = k + 1;
  }
  if (depth !== 0)
    throw new SplineError(
      "this is not valid JSON: the brackets that open here do not match; is the file cut short?",
      firstLine
    );
  place.offset = k + 1;
  place.line = line;
  return start < 0 ? undefined : {start, end, line: firstLine, key, colons, hasDecimals};
}
