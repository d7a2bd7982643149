import type {LabelValue} from "../rings/domain.js";
import {idealsOf} from "../rings/ideals.js";
import type {Ring} from "../rings/ring.js";
import {SplineError} from "../support/errors.js";
import {Graph, tablesOf, toModulus} from "./graph.js";

/**
 * The graph over a quotient of its ring (Example 2.8). Each label becomes the least generator of its ideal there
 * (Remark 2.2): 1 for a unit, 0 for a multiple of the modulus.
 */
export function reduce<T, R extends Ring<T>>(G: Graph<T, R>, modulus?: LabelValue<T>): Graph<T, R> {
  tablesOf(G);
  const R = G.ring;
  const m = modulus === undefined ? G.modulus : toModulus(R, modulus);
  if (!idealsOf(R).includes(m, G.modulus)) {
    throw new SplineError(
      `${R.format(m)} does not divide the modulus ${R.format(G.modulus)}, so there is no quotient map`
    );
  }
  return quotientGraph(G, m);
}

/** `reduce` for a normalized modulus that the library computed, which may be longer than a typed one. */
export function quotientGraph<T, R extends Ring<T>>(G: Graph<T, R>, m: T): Graph<T, R> {
  const R = G.ring;
  const ideals = idealsOf(R);
  const least = tablesOf(G)
    .labels.map((label) => ideals.sum(label, m))
    .map((d) => (R.equals(d, m) ? R.zero : d));
  return new Graph(R, m, {...tablesOf(G), labels: least}, G.positions);
}
