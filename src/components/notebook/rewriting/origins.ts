/** Which cell each graph on the page came from. A graph's quotients share its table of ends, and so its origin. */
import {type Graph, tablesOf} from "../../../../lib/graph/graph.js";
import type {Cell} from "../cell.js";

export interface Origin {
  cell: Cell;
  graph: Graph<unknown>;
  /** For a graph that is written out: the text that made it, and its place among the graphs written there. */
  written?: {source: string; index: number};
}

const origins = new WeakMap<object, Origin>();

/** The first cell to claim a graph keeps it. */
export function claim(origin: Origin): void {
  const key = tablesOf(origin.graph).from;
  if (!origins.has(key)) origins.set(key, origin);
}

export function originOf(G: Graph<unknown>): Origin | undefined {
  return origins.get(tablesOf(G).from);
}
