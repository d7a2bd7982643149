import {type AnyGraph, tablesOf} from "./graph.js";

const formats = new WeakMap<object, {format(a: unknown): string}>();

/** An element as a picture of this graph shows it. In several variables that is factored, since a product is unreadable expanded. */
export function shownText<T>(G: AnyGraph<T>, a: T): string {
  if (!G.ring.factoring) return G.ring.format(a);
  if (!formats.has(G)) formats.set(G, G.ring.factoring(tablesOf(G).labels));
  return formats.get(G)!.format(a);
}
