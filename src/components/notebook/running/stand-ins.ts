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

/** Text that does not parse still defines its old names, as errors, so that no result below looks current. */
export function failingProgram({message, cellLine}: CellError, outputs: string[]): Compiled {
  const body = `() => {throw Object.assign(new SyntaxError(), ${JSON.stringify({message, cellLine})})}`;
  return {body, inputs: [], outputs, expression: false, lines: {}};
}
