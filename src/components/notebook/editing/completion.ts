import type {Completion, CompletionContext, CompletionResult} from "@codemirror/autocomplete";
import {syntaxTree} from "@codemirror/language";
import {families} from "../../../../lib/index.js";
import {MEMBERS, builtins} from "../running/scope.js";

/** Completes a name that cells can use, or after a dot a member of a graph or its splines. */
export function complete(context: CompletionContext, declared: string[]): CompletionResult | null {
  const word = context.matchBefore(/[\w$]*/)!;
  if (/String|Comment|Number|Definition/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name))
    return null;
  const owner = context.matchBefore(/(?:[A-Za-z_$][\w$]*|\))\.[\w$]*/)?.text.split(".")[0];
  if (!owner && word.from === word.to && !context.explicit) return null;
  const labels = owner
    ? membersOf(owner)
    : [...Object.keys(builtins).filter((name) => !name.startsWith("__")), "display", "view", ...declared];
  return {from: word.from, options: [...new Set(labels)].map((label): Completion => ({label})), validFor: /^[\w$]*$/};
}

function membersOf(owner: string): string[] {
  if (owner === "families") return Object.keys(families);
  return /^(d3|Inputs|Math|tex)$/.test(owner) ? [] : MEMBERS;
}
