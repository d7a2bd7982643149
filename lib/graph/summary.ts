import {ringText} from "../rings/notation.js";
import {plural} from "../support/words.js";
import type {AnyGraph} from "./graph.js";

/** The ring of a graph's splines, with its modulus, in plain text. */
export function graphRingText<T>(G: AnyGraph<T>): string {
  return ringText(G.ring, G.ring.format(G.modulus));
}

export function summarize<T>(G: AnyGraph<T>): string {
  return `${plural(G.vertices.length, "vertex", "vertices")} and ${plural(G.edgeCount, "edge")} over ${graphRingText(G)}`;
}
