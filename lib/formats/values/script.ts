import {SplineError} from "../../errors.js";
import {plural, quote} from "../../words.js";
import {Draft} from "../draft.js";
import {type Literal, parseStatements} from "./literals.js";
import {itemsOf, labelText, nameOf, readStructure} from "./structure.js";

/** Statements that cannot change the graph. Any other is refused, since skipping it might misread the file. */
const HARMLESS =
  /^(needsPackage|loadPackage|installPackage|restart|clearAll|use\b|import\b|from\b|print\b|show\b|\w+\.(show|plot)\b|\w+$)/;
const PROMPT = /^(?:sage:|\.\.\.\.:|>>>|i\d+ :) ?/gm;
const SCRIPT_LINE =
  /^[^\S\n]*(?:sage:|>>>|i\d+ :|needsPackage\b|generalizedSplines\s*\(|[\w.<>]+\s*:?=\s*(?:[\w.]+\s*\(\s*)?[[{]|[\w.]*Graph\s*\(|(?:const \w+ = )?graph\(|[[{]|\([^()\n]*,[^()\n]*,[^\n]*\)[^\S\n]*,?$)/m;

export function looksLikeScript(head: string): boolean {
  return SCRIPT_LINE.test(head);
}

/** Lists as Sage, Python and Macaulay2 write them, alone or in a short script. */
export function readScript(source: string): Draft {
  const draft = new Draft();
  const scope = new Map<string, Literal>();
  const resolve = (literal: Literal): Literal => scope.get(literal.text) ?? literal;
  const lists: Literal[] = [];
  let variable = "x";
  const label = (literal: Literal): string => inOurNotation(labelText(resolve(literal)), variable);

  for (const statement of parseStatements(source.replace(PROMPT, ""))) {
    const {callee, items, key, line} = statement;
    if (callee === "generalizedSplines") {
      const option = items!.find((item) => item.key?.text === "RingType");
      if (option && !option.quoted) draft.set("modulus", label(option), option.line);
      const [edges, labels] = items!.filter((item) => !item.key).map(resolve);
      if (!labels) throw new SplineError("generalizedSplines needs a list of edges and a list of labels", line);
      return pairUp(draft, edges, labels, label);
    }
    const ring = key && readRing(draft, statement);
    if (ring) variable = ring;
    else if (callee && /(^|\.)(Multi)?(Di)?Graph$/i.test(callee) && items!.length > 0) lists.push(resolve(items![0]));
    else if (items && !callee) lists.push(statement);
    else if (key && /^(m|mod|modulus|RingType)$/i.test(key.text)) draft.set("modulus", label(statement), line);
    else if (!HARMLESS.test(statement.text)) {
      throw new SplineError(
        `${quote(statement.text)} would have to be run; write the edges and labels out as lists`,
        line
      );
    }
    if (key) scope.set(key.text, statement);
  }

  const found = [...new Set(lists)];
  if (found.length === 2 && found[0].items?.every(({items}) => items?.length === 2))
    return pairUp(draft, found[0], found[1], label);
  if (found.length === 2 && found[1].items?.every(({items}) => items?.length === 2))
    return pairUp(draft, found[1], found[0], label);
  // Tuples on lines of their own are the members of one list.
  const loose =
    found.length > 0 && found.every(({key, items}) => !key && items?.length && !items[0].items && !items[0].key);
  if (!loose && found.length !== 1) {
    throw new SplineError(
      `expected one list of edges, or one of edges and one of labels, and found ${plural(found.length, "list")}`,
      found[1]?.line ?? 1
    );
  }
  readStructure(draft, loose ? {text: "", line: 1, items: found} : found[0]);
  for (const edge of draft.edges) edge[2] = inOurNotation(edge[2], variable);
  return draft;
}

function pairUp(draft: Draft, edgeList: Literal, labelList: Literal, label: (literal: Literal) => string): Draft {
  const [edges, labels] = [itemsOf(edgeList, "the edges"), itemsOf(labelList, "the labels")];
  if (edges.length !== labels.length) {
    throw new SplineError(
      `there are ${plural(edges.length, "edge")} but ${plural(labels.length, "label")}; each edge needs one`,
      labelList.line
    );
  }
  edges.forEach((edge, k) => {
    const ends = itemsOf(edge, "an edge");
    if (ends.length !== 2) throw new SplineError(`an edge is a pair of vertices, not ${quote(edge.text)}`, edge.line);
    draft.edge(nameOf(ends[0]), nameOf(ends[1]), label(labels[k]), labels[k].line);
  });
  return draft;
}

/** Takes a declaration such as R = QQ[t], R.<x> = GF(5)[] or S = ZZ/9, and returns its variable; undefined if it is none. */
function readRing(draft: Draft, {text, key, line}: Literal): string | undefined {
  const plain = text
    .replace(/\s/g, "")
    .replace(/^PolynomialRing\((.+?)(?:,['"](\w+)['"])?\)$/, "$1[$2]")
    .replace(/^(?:Zmod|Integers|IntegerModRing)\((.+)\)$/, "ZZ/$1")
    .replace(/^ZZ\[\{?\}?\]|^ZZ(?=$|\/[^[]+$)/, "Z")
    .replace(/^ZZ\[I\]|^GaussianIntegers\(\)|^ZZ\[i\]\/(?:ideal)?\(i\^2\+1(?:\)|(,))/, (_, more?: string) =>
      more ? "Z[i]/(" : "Z[i]"
    )
    .replace(/^\((ZZ\/\d+)\)/, "$1");
  const match = /^(?:(Z(?:\[i\])?)|(QQ|ZZ|ZZ\/\d+|GF\(\d+\))\[(.*?)\])(?:\/(?:ideal)?(.+))?$/.exec(plain);
  if (!match) return undefined;
  const [, simple, coefficients, letters, modulus] = match;
  const variable = simple ? "x" : letters.replace(/['"]/g, "") || (/<(.*)>/.exec(key!.text)?.[1] ?? "x");
  if (coefficients === "ZZ" || !/^\p{L}+$/u.test(variable)) {
    throw new SplineError(
      `${quote(text)} is not a principal ideal domain; polynomials need one variable, over Q or GF(p)`,
      line
    );
  }
  draft.set("ring", simple ?? `${coefficients}[x]`, line);
  if (modulus) draft.set("modulus", inOurNotation(modulus, variable), line);
  return variable;
}

/** Drops Macaulay2's `ideal` and its ring subscripts (3_R), and calls the script's variable x. */
function inOurNotation(text: string, variable: string): string {
  return text.replace(/^ideal\s+|(?<=[\d)])_\w+/g, "").replace(/\p{L}+/gu, (word) => (word === variable ? "x" : word));
}
