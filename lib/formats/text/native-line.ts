/** Reads one line of native text. This grammar is a published format, so it must not change. */
import {type Name, nameFromText} from "../../graph/names.js";
import {SplineError} from "../../support/errors.js";
import {quote} from "../../support/words.js";

/** An edge as it was written. Its names still have any quotes round them, and its label may be empty. */
export interface WrittenEdge {
  u: string;
  v: string;
  label: string;
  doubt?: string;
}

export const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
/** A name may be a tuple, since NetworkX names the vertices of a grid that way. */
const NAME = String.raw`${QUOTED}|\([^()]*\)(?=\s|$)|[^\s"]+`;
const DASH = String.raw`\s*(?:--+>?|->|[–—→↔])\s*|\s+[-−]\s+`;

const EDGE_FORMS = [
  /^([^\s":-]+)-([^\s":-]+)\s*:\s*(.*)$/s,
  new RegExp(String.raw`^(${QUOTED}|[^\s"]+?)(?:${DASH})(${QUOTED}|[^\s":=,]+)\s*[:=,]?\s*(.*)$`, "s"),
  /^([^\s",;]+)[,;]\s*([^\s",;]+)[,;]\s*(\{.*)$/s,
  new RegExp(String.raw`^(${NAME})\s+(${QUOTED}|\([^()]*\)|[^\s"]+?)(?:\s*[:=](?:\s+|$)|\s+|$)(.*)$`, "s")
];
const LONE_NAME = new RegExp(`^(?:${NAME})$`);
const QUOTED_OR_COMMENT = new RegExp(`${QUOTED}|(?:^|\\s)#.*`, "gs");

export const VERSION_LINE = /^#\s*graph-splines (\d+)\s*$/;

export function stripComment(raw: string): string {
  return raw.includes("#")
    ? raw.replace(QUOTED_OR_COMMENT, (found) => (found.startsWith('"') ? found : "")).trim()
    : raw.trim();
}

/** Returns an edge, the name of an isolated vertex, or a message about what is wrong with the line. */
export function readNativeLine(content: string): WrittenEdge | {vertex: string} | {fault: string} {
  if (/^[^\s"]+[,;][^\s",;]*[,;]?$|^[^"]*;;$/.test(content))
    return {fault: `${quote(content)} looks like a row of a table, which needs three columns: from, to and label`};
  let match = /^(\w+) (\w+) (\d+)$/.exec(content);
  for (const form of EDGE_FORMS) match ??= form.exec(content);
  if (!match) {
    const isName = LONE_NAME.test(content) && !/^[^"(].*[,;:]/.test(content);
    return isName ? {vertex: content} : {fault: `expected “vertex vertex label”, not ${quote(content)}`};
  }
  const [u, v, label] = [match[1], match[2], match[3].replace(/;$/, "")];
  if (v === "=" || (label === "" && /^\w+-\w+$/.test(u)))
    return {fault: `expected “vertex vertex label”, with spaces between them, not ${quote(content)}`};
  if (/^-?[\d.]+(\s+[-+]?[\d.]+)+$/.test(label.replaceAll(/[\u00a0\u202f\u2009]/g, "")))
    return {fault: `expected two vertices and one label, but the label would be ${quote(label)}`};
  return {u, v, label};
}

export function readName(token: string, line: number): Name {
  // NumPy saves whole numbers as 1.0 or 1.000e+00.
  if (!token.startsWith('"'))
    return nameFromText(
      /^(\d+\.(0+|\d+e\+\d+)|[０-９]+)$/.test(token) ? String(Number(token.normalize("NFKC"))) : token
    );
  try {
    return JSON.parse(token) as string;
  } catch {
    throw new SplineError(
      `the name ${quote(token)} needs a closing quote, and a backslash in it is written \\\\`,
      line
    );
  }
}
