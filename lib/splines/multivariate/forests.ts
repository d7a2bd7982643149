import {type PolynomialGraph, tablesOf} from "../../graph/graph.js";
import {isZero, power} from "../../rings/arithmetic.js";
import {coprimeBase} from "../../rings/multivariate/coprime.js";
import {Ideal, type Multivariate} from "../../rings/multivariate/polynomial.js";
import type {Ring} from "../../rings/ring.js";
import {groupEdges, zeroRoots} from "../decomposition.js";
import {mergeForest} from "../forest.js";
import {singletons} from "../union-find.js";

/** f[vertex] ≡ f[parent] modulo `modulus`. */
export interface Link {
  parent: number;
  modulus: Multivariate;
  /** The factor whose forest this is. The modulus is a power of it. */
  base: Multivariate;
}

/** Whether each label is one polynomial and there is no modulus, so that the paper's merge forests apply. */
export function hasForests(G: PolynomialGraph): boolean {
  return isZero(G.ring, G.modulus) && tablesOf(G).labels.every((label) => !(G.ring.normalize(label) instanceof Ideal));
}

/** For each vertex, its links in all the merge forests. Their moduli are monic and coprime, or else there is one, which is 0. */
export function forestLinks(G: PolynomialGraph): Link[][] {
  const tables = tablesOf(G);
  const R = G.ring;
  const distinct = new Map<string, {index: number; label: Multivariate}>();
  const idealOfLabel = tables.labels.map((given) => {
    const label = R.normalize(given) as Multivariate;
    if (isZero(R, label)) return -1;
    if (!distinct.has(String(label))) distinct.set(String(label), {index: distinct.size, label});
    return distinct.get(String(label))!.index;
  });
  const edges = groupEdges(G, idealOfLabel, distinct.size);
  const root = zeroRoots(G, R.zero);

  const links = Array.from(root, (parent, v): Link[] =>
    parent === v ? [] : [{parent, modulus: R.zero, base: R.zero}]
  );
  const up = singletons(root.length);
  for (const {base, exponents} of coprimeBase(
    R,
    Array.from(distinct.values(), ({label}) => label)
  )) {
    const powers = [R.one, base];
    const raised = (k: number): Multivariate => (powers[k] ??= power(R as Ring<Multivariate>, base, k));
    const factor = {base, exponent: Infinity, ideals: exponents.sort((a, b) => b[1] - a[1]), power: raised};
    mergeForest(edges, factor, up, (v, parent, level) => links[v].push({parent, modulus: raised(level), base}));
  }
  return links;
}
