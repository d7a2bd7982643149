/** Programs for the cells whose text is not compiled: notes, and code that does not parse. */
import type {CellError, Compiled} from "./compile.js";

/** A note runs as a cell whose one expression renders its text. */
export function noteProgram(text: string): Compiled {
  return {
    body: `(__note) => __note(${JSON.stringify(text)})`,
    inputs: ["__note"],
    outputs: [],
    expression: true,
    lines: {}
  };
}

/** A cell that does not parse still defines its old names, as errors, so that the cells that use them do not show stale results. */
export function failingProgram({message, cellLine}: CellError, outputs: string[]): Compiled {
  const body = `() => {throw Object.assign(new SyntaxError(), ${JSON.stringify({message, cellLine})})}`;
  return {body, inputs: [], outputs, expression: false, lines: {}};
}
