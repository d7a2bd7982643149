import type {PolynomialGraph} from "../../graph/graph.js";
import type {Multivariate} from "../../modules/multivariate.js";
import {isHomogeneous} from "../../modules/terms.js";
import {leadingIndex} from "../check.js";
import type {Appraisal} from "../judge.js";
import {spanOf} from "./general.js";
import {degreeOfSpline, moduleOf} from "./module.js";

/** Compares what some vectors generate with the splines. */
export function appraise(G: PolynomialGraph, set: Multivariate[][]): Appraisal<Multivariate> {
  const R = G.ring;
  const module = moduleOf(G);
  const generators = module.generators();
  // Vectors that start at different vertices are already a Gröbner basis by position.
  const isFlowUp = new Set(set.map((f) => leadingIndex(G, f))).size === set.length;
  const isForm = (f: Multivariate[]): boolean =>
    f.every((a) => a.degree < 0 || (a.degree === degreeOfSpline(f) && isHomogeneous(R.space, a.numerator)));
  const isGraded = module.cone().isHomogeneous && set.every(isForm);
  const degree = isGraded ? Math.max(...generators.map(degreeOfSpline)) : Infinity;
  const span = spanOf(G, set, isFlowUp ? "position" : "term").complete(degree);
  const {least, most} = module.knowledge();
  return {missed: generators.findLast((f) => !span.contains(R.cleared(f)))?.slice(), least, most};
}
