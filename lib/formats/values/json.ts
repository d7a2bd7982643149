import {type ValueNode, parse} from "@humanwhocodes/momoa";
import {SplineError} from "../../support/errors.js";
import {limits} from "../../support/limits.js";
import type {Draft} from "../draft.js";
import {type Source, tooDeep} from "../source.js";
import {type Span, spansIn} from "./json-spans.js";
import type {Literal} from "./literals.js";
import {readStructure} from "./structure.js";

/**
 * A list or an object of more characters than this is parsed one member at a time, which saves memory and can be
 * interrupted.
 */
const LARGE = 100_000;
const FEW_MEMBERS = 100;
const STRING = /"(?:[^"\\]|\\.)*"/g;
/** Matches a number that `JSON.parse` might round, and every string, with the colon after it if it is a key. */
const STRING_OR_INEXACT = /"(?:[^"\\]|\\.)*"(?:\s*:)?|-?\d(?:[\d.]{15,}|[\d.]*(?=[eE]))(?:[eE][+-]?\d+)?/g;
/**
 * A prefix that protects text from `JSON.parse`. A long number is turned into a string with this prefix, so that it is
 * not rounded. A key such as "7" gets it too, so that JavaScript does not reorder it. No input contains this character,
 * since decode.ts refuses it.
 */
const NUMBER_MARK = "\0";

/**
 * Whether the text is JSON and not Python, whose values look the same unless they have a single quote, a tuple, an
 * array, None or NaN.
 */
export function isJson({head}: Source): boolean {
  const outside = head.replace(STRING, "0").replace(/"[^"]*$/, "");
  if (/^\{\s*"|^\[\s*\{\s*"/.test(head)) return !/:\s*(True|False|None|NaN|-?Infinity)\b|\[\s*\(|array\(/.test(outside);
  return /^\[\s*\[[\s\d",.[\]-]*$/.test(outside) && !/[\d"\]]\s+[\d"[]|\d-/.test(outside);
}

/** Reads JSON or JSON Lines. Every number keeps the digits that it was written with. */
export function readJson({text}: Source, draft: Draft): void {
  const isLines = /^\s*\{.*\}[^\S\n]*\n\s*\{/.test(text.slice(0, LARGE));
  const whole = isLines ? `[${text.replace(/\}(?=[^\S\n]*\n\s*\{)/g, "},")}]` : text;
  if (whole.length <= LARGE) return readStructure(draft, parseExactly(whole, 1, 0));
  const [root, more] = spansIn(whole, 0, whole.length, 1);
  if (!root || more) throw new SplineError("this is not valid JSON: expected one value", more?.line ?? 1);
  readStructure(draft, literalAt(whole, root, 0));
}

function literalAt(source: string, span: Span, depth: number): Literal {
  const {start, end, line} = span;
  const text = source.slice(start, end);
  if (text.length <= LARGE || text.startsWith('"')) return parseQuickly(text, span) ?? parseExactly(text, line, depth);
  if (depth > limits.brackets) throw tooDeep(line);
  if (!["[]", "{}"].includes(text[0] + text.at(-1)))
    throw new SplineError("this is not valid JSON: expected a list or an object", line);

  function* stream(): Iterable<Literal> {
    for (const member of spansIn(source, start + 1, end - 1, line)) {
      if ((member.key !== undefined) !== text.startsWith("{"))
        throw new SplineError(
          "this is not valid JSON: an object's members have keys, and a list's have none",
          member.line
        );
      const literal = literalAt(source, member, depth + 1);
      if (member.key !== undefined)
        literal.key = parseQuickly(member.key, {...member, colons: 0}) ?? parseExactly(member.key, member.line, depth);
      yield literal;
    }
  }
  let all: Literal[] | undefined;
  const first: Literal[] = [];
  for (const member of stream()) if (first.push(member) > FEW_MEMBERS) break;
  if (first.length <= FEW_MEMBERS) return {text, line, items: withDistinctKeys(first)};
  return {
    text,
    line,
    stream,
    get items() {
      return (all ??= withDistinctKeys([...stream()]));
    }
  };
}

/**
 * Parses with `JSON.parse`. Returns undefined if the slower parser is needed: to allow a comment, to report a repeated
 * key, or to find the line of an error.
 */
function parseQuickly(text: string, {line, colons, hasDecimals}: Span): Literal | undefined {
  for (let marks = hasDecimals; ; marks = true) {
    const tally = {text, line, keys: 0, altered: false};
    try {
      const literal = fromValue(JSON.parse(marks ? text.replace(STRING_OR_INEXACT, marked) : text), tally);
      if (marks || !tally.altered) return tally.keys === colons ? literal : undefined;
    } catch {
      return undefined;
    }
  }
}

function marked(token: string): string {
  if (!token.startsWith('"')) return JSON.stringify(NUMBER_MARK + token);
  return /^"\d+"\s*:$/.test(token) ? `"\\u0000${token.slice(1)}` : token;
}

function fromValue(
  value: unknown,
  tally: {text: string; line: number; keys: number; altered: boolean},
  depth = 0
): Literal {
  const {line} = tally;
  if (typeof value === "number") {
    if (Math.abs(value) >= 1e15) tally.altered = true;
    return {text: String(value), line, number: value};
  }
  if (typeof value === "string")
    return value.startsWith(NUMBER_MARK) ? {text: value.slice(1), line} : {text: value, line, quoted: true};
  if (typeof value !== "object" || value === null) return {text: String(value), line};
  const items: Literal[] = [];
  if (Array.isArray(value)) {
    for (const member of value) items.push(fromValue(member, tally, depth + 1));
    return {text: tally.text, line, items};
  }
  for (const name in value) {
    const item = fromValue((value as Record<string, unknown>)[name], tally, depth + 1);
    if (items.length === 0 && /^\d+$/.test(name)) tally.altered = true;
    item.key = {text: name.startsWith(NUMBER_MARK) ? name.slice(1) : name, line, quoted: true};
    items.push(item);
  }
  tally.keys += items.length;
  // An inner object needs a text of its own, since `readNeighbours` compares texts to match the two listings of one
  // edge.
  return {text: depth > 0 || items.length === 0 ? JSON.stringify(value) : tally.text, line, items};
}

function parseExactly(text: string, firstLine: number, depth: number): Literal {
  const convert = (node: ValueNode, level: number): Literal => {
    const line = node.loc.start.line + firstLine - 1;
    if (level > limits.brackets) throw tooDeep(line);
    if (node.type === "String") return {text: node.value, line, quoted: true};
    const literal = {text: text.slice(node.loc.start.offset, node.loc.end.offset), line};
    if (node.type === "Array") return {...literal, items: node.elements.map(({value}) => convert(value, level + 1))};
    if (node.type !== "Object") return literal;
    const items = node.members.map(({name, value}) => ({
      ...convert(value, level + 1),
      key: convert(name as ValueNode, level)
    }));
    return {...literal, items: withDistinctKeys(items)};
  };
  return convert(parseTree(text, firstLine), depth);
}

function parseTree(text: string, firstLine: number): ValueNode {
  try {
    return parse(text, {mode: "jsonc", allowTrailingCommas: true}).body;
  } catch (error) {
    const {message, line = 1} = error as Error & {line?: number};
    if (error instanceof RangeError) throw tooDeep(firstLine);
    throw new SplineError(`this is not valid JSON: ${message.replace(/\s*\(\d+:\d+\)$/, "")}`, line + firstLine - 1);
  }
}

function withDistinctKeys(items: Literal[]): Literal[] {
  const seen = new Set<string>();
  for (const {key} of items) {
    if (key && seen.has(key.text))
      throw new SplineError(`the key ${JSON.stringify(key.text)} is given twice`, key.line);
    if (key) seen.add(key.text);
  }
  return items;
}
