/** Sets each kind of exercise on a given graph, or says why it does not fit. Whether it fits does not depend on the seed. */
import type {Graph, PolynomialGraph} from "../graph/graph.js";
import {displayNames} from "../graph/names.js";
import {shownText} from "../graph/shown.js";
import {graphRingText} from "../graph/summary.js";
import type {Mesh} from "../meshes/complex.js";
import {hasBoundaryCondition} from "../meshes/constraints.js";
import {compact} from "../render/drawing.js";
import {isDomain, idealsOf} from "../rings/ideals.js";
import type {Multivariate} from "../rings/multivariate/polynomial.js";
import {splines} from "../splines/splines.js";
import {SplineError} from "../support/errors.js";
import {watch} from "../support/interrupt.js";
import type {Random} from "../support/random.js";
import {listed} from "../support/words.js";
import {askForADeterminingSet} from "./bezier/determining.js";
import {askTheHeight} from "./bezier/height.js";
import {askToJoin} from "./bezier/join.js";
import {checkTriangles} from "./bezier/net.js";
import {type AnyKind, KINDS} from "./kinds.js";
import {askTheDeterminant} from "./multivariate/determinant.js";
import {askTheDimension} from "./multivariate/dimension.js";
import {givePolynomialGenerators, giveThePolynomialRank} from "./multivariate/generating.js";
import type {PolynomialProblem} from "./multivariate/problem.js";
import {askForARow} from "./multivariate/row.js";
import {askForAClass, askForACoefficient} from "./multivariate/schubert.js";
import {askAboutAStar, askTheSmoothness} from "./multivariate/surfaces.js";
import * as needs from "./needs.js";
import {type Given, type Problem, checkLength, edgeName} from "./problem.js";
import {askToMove} from "./symmetry/action.js";
import {staircaseOf} from "./symmetry/orderings.js";
import {askTheTrace} from "./symmetry/trace.js";

interface Fit {
  needs: needs.Need[];
  /** True if the problem shows a mesh's control points, and makes no use of its dual graph. */
  isOnNet?: boolean;
  set(G: Graph<unknown>, random: Random, given: Given): Problem<unknown>;
}

const GLUING = [needs.severalVariables, needs.noModulus, needs.singleLabels, needs.anEdge];
/** A limit on the library's work, counted in calls of a watcher so that it is the same on every machine. */
const MOST_WORK = 5_000;

const FITS: Record<AnyKind, Fit> = {
  spline: {needs: [needs.anEdge], set: KINDS.spline.set},
  complete: {needs: [needs.anEdge], set: KINDS.complete.set},
  reduce: {needs: [needs.principal, needs.anEdge], set: KINDS.reduce.set},
  components: {needs: [], set: KINDS.components.set},
  rank: {
    needs: [needs.countableRank],
    set: (G, random) => (isDomain(G.ring) ? KINDS.rank.set : giveThePolynomialRank)(G, random)
  },
  generators: {
    needs: [needs.fewVertices, needs.shortGenerators],
    set: (G, random) => (isDomain(G.ring) ? KINDS.generators.set : givePolynomialGenerators)(G, random)
  },
  multiply: {
    needs: [needs.fewVertices, needs.noVariableLikeAGenerator, needs.shortGenerators],
    set: KINDS.multiply.set
  },
  build: {needs: [needs.principal, needs.fewVertices, needs.anEdge, needs.onePiece], set: KINDS.build.set},
  row: {needs: [...GLUING, needs.fewVertices], set: polynomial(askForARow)},
  determinant: {
    needs: [needs.noModulus, needs.singleLabels, needs.fewVertices, needs.squareBasis],
    set: askTheDeterminant
  },
  dimension: {
    needs: [needs.polynomials, needs.overAField, needs.noModulus, needs.singleLabels],
    set: polynomial((G, random, given) => askTheDimension(G, given.degree ?? someDegree(G, random)))
  },
  smoothness: {needs: [needs.severalVariables, needs.overAField, needs.noModulus], set: polynomial(askTheSmoothness)},
  star: {
    needs: [],
    set: polynomial((G, random, {mesh, degree}) => {
      if (!mesh) throw new SplineError("it needs a mesh of triangles with one interior point");
      return askAboutAStar(G, mesh, degree ?? someDegree(G, random));
    })
  },
  class: {needs: [needs.overAField, ...GLUING], set: polynomial(askForAClass)},
  coefficient: {needs: [needs.overAField, ...GLUING], set: polynomial(askForACoefficient)},
  height: onNet((mesh, degree, random) => askTheHeight(mesh, degree ?? 2, random)),
  join: onNet(askToJoin),
  determining: onNet(askForADeterminingSet),
  action: {needs: [staircaseOf, needs.fewVertices], set: polynomial(askToMove)},
  trace: {needs: [staircaseOf, needs.fewVertices], set: polynomial(askTheTrace)}
};

export function onGivenGraph(kind: AnyKind, given: Given, random: Random): Problem<unknown> {
  const {graph: G, mesh} = given;
  if (G.vertices.length === 0) throw new SplineError("it needs a vertex");
  needs.handySize(G);
  if (!FITS[kind].isOnNet) checkGraph(given);
  let work = 0;
  const unwatch = watch(() => {
    if (++work > MOST_WORK) throw new SplineError("it takes too much computing to be worked by hand");
  });
  try {
    for (const need of FITS[kind].needs) need(G);
    return {...withFullTexts(FITS[kind].set(G, random, given)), mesh};
  } finally {
    unwatch();
  }
}

function checkGraph({graph: G, mesh}: Given): void {
  if (mesh && hasBoundaryCondition(mesh))
    throw new SplineError("it is set on the dual graph, which cannot hold a boundary condition");
  needs.distinctNames(G);
  checkLength(G, [G.modulus, ...G.edges.map(([, , label]) => label)], "a label or the modulus");
  if (idealsOf(G.ring).includes(G.modulus, G.ring.one))
    throw new SplineError(`in ${graphRingText(G)} every value is 0, so there is nothing to ask`);
}

function onNet(ask: (mesh: Mesh, degree: number | undefined, random: Random) => Problem<unknown>): Fit {
  const set: Fit["set"] = (_G, random, {mesh, degree}) => {
    if (!mesh) throw new SplineError("it needs a mesh of triangles");
    checkTriangles(mesh);
    return ask(mesh, degree, random);
  };
  return {needs: [], isOnNet: true, set};
}

function polynomial(ask: (G: PolynomialGraph, random: Random, given: Given) => PolynomialProblem): Fit["set"] {
  return (G, random, given) => ({...ask(needs.asPolynomial(G), random, given), graph: G});
}

/** The highest degree of a label, kept between 1 and 6, or one more than that, so that the edges leave some room. */
function someDegree(G: PolynomialGraph, random: Random): number {
  const least = Math.min(6, Math.max(1, ...G.edges.map(([, , label]) => (label as Multivariate).degree)));
  // The higher degree is worked out for every seed, so that all are refused if that is too much work.
  splines(G).dimensions(least + 1);
  return least + random.below(2);
}

/** A picture cuts long labels and values short, so the question gives those in full. */
function withFullTexts(problem: Problem<unknown>): Problem<unknown> {
  const {graph: G, values = [], question, particulars} = problem;
  if (!G) return problem;
  const isCut = (text: string): boolean => compact(text) !== compact(text, Infinity);
  const facts = [
    ...G.edges.flatMap((edge) =>
      isCut(shownText(G, edge[2])) ? `${edgeName(G, edge)} has the label ${shownText(G, edge[2])}` : []
    ),
    ...values.flatMap((value, v) => (isCut(value) ? `${displayNames(G.vertices)[v]} has the value ${value}` : []))
  ];
  if (facts.length === 0) return problem;
  const full = `In full, ${listed(facts)}.`;
  return {...problem, question: `${question} ${full}`, particulars: particulars ? `${particulars} ${full}` : full};
}
