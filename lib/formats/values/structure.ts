import {SplineError} from "../../errors.js";
import {type Name, nameFromText} from "../../graph/names.js";
import {quote} from "../../words.js";
import {type Draft, checkVersion} from "../draft.js";
import {type Candidates, FROM, LABEL, TO, chooseLabelField, cleanLabel, fieldName} from "../labels.js";
import type {Literal} from "./literals.js";

/** Calls that only wrap a value, as NumPy, Sage and Macaulay2 print them. */
const WRAPPER = /^((np|numpy)\.\w+|Integer|ZZ|QQ|int|ideal)$/;

/** A graph held in lists and dictionaries: an edge list, native or node-link JSON, or Sage's dictionary of neighbours. */
export function readStructure(draft: Draft, root: Literal): void {
  const items = itemsOf(root, "the graph");
  if (!isDictionary(root)) return readEdges(draft, items, nameOf);
  const edges = field(root, /^(edges|links)$/);
  if (!edges) {
    if (!items.every((item) => item.items && (item.items.length === 0 || isDictionary(item))))
      throw new SplineError("expected a list called “edges” or “links”", root.line);
    for (const item of items) draft.mention(nameOf(item.key!), item.line);
    const triples = items.flatMap((item) =>
      item.items!.map((label) => ({
        text: "",
        line: label.line,
        items: [item.key!, label.key!, {...label, key: undefined}]
      }))
    );
    return readEdges(draft, triples, nameOf);
  }

  const nodes = field(root, /^(vertices|nodes)$/);
  const version = field(root, /^version$/);
  if (version && field(root, /^format$/)?.text === "graph-splines") checkVersion(version.text, version.line);
  for (const holder of [root, field(root, /^(graph|attributes)$/)]) {
    const [modulus, ring] = [field(holder, /^mod(ulus)?$/), field(holder, /^ring$/)];
    if (modulus) draft.set("modulus", labelText(modulus), modulus.line);
    if (ring) draft.set("ring", ring.text, ring.line);
  }
  for (const point of field(root, /^positions$/)?.items ?? []) {
    const [x, y] = itemsOf(point, "a position").map(({text}) => Number(text));
    if (point.key) draft.positions.push([point.key.text, [x, y]]);
  }

  const listed = nodes ? itemsOf(nodes, "the vertices") : [];
  const names = listed.map((node, k) =>
    isDictionary(node)
      ? nameOf(field(node, /^id$/) ?? field(node, /^(key|name)$/) ?? {text: String(k), line: node.line})
      : nameOf(node)
  );
  names.forEach((name, k) => draft.list(name, listed[k].line));
  // In D3's older files the nodes have no ids, and links give their places in the list.
  const byPlace = listed.length > 0 && listed.every((node) => isDictionary(node) && !field(node, /^(id|key)$/));
  readEdges(draft, itemsOf(edges, "the edges"), (end) =>
    byPlace && !end.quoted ? (names[Number(end.text)] ?? nameOf(end)) : nameOf(end)
  );
}

function readEdges(draft: Draft, items: Literal[], vertex: (end: Literal) => Name): void {
  const edges = items.map((edge): Candidates & {u: Name; v: Name} => {
    const members = itemsOf(edge, "an edge");
    const named = isDictionary(edge);
    const [u, v] = named ? [field(edge, FROM), field(edge, TO)] : members;
    // A multigraph's edge is (u, v, key, {data}).
    const data = named ? edge : members[members.length === 4 && isDictionary(members[3]) ? 3 : 2];
    if (!u || !v || (!named && members.length > 3 && data !== members[3])) {
      throw new SplineError(
        `an edge needs two vertices and a label${named ? ", such as source, target and label" : `, and this has ${members.length} parts`}`,
        edge.line
      );
    }
    const fields = data && isDictionary(data) ? labelFields(data) : new Map([["label", data ? rawText(data) : ""]]);
    return {u: vertex(u), v: vertex(v), fields, line: edge.line};
  });
  const chosen = chooseLabelField(edges);
  for (const {u, v, fields, line} of edges) draft.edge(u, v, cleanLabel(fields.get(chosen) ?? "", line, true), line);
}

/** The entries of a dictionary that could be an edge's label. */
export function labelFields(data: Literal): Map<string, string> {
  const entries = [data, field(data, /^(attributes|data)$/)].flatMap((holder) => holder?.items ?? []);
  return new Map(
    entries
      .filter(({key}) => key && LABEL.test(fieldName(key.text)))
      .map((item) => [fieldName(item.key!.text), rawText(item)])
  );
}

export function labelText(literal: Literal): string {
  return cleanLabel(rawText(literal), literal.line, true);
}

export function nameOf(literal: Literal): Name {
  const inner = unwrap(literal);
  if (inner.quoted) return inner.text;
  if (isAbsent(inner) || isDictionary(inner))
    throw new SplineError(`expected a vertex's name, not ${quote(inner.text)}`, inner.line);
  if (inner.items && !inner.callee) return `(${inner.items.map(nameOf).join(", ")})`;
  const text = inner.text.replace(/^(-?\d+)\.0+$/, "$1");
  return String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : nameFromText(text);
}

export function itemsOf(literal: Literal, what: string): Literal[] {
  if (literal.items && !literal.callee) return literal.items;
  throw new SplineError(`expected ${what} written out as a list, not ${quote(literal.text)}`, literal.line);
}

function rawText(literal: Literal): string {
  const inner = unwrap(literal);
  if (inner.items && !inner.callee) throw new SplineError("a label is one element of the ring, not a list", inner.line);
  return isAbsent(inner) ? "" : inner.text;
}

function unwrap(literal: Literal): Literal {
  return literal.callee && WRAPPER.test(literal.callee) && literal.items!.length === 1
    ? unwrap(literal.items![0])
    : literal;
}

function isAbsent({text, quoted}: Literal): boolean {
  return !quoted && /^(null|None|nan|NaN)$/.test(text);
}

function isDictionary({items, callee}: Literal): boolean {
  return !callee && items !== undefined && items.length > 0 && items.every(({key}) => key);
}

function field(holder: Literal | undefined, name: RegExp): Literal | undefined {
  return holder?.items?.find((item) => item.key && name.test(fieldName(item.key.text)) && !isAbsent(item));
}
