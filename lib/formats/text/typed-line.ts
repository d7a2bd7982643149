/**
 * Edges as people type them. A line is read only if every token in it has a part to play:
 *
 *   line  = edge, with ";" or "," before any more
 *   edge  = [bullet] [caption] (ends [introduction] label | name dashes label dashes name | triple | congruence)
 *   ends  = name link name | name name | "(" name "," name ")"
 */
import {Cursor} from "../../support/cursor.js";
import {quote} from "../../support/words.js";
import {QUOTED, type WrittenEdge} from "./native-line.js";

const LETTERS = String.raw`[\p{L}\p{N}_][\p{L}\p{N}\p{M}_'′]*(?:(?<=_)\{\w+\})?`;
const BARE = String.raw`-?\d+(?:\.\d+(?:e[+-]\d+)?)?(?![\p{L}\p{N}_'′])|${LETTERS}`;
const TUPLE = String.raw`\([\p{L}\p{N}_'\s-]+(?:,[\p{L}\p{N}_'\s-]+)+\)`;
const NAME = new RegExp(String.raw`${QUOTED}|'[^'\s][^']*'|[“„][^“”]+[“”]|\$(?:${BARE})\$|${TUPLE}|${BARE}`, "uy");
const WHOLE_NAME = new RegExp(`^(?:${QUOTED}|${TUPLE}|${BARE})$`, "u");

/**
 * The arrows and dashes that may join two names. A single hyphen after a space and before a digit is a minus sign
 * instead.
 */
const ARROW = String.raw`<?[-=]{2,}>?|<[-=]>?|[-=]>|<>|[–—―−‒‑→←↔⟷⟶⇔⇒⇄⟺↦~∼]|(?<!\s)-|-(?!\d)`;
const LINK = new RegExp(String.raw`(?:${ARROW})|\\(?:to|(?:left)?rightarrow|sim)\b|(?<=\s)(?:to|and)(?=\s)`, "y");
const COMMA = /[,;&|]/y;
const BULLET = /(?:[-*+•·]|\(?\d+[.)])(?=\s)|\\item\b/y;
/** Words that may come before an edge: "edge", "Edge 3:", "e1 =", or the w of w(1, 2). */
const CAPTION = /(?:edges?|e)[\s_]*\d*\s*[:=]|(?:edge\s+)?(?:from|between)(?=\s)|edge\b|\\?\p{L}+(?=\()/iuy;
const LABEL_WORD =
  /(?:(?:with|has|is)\s+)?(?:label(?:l?ed)?|weight|ideal(?=\s*[:=])|mod(?:ulo)?|w(?=\s*[:=]))(?![a-z])\s*[:=]?/iy;
const INTRODUCTION = /:=|[:=]>?|\|?->|[,;&|@→↦]|\\mapsto\b/y;
const MOST_PIECES = 20_000;

/**
 * Reads the edges on a line, or returns undefined if it has none. An edge without a label is returned only if the line
 * has no better reading.
 */
export function readTypedLine(content: string): WrittenEdge[] | undefined {
  const text = content.replace(/\s*(?:\\\\(?:\s*\\hline)?|[;,]|(?<=\D|\s\d+)\.)$/, "");
  const single = readEdge(text);
  if (single?.label) return [single];
  return readSeveral(text, ";") ?? readSeveral(text, ",") ?? readSeveral(text, " ") ?? (single && [single]);
}

/** Whether a token is a single name, either in quotes or with no need of them. */
export function isWholeName(token: string): boolean {
  return WHOLE_NAME.test(token);
}

function readSeveral(text: string, separator: string): WrittenEdge[] | undefined {
  const pieces = text.split(separator, MOST_PIECES + 1);
  if (pieces.length > MOST_PIECES) return undefined;
  const edges: WrittenEdge[] = [];
  let pending: string[] = [];
  for (const piece of pieces) {
    pending.push(piece);
    const written = pending.join(separator).trim();
    const edge = readEdge(written);
    // Several edges on a line need punctuation to mark them off, since six bare numbers could be six columns.
    const isDelimited = separator === ";" || (separator === "," && pending.length === 1) || /[^\w\s,.]/.test(written);
    if (edge?.label && isDelimited) {
      edges.push(edge);
      pending = [];
    } else if (pending.length > 6) return undefined;
  }
  return pending.length === 0 ? edges : undefined;
}

function readEdge(text: string): WrittenEdge | undefined {
  let unlabelled: WrittenEdge | undefined;
  const cursor = new Cursor(text);
  for (const preface of [undefined, BULLET, CAPTION]) {
    if (preface && !cursor.take(preface)) continue;
    for (const form of [labelInDashes, congruence, linked, spaced, bracketed]) {
      const edge = form(new Cursor(cursor.rest));
      if (edge?.label) return edge;
      unlabelled ??= edge;
    }
  }
  return unlabelled;
}

/** Reads an edge such as 1 --4-- 2 or 1 -(4)-> 2. */
function labelInDashes(cursor: Cursor): WrittenEdge | undefined {
  const u = readName(cursor);
  const inside =
    u &&
    (cursor.take(/<?[-–—=]+\s*[[(](.+?)[\])]\s*[-–—=]+>?/y) ??
      cursor.take(/(?<=\s)<?[-–—]+([^\s\-–—>]+)[-–—]+>?(?=\s)/y));
  const v = inside && readName(cursor);
  return v && cursor.rest === "" && isLabel(inside) ? {u, v, label: inside} : undefined;
}

/** Reads an edge such as a ≡ b (mod 4). */
function congruence(cursor: Cursor): WrittenEdge | undefined {
  const value = (): string | undefined =>
    cursor.take(new RegExp(String.raw`[a-z]\((${BARE})\)`, "uy")) ?? readName(cursor);
  const u = value();
  const v = u && cursor.take(/≡|==?|\\equiv\b/y) && value();
  const label =
    v && /^(?:\((?=.*\)$))?\\?[bp]?mod/.test(cursor.rest) && readLabel(new Cursor(cursor.rest.replace(/^\\[bp]?/, "")));
  return label ? {u: u!, v: v!, label} : undefined;
}

function linked(cursor: Cursor): WrittenEdge | undefined {
  const u = readName(cursor);
  const link = u && cursor.take(LINK);
  const v = link && readName(cursor);
  if (!v) return undefined;
  if (
    cursor.attempt(
      () => (isFurtherLink(cursor.take(LINK), link!) && isWholeName(cursor.rest.replace(/^-\s*/, ""))) || undefined
    )
  ) {
    const doubt = `${quote(cursor.text)} was read as the edge ${u}–${v} with the label ${cursor.rest}, and not as a path. A colon before the label settles it.`;
    return {u, v, label: cursor.rest, doubt};
  }
  return labelled(u, v, cursor);
}

/** Whether `found` is a second link, as in a - b - c. A single hyphen after another kind of link is a minus sign. */
function isFurtherLink(found: string | undefined, first: string): boolean {
  return found !== undefined && (found === first || found.length > 1);
}

function spaced(cursor: Cursor): WrittenEdge | undefined {
  const u = readName(cursor);
  const v = u && (cursor.take(COMMA) || isAtSpace(cursor)) && readName(cursor);
  return v ? labelled(u, v, cursor) : undefined;
}

/** Reads an edge such as (1, 2): 4, {1, 2} 4, (1-2) = 4 or (1, 2, 4). */
function bracketed(cursor: Cursor): WrittenEdge | undefined {
  const inside = cursor.bracketed("(") ?? cursor.bracketed("{") ?? cursor.bracketed("[");
  const edge = inside && (linked(new Cursor(inside)) ?? spaced(new Cursor(inside)));
  if (!edge) return undefined;
  if (edge.label) return cursor.rest === "" ? edge : undefined;
  return labelled(edge.u, edge.v, cursor);
}

function labelled(u: string, v: string, cursor: Cursor): WrittenEdge | undefined {
  const isApart = cursor.take(INTRODUCTION) || isAtSpace(cursor) || /^[[(]|^$/.test(cursor.rest);
  const label = isApart ? readLabel(cursor) : undefined;
  return label === undefined ? undefined : {u, v, label};
}

function readLabel(cursor: Cursor): string | undefined {
  // NetworkX writes a dictionary in the label's place. It is returned whole, and the caller finds the label in it.
  if (/^\{\s*['"}]/.test(cursor.rest)) return cursor.rest;
  const square = /^\[(.*)\]$/s.exec(cursor.rest)?.[1];
  const round = new Cursor(/^\((.*)\)$/s.exec(cursor.rest)?.[1] ?? "");
  const inner =
    square !== undefined ? new Cursor(square) : round.attempt(() => round.take(LABEL_WORD)) ? round : cursor;
  inner.take(LABEL_WORD);
  const label = inner.rest.replace(/^(["'`])(.*)\1$/s, "$2");
  return isLabel(label) ? label : undefined;
}

/** Whether text could be one element of a ring, and holds no further name or edge. */
function isLabel(text: string): boolean {
  if (/^-?[\d.,'’\u00a0\u202f\u2009]*$/.test(text)) return !/,.*,/.test(text) || /^-?\d{1,3}(,\d{3})+$/.test(text);
  if (/^-?[\d.]+(\s+[-+]?[\d.]+)+$/.test(text)) return false;
  const outside = text.replace(/\\[a-z]+|ideal/gi, "*").replace(/[<⟨][^<>]*[>⟩]|\([^()]*\)/g, "x");
  return (
    !/[:=;<>→↔]|--|[\p{L}\d]\s+\d|^\p{L}{3,}\s/u.test(outside) && !(outside.includes(",") && !text.includes("\\langle"))
  );
}

/** Reads a name, and returns it as native text would write it: bare, or in double quotes. */
function readName(cursor: Cursor): string | undefined {
  const token = cursor.take(NAME);
  if (token?.startsWith("$")) return token.slice(1, -1);
  return token && /^['“„]/.test(token) ? JSON.stringify(token.slice(1, -1)) : token;
}

function isAtSpace({text, position}: Cursor): boolean {
  return /\s/.test(text[position] ?? "");
}
