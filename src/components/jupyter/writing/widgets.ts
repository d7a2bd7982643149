/** Makes cells of the lines that begin with two colons. */
import {exercise} from "../../../../lib/exercises/exercise.js";
import {fromPlainGiven, toGiven, toPlainGiven} from "../../../../lib/exercises/given.js";
import {SplineError, unlessRefused} from "../../../../lib/support/errors.js";
import {readExerciseLine} from "../../syntax/exercise-line.js";
import {showExercise} from "../exercise.js";
import {still} from "../still/still.js";
import {displayed} from "./file.js";
import {type CellStep, type Imported, codeStep, setAside, textStep} from "./steps.js";

interface Page {
  /** The values that the page's working cells declare. */
  declared: Record<string, unknown>;
  imported: Imported;
  address: string;
}

export function widgetStep(line: string, page: Page): CellStep {
  const [name, subject] = line.slice(2).split(/\s+/);
  const picture = name === "picture" && document.querySelector(`[data-picture="${CSS.escape(subject)}"] svg`);
  if (picture) return textStep(still(picture)["text/html"]);
  if (name !== "exercise") return textStep(`*This part works only [on the page](${page.address}).*`);
  try {
    return exerciseStep(line, page);
  } catch (error) {
    if (!(error instanceof SplineError)) throw error;
    return setAside(line, `This exercise could not be set: ${error.message}.`, "");
  }
}

function exerciseStep(line: string, page: Page): CellStep {
  const {kind, graph: name, ...spec} = readExerciseLine(line);
  const options = Object.entries(spec).filter(([key, value]) => key !== "id" && value !== undefined);
  const given = name === undefined ? undefined : givenGraph(name, page);
  const problem = exercise(kind, {...Object.fromEntries(options), ...(given && {graph: given.value})});
  const written = [
    ...(given ? [`graph: ${given.code}`] : []),
    ...options.map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
  ];
  const [show, view, make] = ["show", "showExercise", "exercise"].map(page.imported);
  const call = `${make}(${JSON.stringify(kind)}${written.length > 0 ? `, {${written.join(", ")}}` : ""})`;
  return codeStep(
    `// Type your answer between the backticks, and run the cell.\nawait ${show}(${view}(${call}, \`\`));`,
    [displayed(still(showExercise(problem)))]
  );
}

/**
 * A lesson's exercise keeps the author's graph. If the reader has changed its cell, the code spells out the original.
 */
function givenGraph(name: string, {declared, imported}: Page): {value: never; code: string} {
  const current = Object.hasOwn(declared, name) ? declared[name] : undefined;
  const authors = [...document.querySelectorAll<HTMLElement>('[data-widget="exercise"][data-graph]')].find(
    ({dataset}) => JSON.parse(dataset.options!).graph === name
  )?.dataset.graph;
  if (authors === undefined && current === undefined) throw new SplineError(`no working cell declares ${name}`);
  if (authors === undefined || authors === plainText(current)) return {value: current as never, code: name};
  const plain = JSON.parse(authors);
  return {value: fromPlainGiven(plain) as never, code: "cells" in plain ? authors : `${imported("graph")}(${authors})`};
}

function plainText(value: unknown): string | undefined {
  return unlessRefused(() => JSON.stringify(toPlainGiven(toGiven(value))));
}
