import {nameFromText} from "../../graph/names.js";
import {SplineError} from "../../support/errors.js";
import {quote} from "../../support/words.js";
import type {Draft} from "../draft.js";
import {MODULUS} from "../fields.js";
import {cleanLabel} from "../labels.js";
import {mentionsRing} from "../settings.js";
import {type Source, checkParsedLength} from "../source.js";
import {type Attributes, type DotEdge, DotParser} from "./parse.js";
import {Tokens} from "./tokens.js";

const LABELS = ["label", "xlabel", "weight"];

export function isDot({head}: Source): boolean {
  const start = head.slice(0, 5000).replace(/\/\*[^]*?\*\/|\/\/.*/g, " ");
  return /^(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{([]+)?\s*\{/i.test(start);
}

/**
 * Reads Graphviz's DOT. The labels come from the attribute `label`, or if no edge has one, from `xlabel` or else
 * `weight`, which is what NetworkX writes.
 */
export function readDot({text, start}: Source, draft: Draft): void {
  checkParsedLength(text, "DOT");
  const version = /^\/\/ graph-splines (\d+)$/m.exec(start);
  if (version) draft.version(version[1], 1);
  const tokens = new Tokens(text, draft);
  const {edges, declared, order, settings} = new DotParser(tokens);
  if (/^(strict|(di)?graph)$/.test(tokens.next.type))
    draft.notes.doubt(tokens.next.line, "Only the file's first graph was read.");
  else if (!tokens.take(";")) tokens.expect("end");

  for (const attributes of settings) readSettings(draft, attributes);
  readEdges(draft, edges);
  // If every vertex has a node statement, those give the order of the vertices. Otherwise they are taken to be only for
  // style.
  const complete = declared.size === order.size;
  if (!complete) for (const name of order.keys()) if (name !== "") draft.mention(nameFromText(name), 1);
  for (const [name, {attributes, line}] of declared) {
    if (complete) draft.list(nameFromText(name), line);
    const point = /^(-?[\d.]+),(-?[\d.]+)!?$/.exec(attributes.get("pos")?.value ?? "");
    if (point) draft.positions.push([name, [Number(point[1]), Number(point[2])]]);
  }
}

function readSettings(draft: Draft, attributes: Attributes): void {
  for (const [name, {value, line}] of attributes) {
    if (value === "") continue;
    if (MODULUS.test(name.toLowerCase())) draft.set("modulus", cleanLabel(value, line, true), line);
    else if (name.toLowerCase() === "ring") draft.set("ring", value, line);
    else if (mentionsRing(`${name}=${value}`) || mentionsRing(value))
      draft.notes.doubt(line, `The attribute ${quote(name)} was not used. The modulus is given as modulus=12.`);
    else draft.notes.skip(line, `the attribute ${quote(name)}`);
  }
}

function readEdges(draft: Draft, edges: DotEdge[]): void {
  // Graphviz's attributes are case-sensitive. Release 0.1 ignored case and took the last match, and old links must
  // still be read that way.
  const spelled = ({attributes}: DotEdge, field: string): string | undefined =>
    [...attributes.keys()].findLast((name) => name !== field && name.toLowerCase() === field);
  const valueOf = (edge: DotEdge, field: string): string =>
    edge.attributes.get((draft.manner.released && spelled(edge, field)) || field)?.value ?? "";
  const field = LABELS.find((name) => edges.some((edge) => valueOf(edge, name))) ?? "label";

  const others = new Set<string>();
  for (const edge of edges) {
    const {u, v, attributes, line} = edge;
    const label = valueOf(edge, field).replace(/<\/?(?:b|i|u|font)\b[^>]*>/gi, "");
    for (const name of attributes.keys()) {
      const isMisspelled = !draft.manner.released && !LABELS.includes(name) && LABELS.includes(name.toLowerCase());
      const cause = `Graphviz ignores ${quote(name)}, and knows only ${quote(name.toLowerCase())}`;
      if (isMisspelled && label === "") throw new SplineError(`the edge ${u}–${v} has no label: ${cause}`, line);
      if (name === field || name === "key" || others.has(name)) continue;
      others.add(name);
      if (isMisspelled) draft.notes.doubt(line, `${cause}, so it was not used.`);
      else draft.notes.skip(line, `the edges' attribute ${quote(name)}`);
    }
    draft.edge(nameFromText(u), nameFromText(v), cleanLabel(label, line, true), line);
  }
}
