/** Looks at a finished graph for signs that its file was misread, whatever the format was. */
import type {AnyGraph} from "../graph/graph.js";
import type {Name} from "../graph/names.js";
import {checkpoint} from "../support/interrupt.js";
import {quote} from "../support/words.js";
import {doubtComments} from "./comments.js";
import type {Draft} from "./draft.js";
import type {InputFormat} from "./notes.js";
import {isBareName, isPhrase, isShortName, lookAlikes, strayEdges, twoKindsOfName} from "./odd-names.js";
import type {Source} from "./source.js";

type NameTest = (name: Name) => boolean;

export function doubtGraph(draft: Draft, G: AnyGraph<unknown>, format: InputFormat, source: Source): void {
  // People edit the files that we write, so the names in those are checked too, unless the file lists its vertices.
  if (!draft.versioned || draft.listed.size === 0) doubtPairsOfNames(draft, G);
  const isMeant = (name: Name): boolean => draft.versioned && (format === "text" ? !isBareName(name) : isPhrase(name));
  if (format === "text" || format === "csv") doubtStrayNames(draft, G, isShortName, isMeant);
  // In a script a name had to be put in quotes, so a word is no accident. Only stray punctuation is doubted.
  if (format === "script") doubtStrayNames(draft, G, (name) => /^[\p{L}\d(](?:.*[\p{L}\d)'.])?$/u.test(String(name)));
  doubtComments(draft, G);
  if (draft.versioned) return;
  doubtBareTriple(draft, source);
  // Macaulay2 has no multigraphs whose keys could be mistaken for labels.
  if (!source.head.includes("AlgebraicSplines")) doubtKeys(draft);
  if (format === "text" || format === "csv") doubtSizeLine(draft);
  if (!draft.manner.settled && format !== "matrix" && format !== "dot") doubtMatrix(draft);
}

/** Doubts two names that may have been meant as one vertex, such as 1 and v1. */
function doubtPairsOfNames(draft: Draft, G: AnyGraph<unknown>): void {
  const firstUse = (name: Name): number => draft.edges.findIndex(([u, v]) => u === name || v === name);
  const lineOf = (names: Name[]): number => draft.lines[Math.max(...names.map(firstUse))];
  const kinds = twoKindsOfName(G);
  if (kinds) {
    const [number, lettered] = kinds;
    draft.notes.doubt(
      lineOf(kinds),
      `The vertices have two kinds of name, such as ${number} and ${lettered}. Note that ${number} and v${number} are different vertices.`
    );
  }
  const alike = lookAlikes(G);
  if (alike)
    draft.notes.doubt(
      lineOf(alike),
      `Two vertices look like ${quote(alike[0])}, and differ only in a space or in how an accent is encoded. If they are one, type its name again.`
    );
}

function doubtStrayNames(draft: Draft, G: AnyGraph<unknown>, isPlain: NameTest, isMeant: NameTest = () => false): void {
  if (draft.listed.size > 0) return;
  for (const {edge, strays} of strayEdges(G, isPlain)) {
    if (strays.some(isMeant)) continue;
    const named = `${strays.map(quote).join(" and ")} ${strays.length === 1 ? "is" : "are"}`;
    draft.notes.doubt(
      draft.lines[edge],
      `This was read as an edge, though ${named} unlike the other vertices, and on no other edge.`
    );
  }
}

/**
 * Doubts a file that is just three numbers in brackets. It was read as an edge, but could be vertices, labels or a
 * spline.
 */
function doubtBareTriple({lines, notes}: Draft, {head}: Source): void {
  if (!/^[[({](?:\s*-?\d+\s*,){2}\s*-?\d+\s*[\])}]\s*$/.test(head)) return;
  notes.doubt(
    lines[0],
    `${quote(head.trim())} was read as one edge: two vertices and a label. If it is one, put it in a list of edges, as in [[1, 2, 3]].`
  );
}

/**
 * Doubts labels that look like a multigraph's keys. NetworkX prints such edges as (u, v, key), where the keys number
 * the edges between u and v from 0.
 */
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

/**
 * Doubts a first edge that could be a header. Many programs begin with the numbers of vertices and edges, as in "4 4 5"
 * or "4 5 60".
 */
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

/** Doubts two edges with the same ends and different labels, in a graph whose own program would keep only one. */
export function doubtParallelEdges({edges, lines, notes}: Draft, simple: "directed" | "undirected" | undefined): void {
  if (!simple) return;
  const labels = new Map<string, string>();
  for (const [k, [u, v, label]] of edges.entries()) {
    checkpoint();
    const ends = [String(u), String(v)];
    const pair = JSON.stringify(simple === "directed" ? ends : ends.sort());
    if ((labels.get(pair) ?? label) !== label)
      notes.doubt(
        lines[k],
        `The edge ${u}–${v} is given twice, and both labels were used. Sage and NetworkX would keep only one, unless the graph is a multigraph.`
      );
    labels.set(pair, label);
  }
}
