import {SplineError, at} from "../errors.js";
import {type Graph, type Point, buildGraph, toModulus} from "../graph/graph.js";
import {type Name, checkName, naturalOrder} from "../graph/names.js";
import {checkpoint} from "../interrupt.js";
import type {Domain} from "../rings/domain.js";
import {domain} from "../rings/named.js";
import {quote} from "../words.js";

/** The version of the native text and JSON forms, and of the marks that the other writers leave. */
export const FORMAT_VERSION = 1;

/** The ring of a file that names none. */
export const DEFAULT_RING = "Z";

interface Setting {
  text: string;
  line: number;
}

/** What a reader found in a file, with the line of each thing. Labels stay text until the ring is known. */
export class Draft {
  readonly edges: [Name, Name, string][] = [];
  readonly positions: [string, Point][] = [];
  private readonly lines: number[] = [];
  private readonly listed = new Map<string, Name>();
  private readonly mentioned: {name: Name; line: number}[] = [];
  private readonly settings: {modulus?: Setting; ring?: Setting} = {};

  edge(u: Name, v: Name, label: string, line: number): void {
    checkpoint();
    if (label.trim() === "") {
      throw new SplineError(
        `the edge ${u}–${v} has no label; write 0 to force equal values, or 1 for no condition`,
        line
      );
    }
    this.edges.push([u, v, label]);
    this.lines.push(line);
  }

  /** The next vertex of a full list, which fixes their order. */
  list(name: Name, line: number): void {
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
    if (earlier && earlier.text !== text) {
      throw new SplineError(
        `the ${key} is ${quote(text)} here and ${quote(earlier.text)} on line ${earlier.line}`,
        line
      );
    }
    this.settings[key] ??= {text, line};
  }

  build(options: {modulus?: unknown; ring?: string | Domain<unknown>}): Graph<unknown> {
    const {ring, modulus} = this.settings;
    const R: Domain<unknown> =
      options.ring !== undefined ? domain(options.ring) : at(ring?.line ?? 1, () => domain(ring?.text ?? DEFAULT_RING));
    const m = options.modulus ?? (modulus && at(modulus.line, () => toModulus(R, modulus.text)));
    const positions = Object.fromEntries(this.positions);
    return buildGraph(R, {edges: this.edges, vertices: this.vertices(), modulus: m, positions}, (k) => this.lines[k]);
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

export function checkVersion(version: string, line: number): void {
  if (version === String(FORMAT_VERSION)) return;
  throw new SplineError(
    `this file has format version ${quote(version)}, and this release reads version ${FORMAT_VERSION}`,
    line
  );
}
