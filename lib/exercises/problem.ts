import {families} from "../graph/families.js";
import {type AnyGraph, type Edge, type Graph, graph} from "../graph/graph.js";
import {type Name, displayNames} from "../graph/names.js";
import {shownText} from "../graph/shown.js";
import type {Mesh} from "../meshes/complex.js";
import {isKnownPrime} from "../rings/coprime.js";
import type {Value} from "../rings/domain.js";
import {zeroComponents} from "../splines/components.js";
import {SplineError} from "../support/errors.js";
import type {Random} from "../support/random.js";
import {listed} from "../support/words.js";
import type {Net} from "./bezier/net.js";
import {typedNames} from "./vertex-names.js";

export interface Verdict {
  correct: boolean;
  reason: string;
  /** Set when the answer was not understood, and so was not judged. */
  unreadable?: true;
}

/** One problem: what the reader is shown, a model answer, and the function that judges their own. */
export interface Problem<T> {
  question: string;
  /** What the question says that the picture does not. If a teacher words the question, this is added at its end. */
  particulars?: string;
  /** The mesh, if one was given. */
  mesh?: Mesh;
  /** @internal The control points to show, in place of a graph. */
  net?: Net;
  /** The graph to show. A problem that asks for a graph, or that is about control points, has none. */
  graph?: Graph<T>;
  /** Values to show on the vertices; "?" is for the reader to find. */
  values?: string[];
  /** How to type the answer. */
  format: string;
  multiline?: boolean;
  /** A name for each entry of the answer, if the entries stand for edges or generators and not for vertices. */
  slots?: string[];
  /** For a problem that asks for a graph, its vertices and ring with no edges yet. */
  start?: Graph<T>;
  hint: string;
  /** One correct answer, as it would be typed. */
  answer: string;
  /** The steps of a worked solution. */
  solution: string[];
  check(answer: string): Verdict;
}

/** What a teacher has given: a graph, or a mesh with its dual graph, and perhaps the degree to ask about. The dual graph knows nothing of a boundary condition. */
export interface Given {
  graph: Graph<unknown>;
  mesh?: Mesh;
  degree?: number;
}

/** Sets a problem on a graph, which must be left as it is if it is a teacher's. A SplineError says why it does not fit. */
export type Setter = <T>(G: Graph<T>, random: Random, given?: Given) => Problem<T>;

export const right = (reason: string): Verdict => ({correct: true, reason});
export const wrong = (reason: string): Verdict => ({correct: false, reason});

/**
 * A random graph that can be drawn without crossings: a polygon with some diagonals from one corner. Its vertices are
 * numbered in random order.
 */
export function randomGraph(
  n: number,
  labels: readonly Value<unknown>[],
  ring: string,
  modulus: Value<unknown>,
  random: Random
): Graph<unknown> {
  const order = Array.from({length: n}, (_, k) => k + 1);
  for (let k = n - 1; k > 0; k--) {
    const other = random.below(k + 1);
    [order[k], order[other]] = [order[other], order[k]];
  }
  const pairs = order.slice(1).map((v, k) => [order[k], v]);
  for (let k = 2; k < n; k++) if (k === n - 1 || random.below(2) === 0) pairs.push([order[0], order[k]]);
  const edges = pairs
    .map(([u, v]) => [Math.min(u, v), Math.max(u, v), random.pick(labels)] as [number, number, string])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const corners = families.cycle(n, {labels: [1]}).positions!;
  return graph({
    ring,
    modulus: modulus as string,
    edges,
    positions: Object.fromEntries(order.map((v, k) => [v, corners[k + 1].map((c) => 1.2 * c) as [number, number]]))
  });
}

export function shownName<T>(G: AnyGraph<T>, name: Name): string {
  return typedNames(displayNames(G.vertices))[G.indexOf(name)];
}

export function setText<T>(G: Graph<T>, group: readonly Name[]): string {
  return `{${group.map((name) => shownName(G, name)).join(", ")}}`;
}

/** Groups of vertices as a sentence lists them: "{v1}, {v2, v3} and {v4}". */
export function groupsText<T>(G: Graph<T>, groups: readonly Name[][]): string {
  return listed(groups.map((group) => setText(G, group)));
}

/** The library factors little, so a worked method says which of its `primes` may really be products. */
export function standInLines<T>({ring: R}: Graph<T>, primes: readonly {prime: T}[]): string[] {
  return primes
    .filter(({prime}) => !isKnownPrime(R, prime))
    .map(
      ({prime}) =>
        `We treat ${R.format(prime)} as a prime. If it has smaller factors, no label tells them apart, so it works like one.`
    );
}

export function tuple<T>(G: Graph<T>, f: readonly T[]): string {
  return `(${f.map((a) => shownText(G, a)).join(", ")})`;
}

export function inOrder<T>(G: Graph<T>): string {
  return typedNames(displayNames(G.vertices)).join(", ");
}

export function edgeName<T>(G: AnyGraph<T>, [u, v]: Edge<T>): string {
  return `${shownName(G, u)}–${shownName(G, v)}`;
}

/** The edges' names, in which edges that join the same vertices are told apart by their labels. */
export function edgeNames<T>(G: Graph<T>): string[] {
  const ends = G.edges.map(([u, v]) => String([G.indexOf(u), G.indexOf(v)].sort()));
  return G.edges.map((edge, k) =>
    ends.indexOf(ends[k]) === ends.lastIndexOf(ends[k])
      ? edgeName(G, edge)
      : `${edgeName(G, edge)} (${shownText(G, edge[2])})`
  );
}

/** The graph's connected pieces. */
export function piecesOf<T>(G: AnyGraph<T>): Name[][] {
  return zeroComponents(graph({vertices: G.vertices, edges: G.edges.map(([u, v]) => [u, v, 0])}));
}

/** The most characters that a label or a spline's value may have, in a problem that is to be worked by hand. */
export const LONGEST = 120;

export function checkLength<T>(G: AnyGraph<T>, elements: readonly T[], what: string): void {
  if (elements.some((a) => shownText(G, a).length > LONGEST))
    throw new SplineError(`${what} has more than ${LONGEST} characters, which is too long to work by hand`);
}
