import {type AnyGraph, type Graph, type PolynomialGraph, tablesOf, toVectors} from "../graph/graph.js";
import {type Name, displayNames} from "../graph/names.js";
import {shownText} from "../graph/shown.js";
import {divides, gcd, isUnit, isZero} from "../rings/arithmetic.js";
import type {Value} from "../rings/domain.js";
import {isDomain, needDomain} from "../rings/ideals.js";
import type {Multivariate} from "../rings/multivariate/polynomial.js";
import {checkMatrix} from "../support/limits.js";
import {counted, shorten} from "../support/words.js";
import {type Failure, brokenEdges, describeFailure, leadingIndex} from "./check.js";
import {appraiseMultivariate, membershipIn} from "./multivariate/span.js";
import type {Appraisal} from "./presentation.js";
import {TriangularSpan} from "./span.js";
import {splines} from "./splines.js";

/** Which properties a set of vectors has, with a witness for each that it lacks. Vectors are counted from 0. */
export interface Judgement<T> {
  areSplines: boolean;
  /** They are splines, and every spline is a combination of them. */
  generates: boolean;
  /** They generate, and are no more than the rank (Definition 2.9). */
  minimum: boolean;
  /** They are nonzero splines that start at different vertices (Definition 2.6), in whatever order they are listed. */
  flowUp: boolean;
  rank: number;
  /** The first failing edge of each vector that is no spline. */
  failures: (Failure<T> & {vector: number})[];
  /** A spline that is no combination of the vectors. */
  missed?: T[];
  /** Two vectors that start at one vertex; or one vector, and no vertex, when it is zero. */
  clash?: {vectors: number[]; vertex?: Name};
  /** The witnesses in words, with vectors counted from 1. */
  reasons: Partial<Record<"areSplines" | "generates" | "minimum" | "flowUp", string>>;
}

/** In several variables the rank may be unproved, and with it whether a set is minimum. */
export type PolynomialJudgement = Omit<Judgement<Multivariate>, "minimum" | "rank"> & {
  minimum: boolean | undefined;
  rank: number | undefined;
};

export function judge(G: PolynomialGraph, vectors: readonly (readonly Value<Multivariate>[])[]): PolynomialJudgement;
export function judge<T>(G: Graph<T>, vectors: readonly (readonly Value<T>[])[]): Judgement<T>;
export function judge<T>(G: AnyGraph<T>, vectors: readonly (readonly Value<T>[])[]): object {
  checkMatrix(tablesOf(G).vertices.length);
  const set = toVectors(G, vectors);
  const failures = set.flatMap((f, vector) => brokenEdges(G, f, 1).map((failure) => ({...failure, vector})));
  const {missed, least, most} = isDomain(G.ring)
    ? appraise(G as Graph<T>, set)
    : (appraiseMultivariate(G as AnyGraph<unknown> as PolynomialGraph, set as Multivariate[][]) as Appraisal<T>);
  const clash = findClash(G, set);

  const areSplines = failures.length === 0;
  const generates = areSplines && !missed;
  const reasons: Judgement<T>["reasons"] = {};
  if (!areSplines) {
    reasons.areSplines = `Vector ${failures[0].vector + 1} is not a spline: ${describeFailure(G, failures[0])}.`;
    reasons.generates = reasons.minimum = reasons.flowUp = "The set has a vector that is not a spline.";
  } else {
    if (missed) {
      const empty = set.length === 0 ? ", which is empty and so makes only the zero spline" : "";
      reasons.generates = `The spline ${vectorText(G, missed)} is not a combination of this set${empty}.`;
      reasons.minimum = "A minimum set has to generate, and this one does not.";
    } else if (set.length > most) {
      const enough =
        most === 0 ? "none is needed, since the only spline is 0" : `${counted(most, "generator")} would do`;
      reasons.minimum = `The set has ${counted(set.length, "vector")}, and ${enough}.`;
    } else if (set.length > least)
      reasons.minimum = `A smaller set may generate too. All that is proved is that it would need at least ${counted(least, "vector")}.`;
    if (clash?.vertex !== undefined)
      reasons.flowUp = `Vectors ${clash.vectors.map((k) => k + 1).join(" and ")} both start at ${displayNames(G.vertices)[G.indexOf(clash.vertex)]}.`;
    else if (clash) reasons.flowUp = `Vector ${clash.vectors[0] + 1} is 0 everywhere, so it starts at no vertex.`;
  }
  return {
    areSplines,
    generates,
    minimum: generates && set.length <= most && (set.length === least || undefined),
    flowUp: areSplines && !clash,
    rank: least === most ? most : generates && set.length === least ? least : undefined,
    failures,
    missed,
    clash,
    reasons
  };
}

/** The index of the last vector that is a combination of the others, if there is one. */
export function spareVector<T>(G: Graph<T>, set: T[][]): number | undefined {
  const isSpare = (k: number): boolean => {
    const others = set.toSpliced(k, 1);
    if (isDomain(G.ring)) return spanOf(G, others).contains(set[k]);
    const H = G as AnyGraph<unknown> as PolynomialGraph;
    return membershipIn(H, others as Multivariate[][])(H.ring.cleared(set[k] as Multivariate[]));
  };
  return [...set.keys()].findLast(isSpare);
}

function appraise<T>(G: Graph<T>, set: T[][]): Appraisal<T> {
  const [S, span] = [splines(G), spanOf(G, set)];
  return {missed: S.hermiteForm().findLast((f) => !span.contains(f)), least: S.rank, most: S.rank};
}

function spanOf<T>(G: Graph<T>, set: T[][]): TriangularSpan<T> {
  const span = new TriangularSpan(G.ring, G.modulus);
  // Vectors that start late are added first, so that the rows which reduce a vector are already there when it comes.
  for (const f of set.toSorted((a, b) => leadingIndex(G, b) - leadingIndex(G, a))) span.add(f);
  return span;
}

/** The hypotheses of Theorem 3.1. When all hold the set is minimum; a minimum set need not meet them. */
export interface Criterion {
  flowUpGenerators: boolean;
  /** One spline starts at the first vertex, with a unit there. */
  startsWithUnit: boolean;
  /** Each spline takes one value besides 0. */
  constant: boolean;
  /** Those values can be ordered so that each divides the next. */
  chain: boolean;
  holds: boolean;
}

export function minimumCriterion<T>(G: Graph<T>, vectors: readonly (readonly Value<T>[])[]): Criterion {
  const set = toVectors(G, vectors);
  const R = G.ring;
  needDomain(R, "Theorem 3.1");
  const {generates, flowUp} = judge(G, set);
  const leads = set.map((f) => f[leadingIndex(G, f)] ?? R.zero);
  const ideals = leads.map((a) => gcd(R, a, G.modulus));
  const parts = {
    flowUpGenerators: generates && flowUp,
    startsWithUnit: set.some((f, k) => leadingIndex(G, f) === 0 && isUnit(R, ideals[k])),
    constant: set.every((f, k) => f.every((a) => isZero(R, a) || R.equals(a, leads[k]))),
    chain: ideals.every((a, k) => ideals.slice(k + 1).every((b) => divides(R, a, b) || divides(R, b, a)))
  };
  return {...parts, holds: Object.values(parts).every(Boolean)};
}

/**
 * A vector as "(v1, v2) = (1, 4)". The names are given since the paper's columns list the vertices in the opposite
 * order.
 */
export function vectorText<T>(G: AnyGraph<T>, f: readonly T[]): string {
  const row = (entries: string[]): string => `(${shorten(entries.join(", "), 200)})`;
  return `${row(displayNames(G.vertices))} = ${row(f.map((a) => shownText(G, a)))}`;
}

function findClash<T>(G: AnyGraph<T>, set: T[][]): Judgement<T>["clash"] {
  const owner = new Map<number, number>();
  for (const [k, f] of set.entries()) {
    const v = leadingIndex(G, f);
    if (v < 0) return {vectors: [k]};
    if (owner.has(v)) return {vectors: [owner.get(v)!, k], vertex: G.vertices[v]};
    owner.set(v, k);
  }
  return undefined;
}
