import {isZero} from "../rings/arithmetic.js";
import {type AnyGraph, tablesOf} from "./graph.js";
import type {Name} from "./names.js";

/** A graph as strings and numbers alone. `graph()` takes it back, and it survives JSON and postMessage. */
export interface PlainGraph {
  ring: string;
  modulus: string;
  vertices: Name[];
  edges: [Name, Name, string][];
  positions?: Record<string, readonly [number, number]>;
}

export function toPlain<T>(G: AnyGraph<T>): PlainGraph {
  const {vertices, from, to, labels, labelOf} = tablesOf(G);
  const texts = labels.map((label) => G.ring.format(label));
  return {
    ring: G.ring.name,
    modulus: isZero(G.ring, G.modulus) ? "0" : G.ring.format(G.modulus),
    vertices: [...vertices],
    edges: Array.from(from, (u, k) => [vertices[u], vertices[to[k]], texts[labelOf[k]]]),
    ...(G.positions && {positions: G.positions})
  };
}
