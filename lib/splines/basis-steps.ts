import {type Graph, tablesOf, toVectors} from "../graph/graph.js";
import type {Name} from "../graph/names.js";
import {quotientGraph} from "../graph/reduce.js";
import {gcd, inverse, isZero, lcm, mod, quotient} from "../rings/arithmetic.js";
import type {Value} from "../rings/domain.js";
import {needDomain} from "../rings/ideals.js";
import {SplineError} from "../support/errors.js";
import {checkMatrix} from "../support/limits.js";
import {mark} from "../support/marks.js";
import {leadingIndex} from "./check.js";
import {decompose, zeroRoots} from "./decomposition.js";
import {localSplines} from "./local.js";
import {type GluingStep, gluingStep} from "./steps.js";

/** Algorithm 3.18: the modulus that it picks, and one round for each vector of the basis. */
export interface BasisSteps<T> {
  /** The lcm of the nonzero labels. */
  lcm: T;
  /** That lcm times its smallest prime. */
  modulus: T;
  steps: BasisStep<T>[];
  basis: T[][];
}

export interface BasisStep<T> {
  vertex: Name;
  parts: GluingStep<T>["parts"];
  glued: T[];
  /** The least scalar that turns the leading entry into its gcd with the modulus (Lemma 3.17). */
  multiplier: T;
  spline: T[];
}

/**
 * Algorithm 3.18, repaired: it glues the generators that start at the same vertex. With `asPrinted` it glues the r-th
 * generators, as the paper does, and the result may fail to be a basis.
 */
export function basisSteps<T>(G: Graph<T>, {asPrinted = false}: {asPrinted?: boolean} = {}): BasisSteps<T> {
  const {labels} = tablesOf(G);
  const R = G.ring;
  needDomain(R, "Algorithm 3.18");
  if (!isZero(R, G.modulus)) throw new SplineError("Algorithm 3.18 needs a graph without a modulus");
  checkMatrix(G.vertices.length);
  const common = labels.reduce((a, b) => (isZero(R, b) ? a : lcm(R, a, b)), R.one);
  const [smallest] = decompose(G).factors;
  const modulus = R.normalize(R.mul(common, smallest?.base ?? R.one));
  // Edges labelled 0 stay 0 modulo every prime power, which contracts them.
  const H = quotientGraph(G, modulus);
  const locals = localSplines(H);
  const root = zeroRoots(G, R.zero);
  const steps = Array.from(
    root.filter((r, v) => r === v),
    (v, r): BasisStep<T> => {
      if (!smallest) {
        // Every nonzero label is a unit, so there is no prime to work with and nothing to satisfy.
        const spline = Array.from(root, (w) => (w === v ? R.one : R.zero));
        return {vertex: G.vertices[v], parts: [], glued: spline, multiplier: R.one, spline};
      }
      const {parts, spline: glued} = gluingStep(H, locals, ({starts}) => {
        const index = asPrinted ? r : starts.indexOf(v);
        return index >= 0 && index < starts.length ? index : null;
      });
      const first = leadingIndex(H, glued);
      const least = gcd(R, glued[first], modulus);
      const multiplier = inverse(R, quotient(R, glued[first], least), quotient(R, modulus, least));
      const spline = glued.map((a) => mod(R, R.mul(multiplier, a), modulus));
      // The leading entry must be the gcd itself, which outside Z need not be the canonical remainder of its class.
      spline[first] = least;
      for (let w = first + 1; w < root.length; w++) spline[w] = spline[root[w]];
      return {vertex: G.vertices[first], parts, glued, multiplier, spline};
    }
  );
  return {
    lcm: common,
    modulus,
    steps,
    basis: mark(
      "vectors",
      G,
      steps.map(({spline}) => spline)
    )
  };
}

/**
 * Remark 3.20: from the last vector back, takes from each the largest multiple of the next that leaves no entry negative.
 * Other rings have no signs; there the multiple is the one that reduces the entry at the next vector's leading vertex.
 */
export function shrinkBasis<T>(G: Graph<T>, basis: readonly (readonly Value<T>[])[]): T[][] {
  const R = G.ring;
  const result = toVectors(G, basis);
  needDomain(R, "Remark 3.20");
  if (!isZero(R, G.modulus)) throw new SplineError("Remark 3.20 needs a graph without a modulus");
  for (let i = result.length - 2; i >= 0; i--) {
    const [f, next] = [result[i], result[i + 1]];
    const multiples = next.flatMap((a, v) =>
      (typeof a === "bigint" ? a > 0n : !isZero(R, a)) ? [quotient(R, f[v], a)] : []
    );
    if (multiples.length === 0) continue;
    const c = multiples.reduce((least, q) => (typeof q === "bigint" && q < (least as bigint) ? q : least));
    result[i] = f.map((a, v) => R.sub(a, R.mul(c, next[v])));
  }
  return mark("vectors", G, result);
}
