import {listVariables, spell} from "../../rings/spelling.js";
import {quote} from "../../words.js";
import type {Draft} from "../draft.js";
import {MODULUS} from "../fields.js";
import {labelText} from "./edges.js";
import type {Literal} from "./literals.js";

/** What a script has assigned, and which of it was used. The ring and the modulus are settled from these at the end. */
export class Scope {
  private readonly values = new Map<string, Literal>();
  private readonly used = new Set<Literal>();
  /** The text of each ring that was declared, with the names in it filled in. */
  private readonly rings = new Map<Literal, string>();
  private readonly numbers: Literal[] = [];

  constructor(private readonly draft: Draft) {}

  peek(literal: Literal): Literal {
    return (!literal.quoted && this.values.get(literal.text)) || literal;
  }

  resolve(literal: Literal): Literal {
    const value = this.peek(literal);
    this.used.add(value);
    return value;
  }

  /** Whether the statement gives a name to a ring, or to something that may be a modulus. */
  isSetting(statement: Literal): boolean {
    const {key, text} = statement;
    return (
      key !== undefined && (this.ringIn(statement) !== undefined || isModulusName(key.text) || /^[\d\s*^]+$/.test(text))
    );
  }

  assign(statement: Literal): void {
    if (!statement.key) return;
    const ring = this.ringIn(statement);
    if (ring) this.rings.set(statement, ring);
    else if (this.isSetting(statement)) this.numbers.push(statement);
    this.values.set(statement.key.text.replace(/\.<.*/, ""), statement);
  }

  /** `call` is that of generalizedSplines, which alone decides the modulus if the script has one. */
  finish(call?: {ringType: Literal | undefined}): void {
    const {draft} = this;
    const option = call?.ringType && this.resolve(call.ringType);
    const modulus = option && !this.rings.has(option) && !this.ringIn(option) ? option : undefined;
    if (modulus) draft.set("modulus", labelText(modulus), call!.ringType!.line);
    const ring = option && !modulus ? option : this.ringOfLabels(call !== undefined);
    if (ring) this.setRing(ring);
    for (const unused of this.rings.keys()) {
      if (unused !== ring && !this.used.has(unused))
        draft.notes.doubt(unused.line, `The ring ${quote(unused.text)} was not used, since the labels are not in it.`);
    }
    for (const edge of draft.edges) edge[2] = edge[2].replace(/^ideal\s+|(?<=[\d)])_\w+/g, "");

    const isOpen = !call && !(ring && spell(this.rings.get(ring)!)!.order);
    for (const number of this.numbers) if (!this.used.has(number)) this.readUnused(number, isOpen);
  }

  /** The ring that Macaulay2's subscripts name, as in 3_R, or else the last one. A call with whole numbers for labels is over Z. */
  private ringOfLabels(hasCall: boolean): Literal | undefined {
    const {edges, manner} = this.draft;
    const subscript = edges.map(([, , label]) => /[\d)]_(\w+)/.exec(label)?.[1]).find(Boolean);
    const named = this.values.get(subscript ?? "");
    if (named && this.rings.has(named)) return named;
    const areWhole = edges.every(([, , label]) => !/\p{L}/u.test(label.replace("ideal", "")));
    return hasCall && areWhole && !manner.released ? undefined : [...this.rings.keys()].at(-1);
  }

  private setRing(statement: Literal): void {
    const {draft} = this;
    const text = this.rings.get(statement) ?? statement.text;
    const {variables, scalars, order, modulus} = spell(text)!;
    if (draft.versioned || listVariables(variables).length !== 1 || (scalars === "Z" && !order))
      return draft.set("ring", text, statement.line);
    // A script's one variable has always been read as x.
    draft.variable = variables[0];
    draft.set("ring", scalars === "Q" ? "Q[x]" : `GF(${order})[x]`, statement.line);
    if (modulus) draft.set("modulus", modulus, statement.line);
  }

  /** `isOpen` says that nothing else in the script could have given the modulus. */
  private readUnused(statement: Literal, isOpen: boolean): void {
    const {draft} = this;
    const {key, text, line} = statement;
    const name = key!.text;
    const countsEdges = Number(text) === draft.edges.length;
    const shown = quote(`${name} = ${text}`);
    const isModulus = isModulusName(name) && (draft.manner.released || (isOpen && (name !== "m" || !countsEdges)));
    if (isModulus) {
      draft.set("modulus", labelText(this.resolve(statement)), line);
      if (name === "m")
        draft.notes.doubt(line, `${shown} was read as the modulus. Call it “modulus” if that is right.`);
    } else if (name !== "m" && !isModulusName(name) && (countsEdges || Number(text) === draft.ends().size))
      draft.notes.skip(line, `${shown}, which counts the vertices or the edges`);
    else {
      const cause = countsEdges ? "it counts the edges" : "nothing in the script uses it";
      const advice = isOpen ? "call it “modulus”" : "pass it as RingType";
      draft.notes.doubt(line, `${shown} was not used, since ${cause}. If it is the modulus, ${advice}.`);
    }
  }

  private ringIn({key, text, quoted}: Literal): string | undefined {
    if (text.length > 10_000 || quoted) return undefined;
    const named: Literal[] = [];
    const filled = text.replace(/\b[A-Za-z]\w*\b/g, (name) => {
      const value = this.values.get(name);
      if (!value || !(this.rings.has(value) || this.numbers.includes(value))) return name;
      named.push(value);
      return this.rings.get(value) ?? (/^\d+$/.test(value.text) ? value.text : `(${value.text})`);
    });
    const declared = key?.text.includes("<") ? `${key.text} = ${filled}` : filled;
    if (!spell(declared)) return undefined;
    for (const value of named) this.used.add(value);
    return declared;
  }
}

function isModulusName(name: string): boolean {
  return MODULUS.test(name.toLowerCase()) || /^(m|RingType)$/i.test(name);
}
