/** Finds the calls of Macaulay2's package AlgebraicSplines in a statement, and evaluates their arguments. */
import {definesFunction, spoil} from "./effects.js";
import {type Context, callOf, membersIn} from "./evaluate.js";
import type {Call} from "./functions.js";
import {type Term, levelsOf, split, textOf} from "./terms.js";
import {type Cause, causeOf} from "./value.js";

export interface PackageCall extends Call {
  callee: string;
  /** The arguments and options, as they were written. */
  written: string[];
  /** If the value of some argument is unknown, the code that made it so. */
  spoiled?: Cause;
}

/**
 * The package's functions, grouped by priority. The graph or mesh is taken from the first call in the earliest group
 * that the script uses.
 */
export const KINDS = [
  ["generalizedSplines"],
  ["splineModule", "splineMatrix", "splineDimensionTable", "splineComplex", "idealsComplex"],
  ["stanleyReisnerPresentation"],
  ["stanleyReisner", "courantFunctions"],
  ["cellularComplex", "formsList"]
];
const CALLEES = new Set(KINDS.flat());

export function packageCallsIn(statement: Term[], context: Context): PackageCall[] {
  const {language, names} = context;
  const places = levelsOf(statement).flatMap((level) =>
    level.flatMap((term, k) => (CALLEES.has(term.text) && level[k + 1]?.text === "(" ? [[term, level[k + 1]]] : []))
  );
  // With three arguments, splineDimensionTable takes a module that was made earlier, so that call has no mesh to read.
  const found = places.filter(([{text}, group]) => !text.endsWith("Table") || split(group.inner!, ",").length !== 3);
  if (found.length === 0) return [];

  // The rest of the statement may run before the call, so it spoils names first. Assigning the result happens
  // afterwards.
  const body = /^:?=$/.test(statement[1]?.text ?? "") ? statement.slice(2) : statement;
  const around = without(body, found.flat());
  if (around.length > 0) spoil(around, context, causeOf(statement));
  // A call in a function's body runs later, when the names in its arguments may have other values.
  const isDeferred = (callee: Term): boolean => definesFunction(around, language) && startsAfterArrow(around, callee);

  return found.map(([callee, group]) => {
    const members = membersIn(group, context);
    const causes = members.map((member) =>
      member.key?.text === "VariableName" ? undefined : names.whyUnknown(member)
    );
    return {
      ...callOf(members, callee.line),
      callee: callee.text,
      written: split(group.inner!, ",").map(textOf),
      spoiled: isDeferred(callee) ? causeOf(statement) : causes.find(Boolean)
    };
  });
}

function without(terms: Term[], removed: Term[]): Term[] {
  return terms
    .filter((term) => !removed.includes(term))
    .map((term) => (term.inner ? {...term, inner: without(term.inner, removed)} : term));
}

function startsAfterArrow(terms: Term[], callee: Term): boolean {
  return levelsOf(terms).some((level) => level.some(({text, start}) => text === "->" && start < callee.start));
}
