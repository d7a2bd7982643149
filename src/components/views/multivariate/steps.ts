/** The steppers for graphs over a ring in several variables. */
import type {Name, PolynomialGraph} from "../../../../lib/index.js";
import {determinantWalk} from "../../models/steps/multivariate/determinant.js";
import {expansionWalk} from "../../models/steps/multivariate/expansion.js";
import {flowUpWalk} from "../../models/steps/multivariate/flow-up.js";
import {stepsOn} from "./suited.js";

export function showGluing(G: PolynomialGraph): HTMLElement {
  return stepsOn(G, "gluing", () => flowUpWalk(G));
}

export function showDeterminant(G: PolynomialGraph, vectors?: readonly (readonly unknown[])[]): HTMLElement {
  return stepsOn(G, "determinant", () => determinantWalk(G, vectors));
}

export function showExpansion(G: PolynomialGraph, factors: readonly Name[]): HTMLElement {
  const indices = (): number[] => factors.map((name) => G.indexOf(name));
  return stepsOn(G, "expansion", () => expansionWalk(G, indices()));
}
