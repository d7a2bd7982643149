import {messageOf, sentence} from "../common/dom.js";
import {type ViewState, readGraphLink} from "../common/graph-link.js";
import type {Sheet} from "../models/sheet.js";
import type {Solver} from "../worker/solver.js";

/** The state in the address, with its graph read by `reader`. */
export async function openLink(reader: Solver): Promise<{sheet: Sheet; view: ViewState; draft?: string}> {
  const {text, positions, draft, view, part, algorithm, step, values} = await readGraphLink(location.hash);
  const {sheet} = await reader.ask("read", {input: text, positions, verbatim: true, exact: true});
  return {sheet, draft, view: {view, part, algorithm, step, values}};
}

export function linkFailure(error: unknown): string {
  return `The link could not be opened. ${sentence(messageOf(error))}`;
}
