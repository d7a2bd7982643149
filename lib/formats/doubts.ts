/** What is odd in a whole graph, whatever format it came in. */
import {type AnyGraph, tablesOf} from "../graph/graph.js";
import type {Name} from "../graph/names.js";
import {checkpoint} from "../interrupt.js";
import {quote} from "../words.js";
import type {Draft} from "./draft.js";
import type {InputFormat} from "./notes.js";

/** A number, a letter, or something like v12. */
export function isShortName(name: Name): boolean {
  return typeof name === "number" || /^(?:\p{L}'*|-?\d+|\p{L}_?\{?\d+\}?)$/u.test(name);
}

export function doubtGraph(draft: Draft, G: AnyGraph<unknown>, format: InputFormat): void {
  doubtTwoKindsOfName(draft, G);
  if (format === "text" || format === "csv") doubtStrayNames(draft, G, isShortName);
  // A word in a script had to be quoted, and so was meant.
  if (format === "script") doubtStrayNames(draft, G, (name) => /^[\p{L}\d(](?:.*[\p{L}\d)'.])?$/u.test(String(name)));
  if (draft.versioned) return;
  doubtKeys(draft);
  if (format === "text" || format === "csv") doubtSizeLine(draft);
  if (!draft.manner.settled && format !== "matrix" && format !== "dot") doubtMatrix(draft);
}

function doubtTwoKindsOfName(draft: Draft, {vertices}: AnyGraph<unknown>): void {
  const number = vertices.find((name) => typeof name === "number");
  const lettered = vertices.find((name) => typeof name === "string" && /^v\d+$/.test(name));
  if (number === undefined || !lettered) return;
  const firstUse = (name: Name): number => draft.edges.findIndex(([u, v]) => u === name || v === name);
  draft.notes.doubt(
    draft.lines[Math.max(firstUse(number), firstUse(lettered))],
    `The vertices have two kinds of name, such as ${number} and ${lettered}. Note that ${number} and v${number} are different vertices.`
  );
}

/** A line of other matter that happens to read as an edge brings names that no other edge has. */
function doubtStrayNames(draft: Draft, G: AnyGraph<unknown>, isPlain: (name: Name) => boolean): void {
  const {vertices, from, to} = tablesOf(G);
  // A stray hyphen makes a negative number.
  const isUsual = (name: Name): boolean => isPlain(name) && !(typeof name === "number" && name < 0);
  if (draft.listed.size > 0 || from.length < 2 || vertices.every(isUsual)) return;
  const degree = new Int32Array(vertices.length);
  for (const ends of [from, to]) for (const v of ends) degree[v]++;
  const isStray = (v: number): boolean => degree[v] === 1 && !isUsual(vertices[v]);
  const amongShort =
    vertices.every((name, v) => degree[v] < 2 || isUsual(name)) &&
    2 * vertices.filter(isUsual).length >= vertices.length;
  from.forEach((u, k) => {
    checkpoint();
    const strays = [u, to[k]].filter(isStray).map((v) => quote(vertices[v]));
    const isApart = strays.length === 2 && (k === 0 || k === from.length - 1) && vertices.length < 2 * from.length;
    if (!isApart && !(amongShort && strays.length > 0)) return;
    const named = strays.length === 1 ? `${strays[0]} is` : `${strays.join(" and ")} are`;
    draft.notes.doubt(
      draft.lines[k],
      `This was read as an edge, though ${named} unlike the other vertices, and on no other edge.`
    );
  });
}

/** NetworkX prints a multigraph's edges as (u, v, key), and the keys count the edges between u and v from 0. */
function doubtKeys({edges, lines, notes}: Draft): void {
  const seen = new Map<string, number>();
  const areKeys = edges.every(([u, v, label]) => {
    checkpoint();
    const pair = JSON.stringify([String(u), String(v)].sort());
    const count = seen.get(pair) ?? 0;
    seen.set(pair, count + 1);
    return Number(label) === count;
  });
  const areZero = edges.every(([, , label]) => Number(label) === 0);
  if (edges.length === 0 || !(areKeys || areZero)) return;
  notes.doubt(
    lines[0],
    `${areZero ? "Every label is 0, which makes neighbours equal" : "The labels count the edges between two vertices"}. If they are a multigraph's keys, print G.edges(data="weight") instead.`
  );
}

/** Many programs begin a list of edges with its sizes, as in "4 4 5" or "4 5 60". */
function doubtSizeLine(draft: Draft): void {
  if (draft.edges.length < 3) return;
  const [u, v, label] = draft.edges[0];
  const rest = draft.edges.length - 1;
  if (!(v === rest || (u === v && Number(label) === rest)) || u !== draft.ends(1).size) return;
  draft.notes.doubt(
    draft.lines[0],
    "This was read as an edge, and also gives the numbers of vertices and edges below it."
  );
}

function doubtMatrix({edges, lines, notes}: Draft): void {
  if (edges.length !== 3) return;
  const cell = (i: number, j: number): string => String(edges[i][j]);
  const hasZeroDiagonal = [0, 1, 2].every((i) => cell(i, i) === "0");
  const isSymmetric = [0, 1, 2].every((i) => cell(i, (i + 1) % 3) === cell((i + 1) % 3, i));
  if (!hasZeroDiagonal && !(isSymmetric && cell(0, 0) === cell(1, 1) && cell(1, 1) === cell(2, 2))) return;
  notes.doubt(
    lines[0],
    "This was read as three edges, and is also a 3×3 weight matrix. For that, choose the format “matrix”.",
    "matrix"
  );
}
