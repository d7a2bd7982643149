import {type AnyGraph, type Graph, tablesOf, toVector} from "../graph/graph.js";
import type {Name} from "../graph/names.js";
import {reduce} from "../graph/reduce.js";
import {isZero, mod} from "../rings/arithmetic.js";
import type {LabelValue, Value} from "../rings/domain.js";
import {needDomain} from "../rings/ideals.js";
import {MissingModulus, SplineError} from "../support/errors.js";
import {cached} from "../support/lists.js";
import {mark} from "../support/marks.js";
import {brokenEdges, describeFailure} from "./check.js";
import {type Factor, countComponents, decompose, zeroRoots} from "./decomposition.js";

/** One factor of the modulus. Past the ring's small primes, `prime` may be a product that no label tells apart. */
export interface PrimePower<T> {
  prime: T;
  exponent: number;
  /** prime^exponent. */
  modulus: T;
  /** The number of zero-connected components modulo it, which is the rank modulo it (Theorem 4.2). */
  rank: number;
}

/** The classes of vertices joined by edges that are 0 (Definition 3.2), in the graph's ring or a quotient of it. */
export function zeroComponents<T>(G: AnyGraph<T>, modulus?: LabelValue<T>): Name[][] {
  const H = reduce(G, modulus);
  return groupsOf(H, zeroRoots(H, H.modulus));
}

/** The primary decomposition of the modulus (Theorem 3.13). */
export function primePowers<T>(G: Graph<T>): PrimePower<T>[] {
  needModulus(G, "primePowers");
  const ranks = countComponents(G);
  return decompose(G).factors.map((factor, k) => ({
    prime: factor.base,
    exponent: factor.exponent,
    modulus: G.ring.normalize(factor.power(factor.exponent)),
    rank: ranks[k]
  }));
}

/** The classes of vertices on which every spline agrees: those in one component modulo every prime power (Proposition 4.1). */
export function alwaysEqual<T>(G: Graph<T>): Name[][] {
  tablesOf(G);
  if (isZero(G.ring, G.modulus)) return zeroComponents(G);
  let classes = new Int32Array(G.vertices.length);
  for (const factor of decompose(G).factors) {
    const root = zeroRoots(G, factor.power(factor.exponent));
    const first = new Map<number, number>();
    classes = classes.map((previous, v) => cached(first, previous * root.length + root[v], () => v));
  }
  return groupsOf(G, classes);
}

/** Over a prime power p^β, the spline that is p^(β−1) on the vertex's zero-connected component and 0 elsewhere (Proposition 3.6). */
export function componentSpline<T>(G: Graph<T>, vertex: Name): T[] {
  const factor = onlyFactor(G, "componentSpline");
  const root = zeroRoots(G, G.modulus);
  const chosen = root[G.indexOf(vertex)];
  const entry = mod(G.ring, factor.power(factor.exponent - 1), G.modulus);
  return mark(
    "vector",
    G,
    Array.from(root, (r) => (r === chosen ? entry : G.ring.zero))
  );
}

/** A spline modulo `modulus`, read by its least representatives as a spline on G (Lemma 3.8). */
export function lift<T>(G: Graph<T>, f: readonly Value<T>[], modulus: Value<T>): T[] {
  const H = reduce(G, modulus);
  needDomain(G.ring, "Lemma 3.8");
  const lifted = toVector(H, f);
  const [below] = brokenEdges(H, lifted, 1);
  if (below) throw new SplineError(`not a spline modulo ${G.ring.format(H.modulus)}: ${describeFailure(H, below)}`);
  const [above] = brokenEdges(G, lifted, 1);
  if (above) {
    throw new SplineError(
      `Lemma 3.8 lifts between powers of one prime, and this does not lift: ${describeFailure(G, above)}`
    );
  }
  return mark("vector", G, lifted);
}

/** Names grouped by root, where a root is the first of its group. */
export function groupsOf<T>(G: AnyGraph<T>, root: Int32Array): Name[][] {
  const groups = new Map<number, Name[]>();
  root.forEach((r, v) => (r === v ? groups.set(v, [G.vertices[v]]) : groups.get(r)!.push(G.vertices[v])));
  return mark("groups", G, [...groups.values()]);
}

export function needModulus<T>(G: Graph<T>, caller: string): void {
  tablesOf(G);
  needDomain(G.ring, caller);
  if (isZero(G.ring, G.modulus))
    throw new MissingModulus(`${caller} needs a modulus, and this graph has none; give it one, such as modulus: 12`);
}

function onlyFactor<T>(G: Graph<T>, caller: string): Factor<T> {
  needModulus(G, caller);
  const {factors} = decompose(G);
  if (factors.length === 1) return factors[0];
  throw new SplineError(
    `${caller} needs a prime power as the modulus, not ${G.ring.format(G.modulus)}; reduce the graph to one first`
  );
}
