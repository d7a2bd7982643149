import {type AnyGraph, type Graph, tablesOf} from "../graph/graph.js";
import type {Tables} from "../graph/tables.js";
import {isZero, keyOf, power} from "../rings/arithmetic.js";
import {type CoprimeFactor, coprimeFactors} from "../rings/coprime.js";
import {idealsOf, needDomain} from "../rings/ideals.js";
import {heavyCheckpoint, stage} from "../support/interrupt.js";
import {cached} from "../support/lists.js";
import {bucketStarts} from "./buckets.js";
import {flatten, separate, singletons, union} from "./union-find.js";

/** A prime, or a coprime factor that stands in for one, and the edges that it divides. */
export interface Factor<T> {
  base: T;
  /** Its exponent in the modulus; Infinity over the domain itself. */
  exponent: number;
  /** The labels' ideals that it divides, by their numbers, grouped by its exponent in them. The highest level comes first. */
  levels: {level: number; ideals: number[]}[];
  power(k: number): T;
}

/** A graph taken apart prime by prime. */
export interface Decomposition<T> {
  factors: Factor<T>[];
  /** The number of each label's ideal, or −1 for the zero ideal of the domain. */
  idealOfLabel: number[];
  idealCount: number;
  /** Sorted when first asked for, since the rank does not need it. */
  edges(): EdgeGroups;
}

/** The edges with ideal c have the ends ends[2k] and ends[2k + 1], for start[c] ≤ k < start[c + 1]. */
export interface EdgeGroups {
  start: Int32Array;
  ends: Int32Array;
}

const BATCH = 4096;

const cache = new WeakMap<object, unknown>();

export function decompose<T>(G: Graph<T>): Decomposition<T> {
  tablesOf(G);
  needDomain(G.ring, "working prime by prime");
  const build = (): Decomposition<T> => decomposeBy(G, (ideals) => coprimeFactors(G.ring, ideals));
  return cached(cache, G, () => stage("Finding coprime factors", G, build)) as Decomposition<T>;
}

/** For each vertex, the first vertex that it reaches along edges whose label is 0 modulo m. */
export function zeroRoots<T>(G: AnyGraph<T>, m: T): Int32Array {
  const ideals = idealsOf(G.ring);
  const vanishes = Uint8Array.from(tablesOf(G).labels, (label) => Number(ideals.includes(m, label)));
  const up = singletons(G.vertices.length);
  joinEdges(tablesOf(G), vanishes, up);
  return flatten(up);
}

/** For each factor of the modulus, the number of zero-connected components modulo its whole power (Theorem 4.2). */
export function countComponents<T>(G: Graph<T>): number[] {
  const {factors, idealOfLabel, idealCount} = decompose(G);
  const up = new Int32Array(G.vertices.length);
  const [idealVanishes, labelVanishes] = [new Uint8Array(idealCount), new Uint8Array(idealOfLabel.length)];
  return factors.map(({levels: [highest]}) => {
    idealVanishes.fill(0);
    for (const ideal of highest.ideals) idealVanishes[ideal] = 1;
    for (let label = 0; label < idealOfLabel.length; label++) labelVanishes[label] = idealVanishes[idealOfLabel[label]];
    return up.length - joinEdges(tablesOf(G), labelVanishes, separate(up));
  });
}

/** Joins the ends of the edges whose labels are marked with 1, and returns how many of them joined two sets. */
function joinEdges<T>({from, to, labelOf}: Tables<T>, marks: Uint8Array, up: Int32Array): number {
  heavyCheckpoint();
  if (!marks.includes(1)) return 0;
  let joins = 0;
  // The marked edges are picked out a batch at a time with no branch, since a processor could not predict one.
  const batch = new Int32Array(Math.min(BATCH, from.length));
  for (let first = 0; first < from.length; first += BATCH) {
    let size = 0;
    for (let k = first, end = Math.min(first + BATCH, from.length); k < end; k++) {
      batch[size] = k;
      size += marks[labelOf[k]];
    }
    for (let k = 0; k < size; k++) if (union(up, from[batch[k]], to[batch[k]]) >= 0) joins++;
  }
  return joins;
}

/** `split` finds the coprime factors of the labels' ideals, each of which must have one generator. */
export function decomposeBy<T>(G: AnyGraph<T>, split: (ideals: T[]) => CoprimeFactor<T>[]): Decomposition<T> {
  const {ring: R, modulus: m} = G;
  const {sum, remainder} = idealsOf(R);
  const overDomain = isZero(R, m);

  // The modulus is ideal 0, so that its exponents come out with the labels'.
  const ideals = overDomain ? [] : [m];
  const known = new Map(ideals.map((a) => [keyOf(R, a), 0]));
  const idealOfLabel = tablesOf(G).labels.map((label) => {
    const generator = overDomain ? R.normalize(label) : sum(m, remainder(label, m));
    if (isZero(R, generator)) return -1;
    return cached(known, keyOf(R, generator), () => ideals.push(generator) - 1);
  });

  const factors = split(ideals).map(({base, exponents}): Factor<T> => {
    const powers = [R.one, base];
    const levels = byLevel(exponents);
    return {
      base,
      exponent: overDomain ? Infinity : levels[0].level,
      levels,
      power: (k) => (powers[k] ??= power(R, base, k))
    };
  });
  let edges: EdgeGroups | undefined;
  const idealCount = ideals.length;
  return {factors, idealOfLabel, idealCount, edges: () => (edges ??= groupEdges(G, idealOfLabel, idealCount))};
}

function byLevel<T>(exponents: CoprimeFactor<T>["exponents"]): Factor<T>["levels"] {
  const groups = new Map<number, number[]>();
  for (const [ideal, level] of exponents) cached(groups, level, () => []).push(ideal);
  return Array.from(groups, ([level, ideals]) => ({level, ideals})).sort((a, b) => b.level - a.level);
}

/** Sorts the edges by their ideals. Those of the zero ideal are contracted: each vertex is replaced by its root. */
function groupEdges<T>(G: AnyGraph<T>, idealOfLabel: number[], count: number): EdgeGroups {
  const {from, to, labelOf} = tablesOf(G);
  const idealOf = new Int32Array(from.length);
  for (let k = 0; k < from.length; k++) idealOf[k] = idealOfLabel[labelOf[k]];
  const start = bucketStarts(idealOf, count);
  // The ends are copied in the edges' own order. Going through an index would miss the cache at every edge.
  const next = start.slice();
  const ends = new Int32Array(2 * start[count]);
  for (let k = 0; k < from.length; k++) {
    if (idealOf[k] < 0) continue;
    const place = 2 * next[idealOf[k]]++;
    ends[place] = from[k];
    ends[place + 1] = to[k];
  }
  if (start[count] === from.length) return {start, ends};
  const root = zeroRoots(G, G.ring.zero);
  return {start, ends: ends.map((v) => root[v])};
}
