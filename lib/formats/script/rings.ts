/** The rings that a script builds, and the variables that they bind. */
import {listVariables} from "../../rings/spelling.js";
import type {Names} from "./names.js";
import {type Term, split, textOf} from "./terms.js";
import {type ScriptRing, type Value, isLabel} from "./value.js";

/** These options of a Macaulay2 ring change neither its elements nor their degrees. */
const NEUTRAL_OPTION = /^(?:(?:MonomialOrder|MonomialSize|Heft)=>|DegreeRank=>1$|Degrees=>\{(?:\d+:1|1(?:,1)*)\}$)/;

export function ringValue(ring: ScriptRing): Value {
  return {text: ringText(ring), line: ring.line, ring};
}

export function ringText({scalars, order, variables, modulus}: ScriptRing): string {
  const base = scalars === "GF" ? `GF(${order})` : order ? `Zmod(${order})` : scalars;
  const isWhole = /^\d+Z*$/.test(modulus ?? "");
  const quotient = modulus === undefined ? "" : isWhole ? `/${modulus}` : `/(${modulus})`;
  return `${base}${variables.length > 0 ? `[${variables.map(withoutPrime)}]` : ""}${quotient}`;
}

export function adjoin(base: ScriptRing, variables: string[], line: number): Value | undefined {
  if (variables.length === 0) return ringValue({...base, line});
  if (base.variables.length > 0 || base.scalars === "Z[i]") return undefined;
  if (new Set(variables.map(withoutPrime)).size < variables.length) return undefined;
  return ringValue({scalars: base.scalars, order: base.order ?? base.modulus, variables, line});
}

export function quotient(ring: ScriptRing, by: Value): Value | undefined {
  const relations = by.items ?? [by];
  if (relations.length === 0 || !relations.every(isLabel)) return undefined;
  const texts = relations.flatMap((each) => each.generators ?? each).map(({text}) => text);
  return ringValue({...ring, modulus: [ring.modulus ?? [], texts].flat().join(", "), line: by.line});
}

/** The names of the variables in a ring's square brackets. `index` evaluates a subscript, such as the n of x_n. */
export function variablesIn(terms: Term[], index: (term: Term) => string): string[] | undefined {
  const variables: string[] = [];
  for (const run of split(terms, ",").filter(({length}) => length > 0)) {
    if (NEUTRAL_OPTION.test(textOf(run).replace(/\s/g, ""))) continue;
    const written = run.map((term, k) => (run[k - 1]?.text === "_" ? index(term) : term.text)).join("");
    const listed = listedVariables(run[0].kind === "string" ? written.slice(1, -1) : written);
    if (!listed) return undefined;
    variables.push(...listed);
  }
  return variables;
}

/**
 * Expands "x, y" or "t_1..t_3" to a list of names. Underscores are kept, since the script refers to the variables with
 * them.
 */
export function listedVariables(text: string): string[] | undefined {
  const variables = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .flatMap((item) => listVariables([item]).map((name) => (item.includes("_") ? name.replace(/\d+$/, "_$&") : name)));
  return variables.every((name) => /^\p{L}+_?\d*'*$/u.test(name)) ? variables : undefined;
}

export function variableOf(ring: ScriptRing, name: string, line: number): Value {
  return {text: withoutPrime(name).replace("_", ""), line, over: [ring]};
}

/** Makes the names of a ring's variables stand for its elements. */
export function useRing(names: Names, ring: ScriptRing): void {
  for (const name of ring.variables) {
    names.bound.delete(name.split("_")[0]);
    names.bind(name, variableOf(ring, name, ring.line));
  }
}

/** Removes the primes from a variable such as pi''. Our Macaulay2 writer adds them to avoid Macaulay2's own names. */
function withoutPrime(name: string): string {
  return name.replaceAll("'", "");
}
