/** What an expression in a script stands for. */
import type {Spelling} from "../../rings/spelling.js";
import type {Literal} from "../values/literals.js";
import {type Term, textOf} from "./terms.js";

/** The code that would have to be run to know a value. */
export interface Cause {
  text: string;
  line: number;
}

export interface ScriptRing extends Spelling {
  line: number;
}

/**
 * The value of an expression. A label is kept as text, with the values of any names substituted, until its ring is
 * known.
 */
export interface Value extends Literal {
  /** A list's members. All the names of one list share this array, so a change through one name affects them all. */
  items?: Value[];
  /** The bracket that made the list, or whether it was made as an array or a graph. */
  form?: "[" | "(" | "{" | "array" | "graph";
  /** Present if this is a Sage or NetworkX graph that cannot have parallel edges. */
  simple?: "directed" | "undirected";
  /** Whether this was made as a matrix or an array, in which case it may be a weight matrix. */
  isMatrix?: boolean;
  /**
   * The number of values inside it, and their depth of nesting. By reusing names, a short script can make both very
   * large.
   */
  extent?: {size: number; depth: number};
  /** How tightly the outermost operator of `text` binds, if it has one. */
  precedence?: number;
  /** Present if this is an ideal. */
  generators?: Value[];
  /** Present if this is a ring. */
  ring?: ScriptRing;
  /** The rings of the variables in a label. */
  over?: ScriptRing[];
  /** Present if the value is not known. */
  spoiled?: Cause;
  /** For an unknown value: the values that it may share lists with, and the functions that it may run. */
  holds?: Value[];
  code?: Term[][];
}

export function causeOf(terms: readonly Term[]): Cause {
  return {text: textOf(terms), line: terms[0].line};
}

export function unknown(cause: Cause): Value {
  return {...cause, spoiled: cause};
}

/** Whether the value could be a label: a number, a polynomial or an ideal. */
export function isLabel({items, ring, spoiled, quoted}: Value): boolean {
  return !items && !ring && !spoiled && !quoted;
}

/** The value and everything inside it, at any depth. A list that occurs twice is visited once. */
export function partsOf(value: Value): Value[] {
  const parts = [value];
  const entered = new Set<Value[]>();
  for (const {items, holds} of parts) {
    for (const list of [items, holds]) {
      if (!list || entered.has(list)) continue;
      entered.add(list);
      for (const member of list) parts.push(member);
    }
  }
  return parts;
}

export function ringsOf(values: readonly Value[]): ScriptRing[] {
  return [...new Set(values.flatMap(({over}) => over ?? []))];
}
