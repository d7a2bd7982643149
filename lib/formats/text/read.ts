import {SplineError} from "../../errors.js";
import {type Name, nameFromText} from "../../graph/names.js";
import type {PlainGraph} from "../../graph/plain.js";
import {quote} from "../../words.js";
import {Draft, FORMAT_VERSION, checkVersion} from "../draft.js";
import {type Candidates, FROM, LABEL, TO, chooseLabelField, cleanLabel, fieldName} from "../labels.js";
import {parseStatements} from "../values/literals.js";
import {needsList, settings} from "../preamble.js";
import {labelFields} from "../values/structure.js";

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
/** NetworkX names the vertices of a grid with tuples. */
const NAME = String.raw`${QUOTED}|\([^()]*\)(?=\s|$)|[^\s"]+`;
const DASH = String.raw`\s*(?:--+>?|->|[–—→↔])\s*|\s+[-−]\s+`;

const EDGE_FORMS = [
  /^([^\s":-]+)-([^\s":-]+)\s*:\s*(.*)$/s,
  new RegExp(String.raw`^(${QUOTED}|[^\s"]+?)(?:${DASH})(${QUOTED}|[^\s":=,]+)\s*[:=,]?\s*(.*)$`, "s"),
  /^([^\s",;]+)[,;]\s*([^\s",;]+)[,;]\s*(\{.*)$/s,
  new RegExp(String.raw`^(${NAME})\s+(${QUOTED}|\([^()]*\)|[^\s"]+?)(?:\s*[:=](?:\s+|$)|\s+|$)(.*)$`, "s")
];
const LONE_NAME = new RegExp(`^(?:${NAME})$`);
const LISTED_NAME = new RegExp(String.raw`${QUOTED}|[^\s,]+`, "g");
const QUOTED_OR_COMMENT = new RegExp(`${QUOTED}|(?:^|\\s)#.*`, "gs");
export const DIRECTIVE = /^(mod|modulus|modulo|ring|vertices)(?:\s*[:=]\s*|\s+|$)(.*)$/is;

/** The native text form, edges typed with dashes and colons, and NetworkX edge lists. */
export function readText(text: string): Draft {
  const draft = new Draft();
  const withData: (Candidates & {u: Name; v: Name})[] = [];
  text.split("\n").forEach((raw, k) => {
    const line = k + 1;
    const content = stripComment(raw, line);
    if (content === "" || readDirective(draft, content, line)) return;
    if (/^[^\s"]+[,;][^\s",;]*[,;]?$|^[^"]*;;$/.test(content)) {
      throw new SplineError(
        `${quote(content)} looks like a row of a table, which needs three columns: from, to and label`,
        line
      );
    }
    let match = /^(\w+) (\w+) (\d+)$/.exec(content);
    for (const form of EDGE_FORMS) match ??= form.exec(content);
    if (!match) {
      if (!LONE_NAME.test(content) || /^[^"(].*[,;:]/.test(content))
        throw new SplineError(`expected “vertex vertex label”, not ${quote(content)}`, line);
      return draft.mention(readName(content, line), line);
    }
    const [u, v, label] = [readName(match[1], line), readName(match[2], line), match[3].replace(/;$/, "")];
    if (match[2] === "=" || (label === "" && /^\w+-\w+$/.test(match[1]))) {
      throw new SplineError(`expected “vertex vertex label”, with spaces between them, not ${quote(content)}`, line);
    }
    if (
      draft.edges.length === 0 &&
      FROM.test(fieldName(match[1])) &&
      TO.test(fieldName(match[2])) &&
      LABEL.test(fieldName(label))
    )
      return;
    if (/^\{\s*['"}]/.test(label))
      return withData.push({u, v, line, fields: labelFields(parseStatements(label, line)[0])});
    if (withData.length > 0)
      throw new SplineError("the edges before this one have their labels in {…}, and this one does not", line);
    if (/^-?[\d.]+(\s+[-+]?[\d.]+)+$/.test(label.replaceAll(/[\u00a0\u202f\u2009]/g, ""))) {
      throw new SplineError(`expected two vertices and one label, but the label would be ${quote(label)}`, line);
    }
    draft.edge(u, v, cleanLabel(label, line), line);
  });
  const field = chooseLabelField(withData);
  for (const {u, v, fields, line} of withData) draft.edge(u, v, cleanLabel(fields.get(field) ?? "", line, true), line);
  return draft;
}

export function stripComment(raw: string, line: number): string {
  if (!raw.includes("#")) return raw.trim();
  const version = /^#\s*graph-splines (\d+)\s*$/.exec(raw);
  if (version) checkVersion(version[1], line);
  return raw.replace(QUOTED_OR_COMMENT, (found) => (found.startsWith('"') ? found : "")).trim();
}

/** Takes a `mod`, `ring` or `vertices` line, and says whether it was one. */
export function readDirective(draft: Draft, content: string, line: number): boolean {
  // People also give the modulus as "Z/12" or "m = 12".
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

function readName(token: string, line: number): Name {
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

export function writeText(plain: PlainGraph): string {
  const name = (v: Name): string => {
    const text = String(v);
    return /^([\p{L}\d_]+|-\d+)$/u.test(text) && nameFromText(text) === v && !DIRECTIVE.test(text)
      ? text
      : JSON.stringify(text);
  };
  return [
    `# graph-splines ${FORMAT_VERSION}`,
    ...settings(plain).map(([key, value]) => `${key === "ring" ? key : "mod"} ${value}`),
    ...(needsList(plain) ? [`vertices ${plain.vertices.map(name).join(" ")}`] : []),
    ...plain.edges.map(([u, v, label]) => `${name(u)} ${name(v)} ${label}`)
  ].join("\n");
}
