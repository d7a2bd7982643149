import {type ValueNode, parse} from "@humanwhocodes/momoa";
import {SplineError} from "../../errors.js";
import {nameFromText} from "../../graph/names.js";
import type {PlainGraph} from "../../graph/plain.js";
import {limits} from "../../limits.js";
import {Draft, FORMAT_VERSION} from "../draft.js";
import type {Literal} from "./literals.js";
import {readStructure} from "./structure.js";

/** Python's dictionaries look like JSON until they hold a single quote, a tuple, None or NaN. */
export function looksLikeJson(head: string): boolean {
  return (
    /^\{\s*"|^\[\s*\{\s*"/.test(head) &&
    !/:\s*(True|False|None|NaN|-?Infinity)\b|\[\s*\(/.test(head.replace(/"(?:[^"\\]|\\.)*"/g, ""))
  );
}

/** JSON, with every number kept as the digits that were written. */
export function readJson(text: string): Draft {
  const draft = new Draft();
  readStructure(draft, toLiteral(parseJson(text), text, 0));
  return draft;
}

function parseJson(text: string): ValueNode {
  try {
    return parse(text, {mode: "jsonc", allowTrailingCommas: true}).body;
  } catch (error) {
    const {message, line} = error as Error & {line?: number};
    if (error instanceof RangeError) throw tooDeep(1);
    throw new SplineError(`this is not valid JSON: ${message.replace(/\s*\(\d+:\d+\)$/, "")}`, line ?? 1);
  }
}

function toLiteral(node: ValueNode, source: string, depth: number): Literal {
  const {start, end} = node.loc;
  const {line} = start;
  if (depth > limits.brackets) throw tooDeep(line);
  if (node.type === "String") return {text: node.value, line, quoted: true};
  const text = source.slice(start.offset, end.offset);
  if (node.type === "Array")
    return {text, line, items: node.elements.map(({value}) => toLiteral(value, source, depth + 1))};
  if (node.type !== "Object") return {text, line};
  const items = node.members.map(({name, value}) => ({
    ...toLiteral(value, source, depth + 1),
    key: toLiteral(name as ValueNode, source, depth)
  }));
  const seen = new Set<string>();
  for (const {key} of items) {
    if (seen.has(key.text)) throw new SplineError(`the key ${JSON.stringify(key.text)} is given twice`, key.line);
    seen.add(key.text);
  }
  return {text, line, items};
}

function tooDeep(line: number): SplineError {
  return new SplineError(`this is past the limit of ${limits.brackets} nested brackets`, line);
}

export function writeJson({ring, modulus, vertices, edges, positions}: PlainGraph): string {
  const fields = {
    format: "graph-splines",
    version: FORMAT_VERSION,
    ring,
    modulus: nameFromText(modulus),
    vertices,
    ...(positions && {positions})
  };
  const head = Object.entries(fields).map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  return `{\n${head.join("")}  "edges": [\n${edges.map(([u, v, label]) => `    ${JSON.stringify([u, v, nameFromText(label)])}`).join(",\n")}\n  ]\n}`;
}
