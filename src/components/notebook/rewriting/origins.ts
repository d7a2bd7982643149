/** Which cell each graph on the page came from. A graph's quotients share its table of ends, and so its origin. */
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
