/** The public names. Each function is `checked`: it warns of options that its listed parameters have no place for. */
import * as exercises from "./exercises/exercise.js";
import * as macaulay2 from "./formats/macaulay2.js";
import * as readers from "./formats/parse.js";
import * as writers from "./formats/write.js";
import * as action from "./geometry/dot-action.js";
import * as gkm from "./geometry/gkm.js";
import * as integrals from "./geometry/integrate.js";
import {weyl} from "./geometry/weyl.js";
import {families as shapes} from "./graph/families.js";
import * as graphs from "./graph/graph.js";
import * as quotients from "./graph/reduce.js";
import * as dual from "./meshes/dual.js";
import * as homology from "./meshes/homology.js";
import * as schumaker from "./meshes/schumaker.js";
import * as spaces from "./meshes/spaces/space.js";
import * as splits from "./meshes/split.js";
import {maker} from "./render/jupyter.js";
import * as svg from "./render/svg.js";
import * as tikz from "./render/tikz.js";
import * as tex from "./render/to-tex.js";
import * as named from "./rings/named.js";
import * as bases from "./splines/basis-steps.js";
import * as vectors from "./splines/check.js";
import * as components from "./splines/components.js";
import * as determinants from "./splines/determinant.js";
import * as judging from "./splines/judge.js";
import * as multivariateSteps from "./splines/multivariate/steps.js";
import * as solver from "./splines/splines.js";
import * as steps from "./splines/steps.js";
import {checked} from "./support/checked.js";
import * as interrupt from "./support/interrupt.js";

const LIMIT = ["timeout", "onProgress"];
const LABELLING = ["labels", "modulus", "ring"];

export {SplineError} from "./support/errors.js";
export {limits} from "./support/limits.js";
export {Interrupted} from "./support/interrupt.js";
export const interruptible = checked("interruptible", interrupt.interruptible, "work", LIMIT);
export type {Limit, Progress} from "./support/interrupt.js";

export const domain = checked("domain", named.domain, "ring");
export type {RingElement} from "./rings/named.js";
export type {Domain, Value} from "./rings/domain.js";
export type {Ring} from "./rings/ring.js";
export type {Gaussian} from "./rings/gaussian.js";
export type {Polynomial} from "./rings/polynomial.js";

/** An edge-labelled graph over a ring, or over the ring modulo `modulus`. */
export const graph = maker("graph", graphs.graph, "spec");

/** The dual graph of a mesh in the plane or in space. */
export const meshGraph = maker("meshGraph", dual.meshGraph, "mesh");

/** Standard graphs on the vertices 1, …, n, and the graphs of flag varieties, Grassmannians and Hessenberg varieties. */
export const families = Object.freeze({
  path: maker("families.path", shapes.path, "n", LABELLING),
  cycle: maker("families.cycle", shapes.cycle, "n", LABELLING),
  star: maker("families.star", shapes.star, "n", LABELLING),
  wheel: maker("families.wheel", shapes.wheel, "n", LABELLING),
  complete: maker("families.complete", shapes.complete, "n", LABELLING),
  grid: maker("families.grid", shapes.grid, "rows", "columns", LABELLING),
  random: maker("families.random", shapes.random, "n", [...LABELLING, "edges", "seed"]),
  flag: maker("families.flag", gkm.flag, "n"),
  grassmannian: maker("families.grassmannian", gkm.grassmannian, "k", "n"),
  hessenberg: maker("families.hessenberg", gkm.hessenberg, "h"),
  weyl: maker("families.weyl", weyl, "type")
});

export type {Edge, Graph, GraphSpec, PolynomialGraph, Positions} from "./graph/graph.js";
export type {Name} from "./graph/names.js";
export const reduce = checked("reduce", quotients.reduce, "G", "modulus");
export const writeGraph = checked("writeGraph", writers.writeGraph, "G", "format");
export type {GraphFormat} from "./formats/write.js";

export const splines = checked("splines", solver.splines, "G", LIMIT);
export type {Splines} from "./splines/splines.js";
export type {Powers} from "./splines/count.js";
export const failingEdges = checked("failingEdges", vectors.failingEdges, "G", "f");
export const isSpline = checked("isSpline", vectors.isSpline, "G", "f");
export const multiply = checked("multiply", vectors.multiply, "G", "f", "g");
export const support = checked("support", vectors.support, "G", "f");
export type {Failure} from "./splines/check.js";
export const alwaysEqual = checked("alwaysEqual", components.alwaysEqual, "G");
export const componentSpline = checked("componentSpline", components.componentSpline, "G", "vertex");
export const lift = checked("lift", components.lift, "G", "f", "modulus");
export const primePowers = checked("primePowers", components.primePowers, "G");
export const zeroComponents = checked("zeroComponents", components.zeroComponents, "G", "modulus");
export type {PrimePower} from "./splines/components.js";
export const gluingSteps = checked("gluingSteps", steps.gluingSteps, "G", ["pairing"]);
export const liftingSteps = checked("liftingSteps", steps.liftingSteps, "G");
export type {GluingStep, LiftingStep, Pairing} from "./splines/steps.js";
export const basisSteps = checked("basisSteps", bases.basisSteps, "G", ["asPrinted"]);
export const shrinkBasis = checked("shrinkBasis", bases.shrinkBasis, "G", "basis");
export type {BasisStep, BasisSteps} from "./splines/basis-steps.js";
export const judge = checked("judge", judging.judge, "G", "vectors");
export const minimumCriterion = checked("minimumCriterion", judging.minimumCriterion, "G", "vectors");
export type {Criterion, Judgement, PolynomialJudgement} from "./splines/judge.js";
export const determinantCriterion = checked("determinantCriterion", determinants.determinantCriterion, "G", "vectors");
export type {DeterminantCriterion} from "./splines/determinant.js";

export const toTex = checked("toTex", tex.toTex, "value", "G");
export const toSvg = checked("toSvg", svg.toSvg, "G", ["values", "groups"]);
export const toTikz = checked("toTikz", tikz.toTikz, "G", ["values"]);
export const toMacaulay2 = checked("toMacaulay2", macaulay2.toMacaulay2, "G");

export type {Ideal, Multivariate} from "./rings/multivariate/polynomial.js";
export type {PolynomialRing} from "./rings/multivariate/ring.js";
export type {Mesh} from "./meshes/complex.js";
export type {PolynomialSplines} from "./splines/multivariate/splines.js";
export type {HilbertSeries} from "./splines/multivariate/hilbert.js";
export type {FlowUpSteps, GroebnerSteps} from "./splines/multivariate/steps.js";

/** Schumaker's lower bound on the dimension of the splines of degree at most `degree` on a triangulated disc. */
export const schumakerBound = checked("schumakerBound", schumaker.schumakerBound, "mesh", "degree");
/** The dimensions of the homology of a mesh's Billera–Schenck–Stillman complex, by index and then by degree. */
export const splineHomology = checked("splineHomology", homology.splineHomology, "mesh", "degree");
/** The splines of bounded degree on a mesh: their dimension, a local basis, determining sets and interpolation. */
export const splineSpace = maker("splineSpace", spaces.splineSpace, "mesh", ["degree", ...LIMIT]);
export type {Interpolant, SpaceOptions, SplineSpace} from "./meshes/spaces/space.js";
export type {Coefficient} from "./meshes/spaces/bezier-system.js";
export type {Datum} from "./meshes/spaces/data.js";
/** Splits each triangle of a mesh into three, for Clough and Tocher's element, or six, for Powell and Sabin's. */
export const splitMesh = checked("splitMesh", splits.splitMesh, "mesh", "kind");
/** The paper's gluing in several variables, row by row, until each row finishes or sticks. */
export const flowUpSteps = checked("flowUpSteps", multivariateSteps.flowUpSteps, "G");
/** Buchberger's algorithm on the way to the Hermite form, in several variables. */
export const groebnerSteps = checked("groebnerSteps", multivariateSteps.groebnerSteps, "G");
/** How permutations act on the splines of `families.hessenberg(h)` modulo the variables, degree by degree. */
export const dotAction = checked("dotAction", action.dotAction, "h");
export type {DotAction} from "./geometry/dot-action.js";
/** The sum over the vertices of a spline's value divided by the product of the signed weights there. */
export const integrate = checked("integrate", integrals.integrate, "G", "f", ["weights"]);

export {exerciseKinds} from "./exercises/exercise.js";
export type {Exercise, ExerciseKind, ExerciseOptions, PolynomialExerciseKind} from "./exercises/exercise.js";
export type {InputFormat, Note} from "./formats/notes.js";
export type {Reading} from "./formats/parse.js";

/** Reads a graph from text or bytes in any supported format, which is told from the content. */
export const parseGraph = maker("parseGraph", readers.parseGraph, "input", "options");

/**
 * A problem on a given graph or mesh, or else on a random graph. Its `check` accepts every correct answer, explains a
 * wrong or unreadable one, and does not throw.
 */
export const exercise = maker("exercise", exercises.exercise, "kind", "options");
