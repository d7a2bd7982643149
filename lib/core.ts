/** The part of the interface that every lesson loads. */
import {deferred} from "./several.js";

export {SplineError} from "./errors.js";
export {limits} from "./limits.js";
export {Interrupted, interruptible} from "./interrupt.js";
export type {Limit, Progress} from "./interrupt.js";

export {domain} from "./rings/named.js";
export type {RingElement} from "./rings/named.js";
export type {Domain, Value} from "./rings/domain.js";
export type {Ring} from "./rings/ring.js";
export type {Gaussian} from "./rings/gaussian.js";
export type {Polynomial} from "./rings/polynomial.js";

export {families, graph, meshGraph} from "./makers.js";
export type {Edge, Graph, GraphSpec, PolynomialGraph, Positions} from "./graph/graph.js";
export type {Name} from "./graph/names.js";
export {reduce} from "./graph/reduce.js";
export {writeGraph} from "./formats/write.js";
export type {GraphFormat} from "./formats/write.js";

export {splines} from "./splines/splines.js";
export type {Splines} from "./splines/splines.js";
export type {Powers} from "./splines/count.js";
export {failingEdges, isSpline, multiply, support} from "./splines/check.js";
export type {Failure} from "./splines/check.js";
export {alwaysEqual, componentSpline, lift, primePowers, zeroComponents} from "./splines/components.js";
export type {PrimePower} from "./splines/components.js";
export {gluingSteps, liftingSteps} from "./splines/steps.js";
export type {GluingStep, LiftingStep, Pairing} from "./splines/steps.js";
export {basisSteps, shrinkBasis} from "./splines/basis-steps.js";
export type {BasisStep, BasisSteps} from "./splines/basis-steps.js";
export {judge, minimumCriterion} from "./splines/judge.js";
export type {Criterion, Judgement, PolynomialJudgement} from "./splines/judge.js";
export {determinantCriterion} from "./splines/determinant.js";
export type {DeterminantCriterion} from "./splines/determinant.js";

export {toTex} from "./render/to-tex.js";
export {toSvg} from "./render/svg.js";
export {toTikz} from "./render/tikz.js";
export {toMacaulay2} from "./formats/macaulay2.js";

export type {Ideal, Multivariate} from "./modules/multivariate.js";
export type {PolynomialRing} from "./modules/polynomial-ring.js";
export type {Mesh} from "./graph/mesh/complex.js";
export type {PolynomialSplines} from "./splines/several/splines.js";
export type {HilbertSeries} from "./splines/several/hilbert.js";
export type {FlowUpSteps, GroebnerSteps} from "./splines/several/steps.js";

/** Schumaker's lower bound on the dimension of the splines of degree at most `degree` on a triangulated disc. */
export const schumakerBound = deferred("schumakerBound");
/** The paper's gluing in several variables, row by row, until each row finishes or sticks. */
export const flowUpSteps = deferred("flowUpSteps");
/** Buchberger's algorithm on the way to the Hermite form, in several variables. */
export const groebnerSteps = deferred("groebnerSteps");
