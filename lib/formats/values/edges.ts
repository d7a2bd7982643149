/** Reads edges, names and labels from the lists and dictionaries of JSON, Python or Macaulay2. */
import {type Name, nameFromText} from "../../graph/names.js";
import {SplineError} from "../../support/errors.js";
import {quote} from "../../support/words.js";
import {Candidates} from "../candidates.js";
import type {Draft} from "../draft.js";
import {FROM, LABEL, TO, fieldName} from "../fields.js";
import {cleanLabel} from "../labels.js";
import {type Literal, field, hasMembers, isAbsent, isDictionary, itemsOf} from "./literals.js";

/** Calls that only wrap a value, as NumPy, Sage and Macaulay2 print them. */
const WRAPPER = /^((np|numpy)\.\w+|Integer|ZZ|QQ|int|ideal)$/;

/** Each edge is (u, v, label), ((u, v), label) or a dictionary, and a label may be a dictionary of data. */
export function readEdges(draft: Draft, list: Iterable<Literal>, vertex: (end: Literal) => Name = nameOf): void {
  const edges = new Candidates(draft);
  for (const edge of list) {
    const {u, v, data} = partsOf(edge);
    edges.edge(vertex(u), vertex(v), edge.line);
    if (data && isDictionary(data)) offerLabels(edges, data);
    else if (data && data.text !== "{}") edges.offer("label", rawText(data));
  }
  edges.finish();
}

function partsOf(edge: Literal): {u: Literal; v: Literal; data?: Literal} {
  const members = itemsOf(edge, "an edge");
  if (isDictionary(edge)) {
    // Cytoscape keeps everything under "data".
    const holder = field(edge, FROM) ? edge : (field(edge, /^data$/) ?? edge);
    const [u, v] = [field(holder, FROM), field(holder, TO)];
    if (u && v) return {u, v, data: edge};
    throw new SplineError("an edge needs two vertices and a label, such as source, target and label", edge.line);
  }
  if (members.length === 3) return {u: members[0], v: members[1], data: members[2]};
  const [u, v, , fourth] = members;
  if (members.length === 2)
    return u.items?.length === 2 && !hasMembers(v) ? {u: u.items[0], v: u.items[1], data: v} : {u, v};
  // A multigraph's edge is (u, v, key, {data}).
  if (members.length === 4 && isDictionary(fourth)) return {u, v, data: fourth};
  throw new SplineError(`an edge needs two vertices and a label, and this has ${members.length} parts`, edge.line);
}

/** Passes on each entry of a dictionary that could be the label of the latest edge. */
export function offerLabels(edges: Candidates, data: Literal): void {
  for (const item of data.items ?? []) {
    const name = fieldName(item.key?.text ?? "");
    if (LABEL.test(name)) edges.offer(name, rawText(item));
    else if (name === "attributes" || name === "data") offerLabels(edges, item);
  }
}

export function labelText(literal: Literal): string {
  return cleanLabel(rawText(literal), literal.line, true);
}

export function rawText(literal: Literal): string {
  const inner = unwrap(literal);
  if (!hasMembers(inner)) return isAbsent(inner) ? "" : inner.text;
  const generators = inner.items!.map(unwrap);
  if (generators.length === 0 || generators.some((each) => each.key || hasMembers(each) || isAbsent(each)))
    throw new SplineError("a label is one element of the ring, or a list of an ideal's generators", inner.line);
  return `<${generators.map(labelText).join(", ")}>`;
}

export function nameOf(literal: Literal): Name {
  if (literal.number !== undefined) return literal.number;
  const inner = unwrap(literal);
  if (inner.quoted) return inner.text;
  const plain = nameFromText(inner.text);
  if (typeof plain === "number") return plain;
  if (isAbsent(inner) || isDictionary(inner))
    throw new SplineError(`expected a vertex's name, not ${quote(inner.text)}`, inner.line);
  if (hasMembers(inner)) return `(${inner.items!.map(nameOf).join(", ")})`;
  const text = inner.text.replace(/^(-?\d+)\.0*$/, "$1");
  return String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : nameFromText(text);
}

function unwrap(literal: Literal): Literal {
  return literal.callee && WRAPPER.test(literal.callee) && literal.items!.length === 1
    ? unwrap(literal.items![0])
    : literal;
}
