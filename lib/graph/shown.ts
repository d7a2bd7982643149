import {factoring} from "../rings/multivariate/factored.js";
import {type Label, PolynomialRing} from "../rings/multivariate/ring.js";
import {type AnyGraph, tablesOf} from "./graph.js";

const formats = new WeakMap<object, (a: Label) => string>();

/** An element as a picture of this graph shows it. In several variables that is factored, since a product is unreadable expanded. */
export function shownText<T>(G: AnyGraph<T>, a: T): string {
  if (!(G.ring instanceof PolynomialRing)) return G.ring.format(a);
  if (!formats.has(G)) formats.set(G, factoring(G.ring, tablesOf(G).labels as Label[]));
  return formats.get(G)!(a as Label);
}
