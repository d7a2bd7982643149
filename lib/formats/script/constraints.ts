/** Finds a mesh's constraints in a script, and doubts whatever looks like one and cannot be read. */
import {quote} from "../../support/words.js";
import type {Draft} from "../draft.js";
import {constraintNamed, readConstraint, renamingAdvice} from "../values/constraints.js";
import {field} from "../values/literals.js";
import {POINTS} from "../values/meshes.js";
import type {Names} from "./names.js";
import type {Outcome} from "./run.js";
import {levelsOf, textOf} from "./terms.js";
import {type Value, partsOf} from "./value.js";

/**
 * Reads each variable that is named for a constraint into `draft.mesh`. `printer` is a line of code that prints the
 * mesh with those variables.
 */
export function readConstraintVariables(draft: Draft, {names, opaque}: Outcome, printer: string): void {
  for (const [name, value] of names.bound) {
    const key = constraintNamed(name);
    if (!key) continue;
    const why = names.whyUnknown(value);
    if (!why) readConstraint(draft.mesh!, key, value, draft.notes);
    else
      draft.notes.doubt(
        why.line,
        `${quote(why.text)} was not run, so ${quote(name)} was not used. If it is a constraint, add this line to the script, and give what it prints: ${printer}`
      );
  }
  for (const statement of opaque) {
    const words = levelsOf(statement).flatMap((level) => level.map(({text}) => text.replace(/["']/g, "")));
    const key = words.find((word) => constraintNamed(word) && /smooth/i.test(word) && !names.bound.has(word));
    const boundary = /[{(,[]\s*["']?(boundary)["']?\s*(?:[:=]|\]\s*=)/.exec(textOf(statement))?.[1];
    if (key ?? boundary)
      draft.notes.doubt(
        statement[0].line,
        `${quote(textOf(statement))} was not run, so its ${quote(key ?? boundary)} was not used.`
      );
  }
}

/** The last dictionary that puts these points together with a constraint, as `{points, cells, boundary: 1}` does. */
export function constrainedDictionary({names, bare}: Outcome, points: Value): Value | undefined {
  return [...names.bound.values(), ...bare]
    .filter((value) => value.items?.some(({key}) => key && constraintNamed(key.text)))
    .sort((a, b) => a.line - b.line)
    .findLast((value) => field(value, POINTS)?.items === points.items);
}

/** The variables that are named for constraints, under the keys that a printed mesh gives them. */
export function constraintVariables(names: Names): Record<string, string> {
  return Object.fromEntries(
    [...names.bound.keys()].flatMap((name) => (constraintNamed(name) ? [[constraintNamed(name), name]] : []))
  );
}

/** Whether a variable is a list with a name like "smooth_edges", and is not part of any smoothness that is read. */
export function isStrayOrders(name: string, {items}: Value, names: Names): boolean {
  if (!/smooth/i.test(name) || !items?.length) return false;
  const read = [...names.bound].filter(([other]) => constraintNamed(other) || /^([sS]moothness|r)$/.test(other));
  return !read.some(([, value]) => partsOf(value).includes(items[0]));
}

/** A call of AlgebraicSplines takes no notice of such variables, so neither does the mesh that is read from it. */
export function doubtConstraintVariables(draft: Draft, names: Names, callee: string): void {
  for (const [name, value] of names.bound)
    if ((constraintNamed(name) ?? renamingAdvice(name)) && !names.used.has(value))
      draft.notes.doubt(value.line, `${quote(name)} was not used, since the call of ${callee} does not take it.`);
}
