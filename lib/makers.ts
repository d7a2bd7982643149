/**
 * The public functions that make a graph out of nothing. Every result descends from such a graph, so Jupyter's display
 * is switched on when one of these is first called, and importing the library does no work.
 */
import {families as plainFamilies} from "./graph/families.js";
import {graph as makeGraph} from "./graph/graph.js";
import {enableJupyter} from "./render/jupyter.js";
import {deferred} from "./several.js";

/** An edge-labelled graph over a ring, or over the ring modulo `modulus`. */
export const graph = displayable(makeGraph);

/** The dual graph of a mesh in the plane or in space. */
export const meshGraph = displayable(deferred("meshGraph"));

const allFamilies = {
  ...plainFamilies,
  flag: deferred("flag"),
  grassmannian: deferred("grassmannian"),
  hessenberg: deferred("hessenberg")
};

/** Standard graphs on the vertices 1, …, n, and the graphs of flag varieties, Grassmannians and Hessenberg varieties. */
export const families = Object.freeze(
  Object.fromEntries(Object.entries(allFamilies).map(([name, make]) => [name, displayable(make)]))
) as Readonly<typeof allFamilies>;

export function displayable<Maker extends (...args: never[]) => unknown>(make: Maker): Maker {
  return ((...args) => {
    enableJupyter();
    return make(...args);
  }) as Maker;
}
