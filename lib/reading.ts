/** The part of the interface that needs the readers of files, which few lessons load. */
import {exercise as setExercise} from "./exercises/exercise.js";
import {parseGraph as readGraph} from "./formats/parse.js";
import {maker} from "./makers.js";

export {exerciseKinds} from "./exercises/exercise.js";
export type {Exercise, ExerciseKind, ExerciseOptions, PolynomialExerciseKind} from "./exercises/exercise.js";
export type {InputFormat, Note} from "./formats/notes.js";
export type {Reading} from "./formats/parse.js";

/** Reads a graph from text or bytes in any supported format, which is told from the content. */
export const parseGraph = maker("parseGraph", readGraph, "input", "options");

/** A random problem. Its `check` accepts every correct answer, explains a wrong or unreadable one, and does not throw. */
export const exercise = maker("exercise", setExercise, "kind", "options");
