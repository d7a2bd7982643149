import type {Graph} from "../graph/graph.js";
import type {Name} from "../graph/names.js";
import {idempotent, mod} from "../rings/arithmetic.js";
import {SplineError} from "../support/errors.js";
import {checkMatrix} from "../support/limits.js";
import {quote} from "../support/words.js";
import {groupsOf, needModulus} from "./components.js";
import {glue} from "./glued.js";
import {type LocalSplines, localSplines} from "./local.js";

/** One round of Algorithm 3.10, modulo prime^exponent. */
export interface LiftingStep<T> {
  prime: T;
  exponent: number;
  modulus: T;
  components: Name[][];
  /** The first vertices of the components that are new in this round. */
  added: Name[];
  /** The minimum generating set so far, in flow-up order. */
  generators: T[][];
}

/** One round of Algorithm 3.14. */
export interface GluingStep<T> {
  /** The spline taken from each prime power: its place in that power's set, or null for the zero spline. */
  parts: {modulus: T; index: number | null; spline: T[]}[];
  spline: T[];
}

/** For each prime power in turn, which of its generators goes into each round; null stands for the zero spline. */
export type Pairing = readonly (readonly (number | null)[])[];

/** Algorithm 3.10, for each prime of the modulus in turn. Its first round is Theorem 3.7. */
export function liftingSteps<T>(G: Graph<T>): LiftingStep<T>[] {
  needModulus(G, "lifting through prime powers");
  checkMatrix(G.vertices.length);
  return localSplines(G).flatMap((local) => {
    const {factor, level} = local;
    const starts = Array.from(local.starts, (v) => ({v, vector: local.vector(v)}));
    return Array.from({length: factor.exponent}, (_, k) => ({
      prime: factor.base,
      exponent: k + 1,
      modulus: G.ring.normalize(factor.power(k + 1)),
      components: groupsOf(G, local.roots(k + 1)),
      added: starts.filter(({v}) => level[v] === k).map(({v}) => G.vertices[v]),
      generators: starts.filter(({v}) => level[v] <= k).map(({vector}) => vector)
    }));
  });
}

/** Algorithm 3.14. Every pairing gives a minimum generating set, and the default, in order, a flow-up one (Theorem 3.15). */
export function gluingSteps<T>(G: Graph<T>, {pairing}: {pairing?: Pairing} = {}): GluingStep<T>[] {
  needModulus(G, "gluing");
  checkMatrix(G.vertices.length);
  const locals = localSplines(G);
  const rank = Math.max(0, ...locals.map(({starts}) => starts.length));
  if (pairing !== undefined) checkPairing(G, locals, rank, pairing);
  return Array.from({length: rank}, (_, r) =>
    gluingStep(G, locals, (local, k) => (pairing ? (pairing[k][r] ?? null) : r < local.starts.length ? r : null))
  );
}

export function gluingStep<T>(
  G: Graph<T>,
  locals: LocalSplines<T>[],
  choose: (local: LocalSplines<T>, k: number) => number | null
): GluingStep<T> {
  const R = G.ring;
  const chosen = locals.map(choose);
  const parts = locals.map((local, k) => {
    const index = chosen[k];
    const spline = index === null ? G.vertices.map(() => R.zero) : local.vector(local.starts[index]);
    return {modulus: R.normalize(local.modulus), index, spline: spline.map((a) => mod(R, a, local.modulus))};
  });
  return {parts, spline: glue(G, locals, (local, k) => (chosen[k] === null ? undefined : local.starts[chosen[k]]))};
}

function checkPairing<T>(G: Graph<T>, locals: LocalSplines<T>[], rank: number, pairing: Pairing): void {
  if (!Array.isArray(pairing) || pairing.length !== locals.length) {
    throw new SplineError(
      `pairing needs ${locals.length} lists, one for each prime power of the modulus, not ${quote(pairing)}`
    );
  }
  locals.forEach(({starts, modulus}, k) => {
    const list: unknown = pairing[k];
    const used =
      Array.isArray(list) && list.length <= rank ? list.filter((index) => index !== null).sort((a, b) => a - b) : [];
    if (used.length === starts.length && used.every((index, r) => index === r)) return;
    throw new SplineError(
      `the pairing for ${G.ring.format(modulus)} must hold each of 0 to ${starts.length - 1} once, with null for the zero spline, in at most ${rank} places`
    );
  });
}

/** The number that is 1 modulo one prime power of the graph's modulus, and 0 modulo the others. */
export function weightOf<T>(G: Graph<T>, modulus: T): T {
  return mod(G.ring, idempotent(G.ring, modulus, G.modulus), G.modulus);
}
