/** All that the rest of the library asks of the code for several variables; see several.ts. */
import {severalSetters} from "./exercises/multivariate/kinds.js";
import {flag, grassmannian, hessenberg} from "./geometry/gkm.js";
import type {PolynomialGraph} from "./graph/graph.js";
import {meshGraph} from "./meshes/dual.js";
import {schumakerBound} from "./meshes/schumaker.js";
import type {Limit} from "./support/interrupt.js";
import {PolynomialRing} from "./rings/multivariate/ring.js";
import {inOneVariable} from "./splines/multivariate/one-variable.js";
import {appraise} from "./splines/multivariate/span.js";
import {PolynomialSplines} from "./splines/multivariate/splines.js";
import {flowUpSteps, groebnerSteps} from "./splines/multivariate/steps.js";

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
