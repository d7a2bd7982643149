/** All that the rest of the library asks of the code for several variables; see several.ts. */
import {severalSetters} from "./exercises/several/kinds.js";
import {flag, grassmannian, hessenberg} from "./geometry/gkm.js";
import type {PolynomialGraph} from "./graph/graph.js";
import {meshGraph} from "./meshes/dual.js";
import {schumakerBound} from "./meshes/schumaker.js";
import type {Limit} from "./support/interrupt.js";
import {PolynomialRing} from "./rings/multivariate/ring.js";
import {inOneVariable} from "./splines/several/one-variable.js";
import {appraise} from "./splines/several/span.js";
import {PolynomialSplines} from "./splines/several/splines.js";
import {flowUpSteps, groebnerSteps} from "./splines/several/steps.js";

export const severalVariables = {
  ring: (p: bigint, variables: readonly string[]): PolynomialRing => new PolynomialRing(p, variables),
  splines: (G: PolynomialGraph, limit: Limit): PolynomialSplines => new PolynomialSplines(G, limit),
  appraise,
  flag,
  flowUpSteps,
  grassmannian,
  groebnerSteps,
  hessenberg,
  inOneVariable,
  meshGraph,
  schumakerBound,
  setters: severalSetters
};
