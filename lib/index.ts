export {SplineError} from "./errors.js";
export {limits} from "./limits.js";
export {Interrupted, interruptible} from "./interrupt.js";
export type {Limit, Progress} from "./interrupt.js";

export {domain} from "./rings/named.js";
export type {RingElement} from "./rings/named.js";
export type {Domain, Value} from "./rings/domain.js";
export type {Gaussian} from "./rings/gaussian.js";
export type {Polynomial} from "./rings/polynomial.js";

export {exercise, families, graph, parseGraph} from "./makers.js";
export type {Edge, Graph, GraphSpec, Positions} from "./graph/graph.js";
export type {Name} from "./graph/names.js";
export {reduce} from "./graph/reduce.js";
export type {Reading} from "./formats/parse.js";
export type {InputFormat, Note} from "./formats/notes.js";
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
export type {Criterion, Judgement} from "./splines/judge.js";

export {toTex} from "./render/to-tex.js";
export {toSvg} from "./render/svg.js";
export {toTikz} from "./render/tikz.js";
export {toMacaulay2} from "./formats/macaulay2.js";

export {exerciseKinds} from "./exercises/exercise.js";
export type {Exercise, ExerciseKind, ExerciseOptions} from "./exercises/exercise.js";
