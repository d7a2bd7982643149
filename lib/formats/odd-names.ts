/**
 * Finds vertex names that look like typing mistakes. The readers doubt such names. The writers list the vertices of a
 * graph that has any, so that its file reads back without a doubt.
 */
import {type AnyGraph, tablesOf} from "../graph/graph.js";
import {type Name, nameFromText} from "../graph/names.js";
import {checkpoint} from "../support/interrupt.js";

/** Whether a name is a number, a single letter, or a letter with a number, such as v12. */
export function isShortName(name: Name): boolean {
  return typeof name === "number" || /^(?:\p{L}'*|-?\d+|\p{L}_?\{?\d+\}?)$/u.test(name);
}

/** Whether a name can be written without quotes in native text. */
export function isBareName(name: Name): boolean {
  return /^([\p{L}\d_]+|-\d+)$/u.test(String(name));
}

/** Whether a name is several words, such as New York, which is unlikely to be a typing mistake. */
export function isPhrase(name: Name): boolean {
  return /^\p{L}[\p{L}.'-]+(?: \p{L}[\p{L}.'-]*)+$/u.test(String(name));
}

/** A vertex such as 1 and one such as v2, if there are both. */
export function twoKindsOfName({vertices}: AnyGraph<unknown>): [number: Name, lettered: Name] | undefined {
  const number = vertices.find((name) => typeof asRead(name) === "number");
  const lettered = vertices.find((name) => typeof name === "string" && /^v\d+$/.test(name));
  return number !== undefined && lettered ? [number, lettered] : undefined;
}

/** Finds two names that look the same, and differ only in white space or in how an accent is encoded. */
export function lookAlikes({vertices}: AnyGraph<unknown>): [Name, Name] | undefined {
  const words = vertices.filter((name) => typeof name === "string");
  if (!words.some((word) => /[^ -~]| {2}|^ | $/.test(word))) return undefined;
  const seen = new Map<string, string>();
  for (const word of words) {
    checkpoint();
    const look = word
      .normalize("NFC")
      .replace(/[\u00ad\u200b]/g, "")
      .replace(/\s+/g, " ")
      .trim();
    if (seen.has(look)) return [seen.get(look)!, word];
    seen.set(look, word);
  }
  return undefined;
}

/**
 * Finds edges that may really be titles or other text. Such an edge has an unusual name that is on no other edge. It is
 * reported if the other names are mostly plain, or if it is the first or last edge and both its names are such strays.
 */
export function strayEdges(G: AnyGraph<unknown>, isPlain: (name: Name) => boolean): {edge: number; strays: Name[]}[] {
  const {vertices, from, to} = tablesOf(G);
  // A negative number counts as unusual, since it often comes from a stray hyphen.
  const isUsual = (name: Name): boolean => isPlain(name) && !(Number(asRead(name)) < 0);
  if (from.length < 2 || vertices.every(isUsual)) return [];
  const degree = new Int32Array(vertices.length);
  for (const ends of [from, to]) for (const v of ends) degree[v]++;
  const isStray = (v: number): boolean => degree[v] === 1 && !isUsual(vertices[v]);
  const amongShort =
    vertices.every((name, v) => degree[v] < 2 || isUsual(name)) &&
    2 * vertices.filter(isUsual).length >= vertices.length;
  const found: {edge: number; strays: Name[]}[] = [];
  from.forEach((u, edge) => {
    checkpoint();
    const strays = [u, to[edge]].filter(isStray).map((v) => vertices[v]);
    const isOuter = edge === 0 || edge === from.length - 1;
    const isApart = strays.length === 2 && isOuter && vertices.length < 2 * from.length;
    if (isApart || (amongShort && strays.length > 0)) found.push({edge, strays});
  });
  return found;
}

/** Whether the graph's names would be doubted if we wrote its edges without a list of its vertices. */
export function hasOddNames(G: AnyGraph<unknown>): boolean {
  const strayed = strayEdges(G, (name) => isShortName(String(name)));
  return (twoKindsOfName(G) ?? lookAlikes(G)) !== undefined || strayed.some(({strays}) => !strays.some(isPhrase));
}

/** A name as a reader would return it. For example, the text "7" is read back as the number 7. */
function asRead(name: Name): Name {
  return typeof name === "number" ? name : nameFromText(name);
}
