/** Rewrites a page's cell for Deno, whose cells do not show their results as ours do. */
import {parseJavaScript} from "@observablehq/notebook-kit";
import type {AnyNode, Program} from "acorn";
import {compile} from "../../notebook/running/compile.js";

/** A cell's code, parted into what it does and what it then shows. */
export interface Code {
  statements: string;
  /** The expression whose value the cell shows, or "" if there is none. */
  shown: string;
  /** Any comments after that expression. */
  after: string;
}

const SHOWS_ITSELF = /^(display|view|console\.\w+)\(/;

export function partCode(source: string): Code {
  const {body, expression} = parseJavaScript(source);
  const last = expression ? (body as AnyNode) : (body as Program).body.at(-1);
  if (last && (expression || last.type === "ExpressionStatement")) {
    // Brackets round a lone expression lie outside its node.
    const [before, after] = [source.slice(0, last.start), source.slice(last.end)];
    const shown = source.slice(last.start, last.end).replace(/;$/, "");
    if (expression && /^\s*\)/.test(after)) return {statements: "", shown: `\n${source}\n`, after: ""};
    if (isSequence(last)) return {statements: before, shown: `(${shown})`, after};
    if (!SHOWS_ITSELF.test(shown)) return {statements: before, shown, after};
  }
  const {inputs, outputs} = compile(source);
  // A cell that ends in no expression, and displays nothing, shows the last thing that it declares.
  const displays = inputs.includes("display") || inputs.includes("view");
  return {statements: `${source}\n`, shown: displays ? "" : (outputs.at(-1) ?? ""), after: ""};
}

function isSequence(node: AnyNode): boolean {
  return (node.type === "ExpressionStatement" ? node.expression : node).type === "SequenceExpression";
}

/** Writes a cell's code for Deno. `show` is the name under which the notebook imports our function `show`. */
export function writeCode({statements, shown, after}: Code, show: string): string {
  return `${statements}await ${show}(${shown});${after}`;
}

/** The names that some code takes from elsewhere, and those that it declares. */
export function namesIn(source: string): {inputs: string[]; outputs: string[]} {
  const {references} = parseJavaScript(source);
  return {inputs: [...new Set(references.map(({name}) => name))], outputs: compile(source).outputs};
}
