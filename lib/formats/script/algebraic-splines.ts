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
  /** Why some argument was not known when the call was made, if so. */
  spoiled?: Cause;
}

/** A script is about the first call of the earliest of these kinds that it has. */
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
  // A table of a module that is already made has three arguments, and holds no mesh.
  const found = places.filter(([{text}, group]) => !text.endsWith("Table") || split(group.inner!, ",").length !== 3);
  if (found.length === 0) return [];

  // Whatever else the statement does may come before the call, except for giving a name to its result.
  const body = /^:?=$/.test(statement[1]?.text ?? "") ? statement.slice(2) : statement;
  const around = without(body, found.flat());
  if (around.length > 0) spoil(around, context, causeOf(statement));
  // A function's body is run later, when its names may stand for anything.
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
