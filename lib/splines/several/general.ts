/** The general route, by Gröbner bases. It needs nothing of the labels or the modulus. */
import type {PolynomialGraph} from "../../graph/graph.js";
import {type Order, type Turn, type Vector, Groebner, vectorDegree} from "../../modules/groebner.js";
import {dividesMonomial} from "../../modules/monomials.js";
import type {Multivariate} from "../../modules/multivariate.js";
import {ONE, isEmpty} from "../../modules/terms.js";
import {leadingIndex} from "../check.js";
import {type Cone, modulusVectors, unitVector} from "./cone.js";

/** A minimum generating set of the cone, by rising degree, as splines of the graph. */
export function coneGenerators(cone: Cone): Multivariate[][] {
  const {graph, cycles, roots, space} = cone;
  const n = graph.vertices.length;
  const relations = cone
    .sums(true)
    .complete()
    .relations.map((vector) => vector.slice(cycles.length));
  const zeros = modulusVectors(cone.modulus, n);
  const given = [...zeros, ...roots.map((v) => unitVector(n, v, ONE)), ...relations];
  const needed: Vector[] = [];
  const module = new Groebner(space, {width: n, first: "term"}, given);
  module.onTurn = ({source, member}) => {
    if (member && "given" in source && source.given >= zeros.length) needed.push(member.vector);
  };
  module.complete(given.reduce((most, vector) => Math.max(most, vectorDegree(space, vector)), 0));
  return needed
    .map((differences) => ({degree: vectorDegree(space, differences), f: tidied(graph, cone.valuesOf(differences))}))
    .filter(({f}) => leadingIndex(graph, f) >= 0)
    .sort((a, b) => a.degree - b.degree || leadingIndex(graph, a.f) - leadingIndex(graph, b.f))
    .map(({f}) => f);
}

/** What some vectors generate, together with the multiples of the modulus. */
export function spanOf(
  G: PolynomialGraph,
  vectors: readonly (readonly Multivariate[])[],
  first: Order["first"] = "term"
): Groebner {
  const R = G.ring;
  const n = G.vertices.length;
  return new Groebner(R.space, {width: n, first}, [
    ...modulusVectors(R.basisOf(G.modulus), n),
    ...vectors.map((f) => R.cleared(f))
  ]);
}

/** The reduced Gröbner basis, less the rows whose leading terms the modulus accounts for. */
export function hermiteRows(
  G: PolynomialGraph,
  generators: readonly Multivariate[][],
  onTurn?: (turn: Turn) => void
): Multivariate[][] {
  const R = G.ring;
  const leads = R.basisOf(G.modulus).map(({keys}) => R.space.monomials.exponents(keys[0]));
  const module = Object.assign(spanOf(G, generators, "position"), {onTurn});
  return module
    .complete()
    .reduced()
    .filter(({exponents}) => !leads.some((lead) => dividesMonomial(lead, exponents)))
    .map(({vector}) => R.monicVector(vector));
}

/** Drops generators, the last first, until none is a combination of the others. No fewer than `least` can generate. */
export function irredundant(
  G: PolynomialGraph,
  generators: readonly Multivariate[][],
  least: number
): Multivariate[][] {
  let kept = [...generators];
  for (const f of generators.toReversed()) {
    if (kept.length <= least) break;
    const others = kept.filter((other) => other !== f);
    if (spanOf(G, others).complete().contains(G.ring.cleared(f))) kept = others;
  }
  return kept;
}

/** Reduced by the modulus, and monic. */
export function tidied({ring: R, modulus}: PolynomialGraph, vector: Vector): Multivariate[] {
  return R.monicVector(
    R.cleared(vector.map((terms) => (isEmpty(terms) ? R.zero : R.remainder(R.make(terms), modulus))))
  );
}
