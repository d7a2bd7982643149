/** Rewords errors for a beginner, with the line of the cell and the usual remedy if there is one. */
import {RuntimeError} from "@observablehq/runtime";
import {families} from "../../../../lib/index.js";
import {Graph} from "../../../../lib/graph/graph.js";
import {ENGINE_CAPS, isOverflow} from "../../../../lib/support/capacity.js";
import {MissingModulus, SplineError} from "../../../../lib/support/errors.js";
import {nearestName} from "../../../../lib/support/warnings.js";
import {NEEDS_MODULUS} from "../../models/results.js";
import {Stopped} from "../../ui/long-task.js";
import type {CellError, Compiled} from "./compile.js";
import {MEMBERS} from "./scope.js";

/** Why a cell has no result. A `fault` is an error in the cell itself. A `remark` is not the cell's fault, and is shown as a plain sentence. */
export interface Setback {
  kind: "fault" | "remark";
  message: string;
  line?: number;
  /** Set if the cell was stopped for taking too long. */
  stopped?: {graph: Graph<unknown> | undefined};
}

/** Explains what a cell threw. `frame` is the cell's name in a stack trace, and `known` lists the names to suggest for a misspelt one. */
export function explain(
  thrown: unknown,
  {lines, called, expression}: Compiled,
  frame: string,
  known: readonly string[]
): Setback {
  if (thrown instanceof RuntimeError && thrown.input !== undefined) {
    const {input, message} = thrown;
    if (message !== `${input} is not defined`)
      return {kind: "remark", message: `Waiting for ${input}, whose cell has an error.`};
    const advice = called?.includes(input)
      ? adviceOnCalling(input, suggest(input, known))
      : (suggest(input, known) ?? `If it is a vertex or a label, put it in quotes: "${input}".`);
    return {kind: "fault", message: `${message}. ${advice}`, line: lines[input]};
  }
  if (thrown instanceof MissingModulus) return {kind: "remark", message: NEEDS_MODULUS};
  const error: CellError = thrown instanceof Error ? thrown : new Error(String(thrown));
  // The transpiler puts one line before a program, and two before an expression.
  const traced = parseInt(error.stack?.split(`${frame}:`)[1] ?? "");
  const line = error.cellLine ?? (traced ? Math.max(1, traced - (expression ? 2 : 1)) : undefined);
  if (error instanceof Stopped) {
    const {subject, cellLine = line} = error.details;
    const graph = subject instanceof Graph ? subject : undefined;
    return {kind: "fault", message: `${error.message} Your text is unchanged.`, line: cellLine, stopped: {graph}};
  }
  return {kind: "fault", message: wordingOf(error), line};
}

function wordingOf(error: Error): string {
  const {message} = error;
  // An error in a graph's text has a line number of its own, which must not be mistaken for a line of the cell.
  if (error instanceof SplineError && error.line !== undefined)
    return `in line ${error.line} of the graph's text, ${error.place ? `${error.place}: ` : ""}${error.reason}`;
  if (isOverflow(error)) return `This number is too large for this browser. ${ENGINE_CAPS}.`;
  if (!(error instanceof TypeError)) return message;
  // Each browser words the error for mixing bigints and numbers differently, but all of them mention BigInt.
  if (/BigInt/.test(message) && /mix|convert|conversion/i.test(message))
    return "The library's whole numbers are bigints, and JavaScript will not mix those with plain numbers. Write 2n for 2, or Number(x) to make x a plain number.";
  const member = /\.(\w+) is not a function/.exec(message)?.[1];
  const advice =
    member && !MEMBERS.includes(member) ? suggest(member, [...MEMBERS, ...Object.keys(families)]) : undefined;
  return advice ? `${message}. ${advice}` : message;
}

/** What to say of a function that is called but does not exist. `suggestion` names one that is spelt like it. */
function adviceOnCalling(name: string, suggestion: string | undefined): string {
  if (Object.hasOwn(Math, name)) return `JavaScript calls it Math.${name}.`;
  if (name === "mod") return "JavaScript writes a remainder with %, as in 22 % 12.";
  if (name === "print") return "To show a value, use display.";
  return suggestion ?? "The Library reference lists the functions that cells can call.";
}

/** Suggests a known name that is spelt like `typed`. One or two letters are more likely meant as a vertex. */
function suggest(typed: string, known: readonly string[]): string | undefined {
  const others = known.filter((name) => name !== typed && !name.startsWith("__"));
  const nearest = typed.length > 2 && nearestName(typed, others);
  return nearest ? `Did you mean ${nearest}?` : undefined;
}
