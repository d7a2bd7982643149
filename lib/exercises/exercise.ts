import {type Graph, toModulus, toQuotient} from "../graph/graph.js";
import {isUnit, isZero} from "../rings/arithmetic.js";
import {divisorsOf} from "../rings/divisors.js";
import type {Domain, Value} from "../rings/domain.js";
import {needDomain} from "../rings/ideals.js";
import {notationOf} from "../rings/notation.js";
import {splines} from "../splines/splines.js";
import {SplineError} from "../support/errors.js";
import {type Random, seeded} from "../support/random.js";
import {checkOptions} from "../support/warnings.js";
import {quote} from "../support/words.js";
import {findTheComponents, instructiveModuli} from "./components.js";
import {buildAGraph, giveTheRank} from "./counting.js";
import {giveGenerators, multiplyGenerators} from "./generating.js";
import {completeTheSpline, isThisASpline, reduceTheLabels} from "./labellings.js";
import {finishTheRow, giveTheDeterminant, giveTheDimension} from "./multivariate/gluing.js";
import {completeTheClass, giveTheCoefficient} from "./multivariate/schubert.js";
import {countOnAStar, giveTheSmoothness} from "./multivariate/surfaces.js";
import {type Problem, randomGraph, wrong} from "./problem.js";

/**
 * The kinds that are set on a random graph. A kind's place here affects the problem that a seed gives, so add new kinds
 * at the end.
 */
const KINDS = {
  spline: {set: isThisASpline, vertices: 4, moduli: [12, 18, 20, 30]},
  complete: {set: completeTheSpline, vertices: 4, moduli: [12, 18, 20, 30]},
  reduce: {set: reduceTheLabels, vertices: 4, moduli: [12, 18, 20, 30]},
  components: {set: findTheComponents, vertices: 6, moduli: [12, 18, 30]},
  rank: {set: giveTheRank, vertices: 5, moduli: [12, 18, 30]},
  generators: {set: giveGenerators, vertices: 4, moduli: [6, 8, 9, 12]},
  multiply: {set: multiplyGenerators, vertices: 4, moduli: [8, 16, 27]},
  build: {set: buildAGraph, vertices: 5, moduli: [6, 10, 30]}
};

export type ExerciseKind = keyof typeof KINDS;
export const exerciseKinds = Object.freeze(Object.keys(KINDS) as ExerciseKind[]);

/** The kinds in several variables, which take only a seed. Here too, add new kinds at the end. */
const MULTIVARIATE_KINDS = {
  row: finishTheRow,
  determinant: giveTheDeterminant,
  dimension: giveTheDimension,
  smoothness: giveTheSmoothness,
  star: countOnAStar,
  class: completeTheClass,
  coefficient: giveTheCoefficient
};
export type PolynomialExerciseKind = keyof typeof MULTIVARIATE_KINDS;
/** The seeds of those kinds are offset from here. It is fixed, so that adding to `KINDS` changes none of their problems. */
const MULTIVARIATE_OFFSET = 8;

export interface ExerciseOptions {
  /** The same seed and options give the same problem, in every release. */
  seed?: number;
  /** 0 for the ring itself. By default a small one is picked. */
  modulus?: number | bigint | string;
  ring?: string;
  /** From 3 to 12. */
  vertices?: number;
  /** The labels to draw from; by default the modulus's divisors. */
  labels?: readonly (number | bigint | string)[];
}

export interface Exercise<Kind = ExerciseKind> extends Problem<unknown> {
  kind: Kind;
  seed: number;
}

export type AnyKind = ExerciseKind | PolynomialExerciseKind;

/** A random problem. Its `check` accepts every correct answer, explains a wrong or unreadable one, and does not throw. */
export function exercise<Kind extends AnyKind>(kind: Kind, options: ExerciseOptions = {}): Exercise<Kind> {
  const kinds = [...exerciseKinds, ...Object.keys(MULTIVARIATE_KINDS)];
  if (!kinds.includes(kind)) throw new SplineError(`the exercise ${quote(kind)} is not one of ${kinds.join(", ")}`);
  const {seed = 1} = options;
  // Each kind gets its own random sequence. Otherwise one problem could give away the answer to another with the same
  // seed.
  const isOnRandomGraph = Object.hasOwn(KINDS, kind);
  const offset = isOnRandomGraph
    ? kinds.indexOf(kind)
    : MULTIVARIATE_OFFSET + Object.keys(MULTIVARIATE_KINDS).indexOf(kind);
  const random = seeded(seeded(seed).below(2 ** 31) + offset);
  const problem = isOnRandomGraph
    ? onRandomGraph(kind as ExerciseKind, options, random)
    : inSeveralVariables(kind as PolynomialExerciseKind, options, random);
  return {...problem, kind, seed, check: neverThrowing(problem)};
}

function inSeveralVariables(kind: PolynomialExerciseKind, options: ExerciseOptions, random: Random): Problem<unknown> {
  const other = Object.entries(options).find(([name, value]) => name !== "seed" && value !== undefined);
  if (other)
    throw new SplineError(`the exercise ${quote(kind)} chooses its own graph, so it has no option ${quote(other[0])}`);
  return MULTIVARIATE_KINDS[kind](random) as unknown as Problem<unknown>;
}

function onRandomGraph(kind: ExerciseKind, options: ExerciseOptions, random: Random): Problem<unknown> {
  checkOptions("exercise", options, ["seed", "modulus", "ring", "vertices", "labels"]);
  const {ring = "Z", vertices = KINDS[kind].vertices} = options;
  if (!Number.isInteger(vertices) || vertices < 3 || vertices > 12)
    throw new SplineError(`vertices must be from 3 to 12, not ${quote(vertices)}`);
  const {R, modulus} = toQuotient(ring, options.modulus);
  needDomain(R, "an exercise on a random graph");
  const m = toModulus(R, modulus ?? (notationOf(R).picksModulus ? random.pick(KINDS[kind].moduli) : 0));
  if (isUnit(R, m)) throw new SplineError("an exercise needs a modulus that is not a unit");
  const labels = options.labels ?? defaultLabels(R, m);
  if (labels.length === 0) throw new SplineError("labels must not be empty");

  // A graph whose rank is neither 1 nor the number of vertices makes a better problem. Some rings allow no such graph,
  // so after 40 tries the last one is used.
  let G: Graph<unknown>;
  let attempts = 0;
  do G = randomGraph(vertices, labels, R.name, m, random);
  while (++attempts < 40 && !isInstructive(G, kind));

  return KINDS[kind].set(G, random);
}

function neverThrowing(problem: Problem<unknown>): Exercise["check"] {
  return (answer) => {
    try {
      return answer.trim() === ""
        ? {...wrong(`Type an answer first: ${problem.format}.`), unreadable: true}
        : problem.check(answer);
    } catch (error) {
      if (error instanceof SplineError)
        return {...wrong(`That could not be read: ${error.message}.`), unreadable: true};
      throw error;
    }
  };
}

function isInstructive(G: Graph<unknown>, kind: ExerciseKind): boolean {
  const {rank} = splines(G);
  const varied = new Set(G.edges.map(([, , label]) => G.ring.format(label))).size > 1;
  if (kind === "components") return instructiveModuli(G).length > 0;
  return varied && rank > 1 && (rank < G.vertices.length || !["rank", "build"].includes(kind));
}

function defaultLabels(R: Domain<unknown>, m: unknown): readonly Value<unknown>[] {
  if (isZero(R, m)) return notationOf(R).exerciseLabels;
  const proper = divisorsOf(R, m).filter((d) => !isUnit(R, d) && !R.equals(d, m));
  return proper.length >= 2 ? proper : [...proper, R.one, R.zero];
}
