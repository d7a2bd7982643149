import {SplineError, at} from "../support/errors.js";
import {type AnyGraph, type Point, buildGraph, toModulus, toQuotient} from "../graph/graph.js";
import {type Name, checkName, naturalOrder} from "../graph/names.js";
import {checkpoint} from "../support/interrupt.js";
import {checkLimit, limits} from "../support/limits.js";
import {namedRing} from "../rings/named.js";
import type {Ring} from "../rings/ring.js";
import {listVariables, modulusIn, spell} from "../rings/spelling.js";
import {quote} from "../support/words.js";
import type {MeshDraft} from "./mesh/draft.js";
import {Notes} from "./notes.js";

/** The newest version of the native text and JSON forms, and of the marks that the other writers leave. */
const FORMAT_VERSION = 2;

/** The ring of a file that names none. */
export const DEFAULT_RING = "Z";

interface Setting {
  text: string;
  line: number;
}

/** What a reader found in a file, with the line of each thing. Labels stay text until the ring is known. */
export class Draft {
  readonly edges: [Name, Name, string][] = [];
  readonly lines: number[] = [];
  readonly positions: [string, Point][] = [];
  readonly listed = new Map<string, Name>();
  readonly notes = new Notes();
  /** The file bears our version, so what is in it is meant. */
  versioned = false;
  /** A script's own letter, which is read as x in a ring that lacks it. */
  variable: string | undefined;
  /** A mesh, which takes the place of all the above. */
  mesh: MeshDraft | undefined;
  /** The field and the variables that a script gives its mesh, in place of Q and x, y, z. */
  meshRing: {field: string; variables?: string[]; line: number} | undefined;
  private readonly mentioned: {name: Name; line: number}[] = [];
  private readonly settings: {modulus?: Setting; ring?: Setting} = {};

  /** `settled` says that the format was chosen by the caller, and `released` that the text is read as release 0.1 read it. */
  constructor(readonly manner: {settled?: boolean; released?: boolean} = {}) {}

  edge(u: Name, v: Name, label: string, line: number): void {
    this.label(this.unlabelled(u, v, line), label);
  }

  /** Returns the edge's number, for `label`. */
  unlabelled(u: Name, v: Name, line: number): number {
    checkpoint();
    if (this.edges.length === limits.edges) at(line, () => checkLimit(limits.edges + 1, limits.edges, "edges"));
    this.lines.push(line);
    return this.edges.push([u, v, ""]) - 1;
  }

  label(k: number, label: string): void {
    const edge = this.edges[k];
    if (label.trim() === "") throw missingLabel(edge[0], edge[1], this.lines[k]);
    edge[2] = label;
  }

  /** The names that the edges from number `first` on have at their ends. */
  ends(first = 0): Set<string> {
    const names = new Set<string>();
    for (let k = first; k < this.edges.length; k++) {
      checkpoint();
      names.add(String(this.edges[k][0])).add(String(this.edges[k][1]));
    }
    return names;
  }

  /** The next vertex of a full list, which fixes their order. */
  list(name: Name, line: number): void {
    checkpoint();
    at(line, () => checkName(name));
    if (this.listed.has(String(name))) throw new SplineError(`the vertex ${quote(name)} is listed twice`, line);
    this.listed.set(String(name), name);
  }

  /** A vertex that may have no edges. */
  mention(name: Name, line: number): void {
    this.mentioned.push({name: at(line, () => checkName(name)), line});
  }

  set(key: "modulus" | "ring", text: string, line: number): void {
    const earlier = this.settings[key];
    if (earlier && earlier.text !== text) throw contradiction(key, {text, line}, earlier);
    this.settings[key] ??= {text, line};
  }

  /** Those of the ring that the file has named so far. */
  variables(): string[] {
    const listed = listVariables(spell(this.settings.ring?.text ?? "")?.variables ?? []);
    return listed.filter((name) => /^[\p{L}\d]+$/u.test(name));
  }

  version(version: string, line: number): void {
    this.versioned = true;
    if (/^[1-9]$/.test(version) && Number(version) <= FORMAT_VERSION) return;
    throw new SplineError(
      `this file has format version ${quote(version)}, and this release reads up to version ${FORMAT_VERSION}`,
      line
    );
  }

  build(options: {modulus?: unknown; ring?: string | Ring<unknown>}): AnyGraph<unknown> {
    const {R, modulus} = this.quotient(options);
    for (const edge of this.variable ? this.edges : []) edge[2] = this.inRing(R, edge[2]);
    const positions = Object.fromEntries(this.positions);
    return buildGraph(R, {edges: this.edges, vertices: this.vertices(), modulus, positions}, (k) => this.lines[k]);
  }

  /** The options override the file, the ring and the modulus each on its own. */
  private quotient(options: Parameters<Draft["build"]>[0]): {R: Ring<unknown>; modulus: unknown} {
    const {ring, modulus} = this.settings;
    const given = options.ring === undefined ? undefined : toQuotient(options.ring, options.modulus);
    const R = given?.R ?? at(ring?.line ?? 1, () => namedRing(ring?.text ?? DEFAULT_RING).R);
    if (given && ring) this.notes.skip(ring.line, "the file's ring, since another was given");

    const ofRing = ring && spell(ring.text);
    const inRingName = ofRing && modulusIn(ofRing);
    const stated = [modulus ?? [], inRingName ? {...ring, text: inRingName} : []].flat();
    const chosen = given?.modulus ?? options.modulus;
    if (chosen !== undefined) {
      for (const {line} of stated) this.notes.skip(line, "the file's modulus, since another was given");
      return {R, modulus: chosen};
    }
    const moduli = stated.map(({text, line}) => at(line, () => toModulus(R, this.inRing(R, text))));
    if (moduli.length === 2 && !R.equals(moduli[0], moduli[1])) throw contradiction("modulus", stated[0], stated[1]);
    return {R, modulus: moduli[0]};
  }

  private inRing(R: Ring<unknown>, text: string): string {
    if (!this.variable || Object.hasOwn(R.symbols ?? {}, this.variable)) return text;
    return text.replace(/\p{L}+\d*/gu, (word) => (word === this.variable ? "x" : word));
  }

  private vertices(): Name[] | undefined {
    if (this.listed.size > 0) {
      const stray = this.mentioned.find(({name}) => !this.listed.has(String(name)));
      if (stray) throw new SplineError(`the vertex ${quote(stray.name)} is not in the list of vertices`, stray.line);
      return [...this.listed.values()];
    }
    if (this.mentioned.length === 0) return undefined;
    const names = new Map(this.mentioned.map(({name}) => [String(name), name]));
    for (const [u, v] of this.edges) names.set(String(u), u).set(String(v), v);
    names.delete("");
    return naturalOrder([...names.values()]);
  }
}

export function missingLabel(u: Name, v: Name, line: number): SplineError {
  return new SplineError(`the edge ${u}–${v} has no label; write 0 to force equal values, or 1 for no condition`, line);
}

function contradiction(key: string, here: Setting, there: Setting): SplineError {
  return new SplineError(
    `the ${key} is ${quote(here.text)} here and ${quote(there.text)} on line ${there.line}`,
    here.line
  );
}
