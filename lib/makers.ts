/**
 * The public functions that make a graph out of nothing. Every result descends from such a graph, so Jupyter's display
 * is switched on when one of these is first called, and importing the library does no work.
 */
import {type Parameter, checked} from "./support/checked.js";
import {families as plain} from "./graph/families.js";
import {graph as makeGraph} from "./graph/graph.js";
import {enableJupyter} from "./render/jupyter.js";
import {deferred} from "./several.js";

/** An edge-labelled graph over a ring, or over the ring modulo `modulus`. */
export const graph = maker("graph", makeGraph, "spec");

/** The dual graph of a mesh in the plane or in space. */
export const meshGraph = maker("meshGraph", deferred("meshGraph"), "mesh");

const LABELLING = ["labels", "modulus", "ring"];

/** Standard graphs on the vertices 1, …, n, and the graphs of flag varieties, Grassmannians and Hessenberg varieties. */
export const families = Object.freeze({
  path: maker("families.path", plain.path, "n", LABELLING),
  cycle: maker("families.cycle", plain.cycle, "n", LABELLING),
  star: maker("families.star", plain.star, "n", LABELLING),
  wheel: maker("families.wheel", plain.wheel, "n", LABELLING),
  complete: maker("families.complete", plain.complete, "n", LABELLING),
  grid: maker("families.grid", plain.grid, "rows", "columns", LABELLING),
  random: maker("families.random", plain.random, "n", [...LABELLING, "edges", "seed"]),
  flag: maker("families.flag", deferred("flag"), "n"),
  grassmannian: maker("families.grassmannian", deferred("grassmannian"), "k", "n"),
  hessenberg: maker("families.hessenberg", deferred("hessenberg"), "h")
});

export function maker<Make extends (...args: never[]) => unknown>(
  name: string,
  make: Make,
  ...parameters: Parameter[]
): Make {
  const displayable = (...args: never[]): unknown => {
    enableJupyter();
    return make(...args);
  };
  return checked(name, displayable as Make, ...parameters);
}
