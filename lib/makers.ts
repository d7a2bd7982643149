/**
 * The public functions that make a graph out of nothing. Every result descends from such a graph, so Jupyter's display
 * is switched on when one of these is first called, and importing the library does no work.
 */
import {exercise as setExercise} from "./exercises/exercise.js";
import {parseGraph as readGraph} from "./formats/parse.js";
import {families as plainFamilies} from "./graph/families.js";
import {graph as makeGraph} from "./graph/graph.js";
import {enableJupyter} from "./render/jupyter.js";

/** An edge-labelled graph over a ring, or over the ring modulo `modulus`. */
export const graph = displayable(makeGraph);

/** Reads a graph from text or bytes in any supported format, which is told from the content. */
export const parseGraph = displayable(readGraph);

/** A random problem. Its `check` accepts every correct answer, explains a wrong or unreadable one, and does not throw. */
export const exercise = displayable(setExercise);

/** Standard graphs on the vertices 1, …, n. */
export const families = Object.freeze(
  Object.fromEntries(Object.entries(plainFamilies).map(([name, make]) => [name, displayable(make)]))
) as typeof plainFamilies;

function displayable<Maker extends (...args: never[]) => unknown>(make: Maker): Maker {
  return ((...args) => {
    enableJupyter();
    return make(...args);
  }) as Maker;
}
