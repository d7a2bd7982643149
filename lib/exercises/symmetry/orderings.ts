/** What the exercises and the figures of the dot action need to know of a Hessenberg graph. */
import {factorial} from "../../algebra/int.js";
import {sources} from "../../geometry/act-on.js";
import {hessenberg} from "../../geometry/gkm.js";
import type {AnyGraph, PolynomialGraph} from "../../graph/graph.js";
import {graphRingText} from "../../graph/summary.js";
import {SplineError, unlessRefused} from "../../support/errors.js";

/** The function h for which this is `families.hessenberg(h)`, apart from its positions and the signs of its labels. */
export function staircaseOf(graph: AnyGraph<unknown>): number[] {
  const G = graph as PolynomialGraph;
  const first = String(G.vertices[0]);
  const h = Array.from(first, (_, i) => i + 1);
  // The first vertex is 12…n, so its neighbours show which places may be exchanged.
  for (const [u, v] of G.edges) {
    if (String(u) !== first && String(v) !== first) continue;
    const [i, j] = [...h.keys()].filter((place) => String(u)[place] !== String(v)[place]);
    if (j !== undefined) h[i] = Math.max(h[i], j + 1);
  }
  const model = G.vertices.length === factorial(h.length) ? unlessRefused(() => hessenberg(h)) : undefined;
  if (!model || graphRingText(G) !== graphRingText(model) || outline(G) !== outline(model))
    throw new SplineError("it needs the graph of a staircase, such as families.hessenberg([2, 3, 3])");
  return h;
}

/** The numbers of the ordering that is the vertex at index `v`. */
export function orderingAt(G: PolynomialGraph, v: number): number[] {
  return Array.from(String(G.vertices[v]), Number);
}

/** For each vertex, the index of the one that it becomes when its numbers are renamed by `permutation`. */
export function destinations(G: PolynomialGraph, permutation: readonly number[]): number[] {
  const from = sources(G, permutation);
  return from.map((_, v) => from.indexOf(v));
}

/** Such as "1 → 2, 2 → 1". The numbers that stay are left out. */
export function arrowsText(permutation: readonly number[]): string {
  return permutation.flatMap((b, a) => (b === a + 1 ? [] : `${a + 1} → ${b}`)).join(", ") || "no change";
}

function outline({vertices, edges, ring}: PolynomialGraph): string {
  const listed = edges.map(([u, v, label]) => `${[u, v].map(String).sort()} ${ring.normalize(label)}`);
  return `${vertices} ${listed.sort()}`;
}
