import {SplineError} from "../errors.js";
import {divides, gcd, mod} from "../rings/arithmetic.js";
import type {Value} from "../rings/domain.js";
import {Graph, tablesOf, toModulus} from "./graph.js";

/**
 * The graph over a quotient of its ring (Example 2.8). Each label becomes the least generator of its ideal there
 * (Remark 2.2): 1 for a unit, 0 for a multiple of the modulus.
 */
export function reduce<T>(G: Graph<T>, modulus?: Value<T>): Graph<T> {
  tablesOf(G);
  const R = G.ring;
  const m = modulus === undefined ? G.modulus : toModulus(R, modulus);
  if (!divides(R, m, G.modulus)) {
    throw new SplineError(
      `${R.format(m)} does not divide the modulus ${R.format(G.modulus)}, so there is no quotient map`
    );
  }
  return quotientGraph(G, m);
}

/** `reduce` for a normalized modulus that the library computed, which may be longer than a typed one. */
export function quotientGraph<T>(G: Graph<T>, m: T): Graph<T> {
  const R = G.ring;
  const least = tablesOf(G)
    .labels.map((label) => gcd(R, m, mod(R, label, m)))
    .map((d) => (R.equals(d, m) ? R.zero : d));
  return new Graph(R, m, {...tablesOf(G), labels: least}, G.positions);
}
