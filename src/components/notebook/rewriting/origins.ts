/** Records which cell each graph came from. The key is a graph's array of edge ends, so its quotients have the same origin. */
import {type Graph, type Positions, tablesOf} from "../../../../lib/graph/graph.js";
import type {Output} from "../output.js";

/** What a figure needs of the cell that shows it, and of the cell in which its graph is written. */
export interface FigureCell {
  readonly id: string;
  readonly element: HTMLElement;
  readonly output: Output;
  readonly text: string;
  readonly edited: boolean;
  readonly layouts: Map<number, Positions>;
  rewrite(text: string): Promise<void>;
  focus(): Promise<void>;
}

export interface Origin {
  cell: FigureCell;
  graph: Graph<unknown>;
  /** Set if the graph is written out in the cell: the text that made it, and its index among the graphs written there. */
  written?: {source: string; index: number};
}

const origins = new WeakMap<object, Origin>();

/** Records a graph's origin. If several cells declare the same graph, the first one counts. */
export function claim(origin: Origin): void {
  const key = tablesOf(origin.graph).from;
  if (!origins.has(key)) origins.set(key, origin);
}

export function originOf(G: Graph<unknown>): Origin | undefined {
  return origins.get(tablesOf(G).from);
}
