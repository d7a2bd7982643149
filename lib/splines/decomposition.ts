import {type AnyGraph, type Graph, tablesOf} from "../graph/graph.js";
import type {Tables} from "../graph/tables.js";
import {heavyCheckpoint, stage} from "../support/interrupt.js";
import {gcd, isZero, keyOf, mod, power} from "../rings/arithmetic.js";
import {coprimeFactors} from "../rings/coprime.js";
import {idealsOf, needDomain} from "../rings/ideals.js";
import {bucketStarts} from "./buckets.js";
import {flatten, singletons, union} from "./union-find.js";

/** A prime, or a coprime factor that stands in for one, and the edges that it divides. */
export interface Factor<T> {
  base: T;
  /** Its exponent in the modulus; Infinity over the domain itself. */
  exponent: number;
  /** The ideals that it divides and its exponent in each, highest first. */
  ideals: [ideal: number, exponent: number][];
  power(k: number): T;
}

/** A graph taken apart prime by prime. The edges with ideal c have the ends ends[2k], ends[2k + 1], for start[c] ≤ k < start[c + 1]. */
export interface Decomposition<T> {
  factors: Factor<T>[];
  start: Int32Array;
  ends: Int32Array;
}

const cache = new WeakMap<object, unknown>();

export function decompose<T>(G: Graph<T>): Decomposition<T> {
  if (!cache.has(G))
    cache.set(
      G,
      stage("Finding coprime factors", G, () => build(G))
    );
  return cache.get(G) as Decomposition<T>;
}

/** For each vertex, the first vertex that it reaches along edges whose label is 0 modulo m. */
export function zeroRoots<T>(G: AnyGraph<T>, m: T): Int32Array {
  heavyCheckpoint();
  const {from, to, labels, labelOf} = tablesOf(G);
  const ideals = idealsOf(G.ring);
  const vanishes = labels.map((label) => ideals.includes(m, label));
  const up = singletons(G.vertices.length);
  if (vanishes.includes(true))
    for (let k = 0; k < from.length; k++) if (vanishes[labelOf[k]]) union(up, from[k], to[k]);
  return flatten(up);
}

function build<T>(G: Graph<T>): Decomposition<T> {
  const tables = tablesOf(G);
  const {ring: R, modulus: m} = G;
  needDomain(R, "working prime by prime");
  const overDomain = isZero(R, m);

  // The modulus is ideal 0, so that its exponents come out with the labels'.
  const ideals = overDomain ? [] : [m];
  const known = new Map(ideals.map((a) => [keyOf(R, a), 0]));
  const idealOfLabel = tables.labels.map((label) => {
    const generator = overDomain ? R.normalize(label) : gcd(R, m, mod(R, label, m));
    if (isZero(R, generator)) return -1;
    const key = keyOf(R, generator);
    if (!known.has(key)) known.set(key, ideals.push(generator) - 1);
    return known.get(key)!;
  });

  const {start, ends} = groupEdges(tables, idealOfLabel, ideals.length);
  if (ends.length < 2 * tables.from.length) {
    // Over the domain, edges labelled 0 are contracted: each vertex is replaced by its root.
    const root = zeroRoots(G, m);
    for (let k = 0; k < ends.length; k++) ends[k] = root[ends[k]];
  }

  const factors = coprimeFactors(R, ideals).map(({base, exponents}): Factor<T> => {
    const powers = [R.one, base];
    exponents.sort((a, b) => b[1] - a[1]);
    return {
      base,
      exponent: overDomain ? Infinity : exponents[0][1],
      ideals: exponents,
      power: (k) => (powers[k] ??= power(R, base, k))
    };
  });
  return {factors, start, ends};
}

/** Reads the edges once, in order; going through an index would miss the cache at every edge. */
export function groupEdges<T>(
  {from, to, labelOf}: Tables<T>,
  idealOfLabel: number[],
  count: number
): {start: Int32Array; ends: Int32Array} {
  const idealOf = new Int32Array(from.length);
  for (let k = 0; k < from.length; k++) idealOf[k] = idealOfLabel[labelOf[k]];
  const start = bucketStarts(idealOf, count);
  const next = start.slice();
  const ends = new Int32Array(2 * start[count]);
  for (let k = 0; k < from.length; k++) {
    if (idealOf[k] < 0) continue;
    const place = 2 * next[idealOf[k]]++;
    ends[place] = from[k];
    ends[place + 1] = to[k];
  }
  return {start, ends};
}
