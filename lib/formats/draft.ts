import {type AnyGraph, type Point, buildGraph, toModulus, toQuotient} from "../graph/graph.js";
import {type Name, checkName, naturalOrder} from "../graph/names.js";
import {idealsOf} from "../rings/ideals.js";
import {namedRing} from "../rings/named.js";
import type {Ring} from "../rings/ring.js";
import {listVariables, modulusIn, spell} from "../rings/spelling.js";
import {SplineError, at} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {checkLimit, limits} from "../support/limits.js";
import {quote} from "../support/words.js";
import {splitCoefficients} from "./coefficients.js";
import type {MeshDraft} from "./mesh/draft.js";
import {Notes} from "./notes.js";
import {DEFAULT_RING} from "./preamble.js";

/**
 * The newest format version that can be read. It applies to native text and JSON, and to the version comments in DOT
 * and Macaulay2. A mesh in JSON has a later one if it has constraints.
 */
const FORMAT_VERSION = 2;

interface Setting {
  text: string;
  line: number;
}

interface RingOptions {
  modulus?: unknown;
  ring?: string | Ring<unknown>;
}

interface Quotient {
  R: Ring<unknown>;
  modulus: unknown;
}

/** What a reader found in a file, with the line of each thing. Labels stay text until the ring is known. */
export class Draft {
  readonly edges: [Name, Name, string][] = [];
  readonly lines: number[] = [];
  readonly positions: [string, Point][] = [];
  readonly listed = new Map<string, Name>();
  readonly notes = new Notes();
  /**
   * Whether we wrote the file, as its version line or header shows. Such a file is read literally, with fewer doubts.
   */
  versioned = false;
  /** The name of a script's only variable. It is replaced by x if the graph's ring has no variable of that name. */
  variable: string | undefined;
  /** Set if the file holds a mesh. The edges and vertices above are then not used. */
  mesh: MeshDraft | undefined;
  /** The field and the variables that a script gives its mesh, in place of Q and x, y, z. */
  meshRing: {field: string; variables?: string[]; line: number} | undefined;
  private readonly mentioned: {name: Name; line: number}[] = [];
  private readonly settings: {modulus?: Setting; ring?: Setting} = {};

  /**
   * `settled` is true if the caller chose the format, so that other possible readings need no doubt. `released` is true
   * if the text must be read as release 0.1 read it, for an old link.
   */
  constructor(readonly manner: {settled?: boolean; released?: boolean} = {}) {}

  edge(u: Name, v: Name, label: string, line: number): void {
    this.label(this.unlabelled(u, v, line), label);
  }

  /** Adds an edge whose label is not known yet, and returns the index to pass to `label`. */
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

  /** The names of the vertices on the edges from index `first` on. */
  ends(first = 0): Set<string> {
    const names = new Set<string>();
    for (let k = first; k < this.edges.length; k++) {
      checkpoint();
      names.add(String(this.edges[k][0])).add(String(this.edges[k][1]));
    }
    return names;
  }

  /** Adds the next vertex of a complete list of vertices. Such a list fixes their order. */
  list(name: Name, line: number): void {
    checkpoint();
    at(line, () => checkName(name));
    if (this.listed.has(String(name))) throw new SplineError(`the vertex ${quote(name)} is listed twice`, line);
    this.listed.set(String(name), name);
  }

  /** Records that a vertex exists, even if it turns out to have no edges. This does not fix its place in the order. */
  mention(name: Name, line: number): void {
    this.mentioned.push({name: at(line, () => checkName(name)), line});
  }

  set(key: "modulus" | "ring", text: string, line: number): void {
    const earlier = this.settings[key];
    if (earlier && earlier.text !== text) throw contradiction(key, {text, line}, earlier);
    this.settings[key] ??= {text, line};
  }

  /** The variables of the ring, if the file has named one so far. */
  variables(): string[] {
    const listed = listVariables(spell(this.settings.ring?.text ?? "")?.variables ?? []);
    return listed.filter((name) => /^[\p{L}\d]+$/u.test(name));
  }

  version(version: string, line: number, newest = FORMAT_VERSION): void {
    this.versioned = true;
    if (/^[1-9](\.0*)?$/.test(version) && Number(version) <= newest) return;
    throw new SplineError(
      `this file has format version ${quote(version)}, and this release reads up to version ${newest}`,
      line
    );
  }

  build(options: RingOptions): AnyGraph<unknown> {
    const {R, modulus} = this.quotient(options);
    for (const edge of this.variable ? this.edges : []) edge[2] = this.inRing(R, edge[2]);
    const positions = Object.fromEntries(this.positions);
    return buildGraph(R, {edges: this.edges, vertices: this.vertices(), modulus, positions}, (k) => this.lines[k]);
  }

  /** Decides the ring and the modulus. An option overrides the file's setting, separately for each of the two. */
  private quotient(options: RingOptions): Quotient {
    const {ring} = this.settings;
    const [name, order] =
      typeof options.ring === "string"
        ? splitCoefficients(options.ring)
        : options.ring === undefined && ring
          ? at(ring.line, () => splitCoefficients(ring.text))
          : [];
    if (order === undefined) return this.stated(options, ring);
    const {R, modulus} = options.ring
      ? this.stated({...options, ring: name}, ring)
      : this.stated(options, {...ring!, text: name!});
    return {R, modulus: idealsOf(R).sum(toModulus(R, order), toModulus(R, (modulus ?? 0) as string))};
  }

  private stated(options: RingOptions, ring: Setting | undefined): Quotient {
    const {modulus} = this.settings;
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
