import {withRingAdvice} from "../rings/advice.js";
import type {Domain, LabelValue, Value} from "../rings/domain.js";
import {toElement} from "../rings/element.js";
import {idealsOf} from "../rings/ideals.js";
import type {Label, PolynomialRing} from "../rings/multivariate/ring.js";
import {type ElementOf, type SeveralVariables, namedRing, readModulus} from "../rings/named.js";
import type {Ring} from "../rings/ring.js";
import {SplineError, at, placed} from "../support/errors.js";
import {checkOptions} from "../support/warnings.js";
import {plural, quote} from "../support/words.js";
import type {Name} from "./names.js";
import {type EdgeInput, type Tables, buildTables} from "./tables.js";

export type Edge<T> = readonly [u: Name, v: Name, label: T];
export type Point = readonly [x: number, y: number];
/** Where to draw vertices, by name. One unit is about one edge's length, and y points up. */
export type Positions = Readonly<Record<string, Point>>;

export interface GraphSpec<T> {
  edges: readonly EdgeInput<T>[];
  vertices?: readonly Name[];
  modulus?: LabelValue<T>;
  positions?: Positions;
}

/** A graph over any ring, whether or not that is a Euclidean domain. */
export type AnyGraph<T> = Graph<T, Ring<T>>;
export type PolynomialGraph = Graph<Label, PolynomialRing>;
/** The type of a graph over a ring that is given by its name or as itself. */
export type GraphOver<R> = R extends SeveralVariables | PolynomialRing ? PolynomialGraph : Graph<ElementOf<R>>;
export type LabelOver<R> = R extends SeveralVariables | PolynomialRing ? Label : ElementOf<R>;
export type RingOption = string | Domain<unknown> | PolynomialRing;

const OPTIONS = ["edges", "vertices", "modulus", "ring", "positions"];

/** An edge-labelled graph over a ring, or over the ring modulo `modulus`. */
export function graph<const R extends RingOption = "Z">(spec: GraphSpec<LabelOver<R>> & {ring?: R}): GraphOver<R> {
  if (typeof spec !== "object" || !Array.isArray(spec?.edges)) {
    throw new SplineError("graph() needs {edges: [[vertex, vertex, label], …]}");
  }
  const unknown = Object.keys(spec).find((key) => !OPTIONS.includes(key) && /^(mod|vert|node|ring|pos)/i.test(key));
  if (unknown) throw new SplineError(`graph() has no option ${quote(unknown)}; its options are ${OPTIONS.join(", ")}`);
  // A parsed file of our own JSON is a valid argument, so its keys "format" and "version" raise no warning.
  const isSaved = "format" in spec && spec.format === "graph-splines";
  checkOptions("graph", spec, isSaved ? [...OPTIONS, "format", "version"] : OPTIONS);
  const {R, modulus} = toQuotient(spec.ring ?? "Z", spec.modulus);
  return buildGraph(R, {...spec, modulus}, (k) => `edge ${k + 1}`) as GraphOver<R>;
}

/** A ring, whose name may hold a modulus, and a modulus that is given beside it. They must not contradict each other. */
export function toQuotient(ring: string | Ring<unknown>, given: unknown): {R: Ring<unknown>; modulus: unknown} {
  const {R, modulus} = namedRing(ring);
  if (modulus === undefined) return {R, modulus: given};
  const m = toModulus(R, modulus);
  if (given === undefined || R.equals(m, toModulus(R, given))) return {R, modulus: m};
  throw new SplineError(`the ring ${quote(ring)} has a modulus of its own, which is not ${quote(given)}`);
}

export function buildGraph<T, R extends Ring<T>>(
  R: R & Ring<T>,
  spec: GraphSpec<T>,
  placeOf: (k: number) => string | number
): Graph<T, R> {
  const {edges, vertices, modulus, positions} = spec;
  if (vertices !== undefined && !Array.isArray(vertices))
    throw new SplineError(`vertices must be a list, not ${quote(vertices)}`);
  return new Graph(R, toModulus(R, modulus), buildTables(R, edges, vertices, placeOf), positions);
}

export function toModulus<T>(R: Ring<T>, modulus: LabelValue<T> | undefined): T {
  try {
    return R.normalize(readModulus(R, modulus ?? 0));
  } catch (error) {
    throw placed(
      "modulus",
      withRingAdvice(error, R, () => [modulus])
    );
  }
}

let readTables: <T>(G: AnyGraph<T>) => Tables<T>;

/** Made by `graph` and `parseGraph`, and never changed afterwards. */
export class Graph<T = bigint, R extends Ring<T> = Domain<T>> {
  readonly vertices: readonly Name[];
  declare readonly edges: readonly Edge<T>[];
  readonly positions: Positions | undefined;
  readonly #tables: Tables<T>;
  #edges: readonly Edge<T>[] | undefined;

  static {
    readTables = (G) => G.#tables;
  }

  /** @internal */
  constructor(
    readonly ring: R,
    readonly modulus: T,
    tables: Tables<T>,
    positions: Positions | undefined
  ) {
    this.#tables = tables;
    this.vertices = tables.vertices;
    this.positions = keepPositions(positions, tables);
    // Built on first use, since a large graph seldom needs it; enumerable, so that graph({...G, modulus}) works.
    Object.defineProperty(this, "edges", {enumerable: true, get: () => (this.#edges ??= listEdges(tables))});
  }

  get edgeCount(): number {
    return this.#tables.from.length;
  }

  /** The vertex's place in `vertices`, counted from 0. */
  indexOf(name: Name): number {
    const index = this.#tables.index.get(name);
    if (index < 0) throw new SplineError(`the graph has no vertex ${quote(name)}`);
    return index;
  }
}

export function tablesOf<T>(G: AnyGraph<T>): Tables<T> {
  if (!(G instanceof Graph)) throw new SplineError(`expected a graph made by graph() or parseGraph(), not ${quote(G)}`);
  return readTables(G);
}

/** One value for each vertex, reduced by the graph's modulus. */
export function toVector<T>(G: AnyGraph<T>, f: readonly Value<T>[]): T[] {
  const n = tablesOf(G).vertices.length;
  if (!Array.isArray(f) || f.length !== n) {
    throw new SplineError(
      `expected ${plural(n, "value")}, one for each vertex, not ${Array.isArray(f) ? f.length : quote(f)}`
    );
  }
  const ideals = idealsOf(G.ring);
  return Array.from(f, (value: Value<T>, v) => {
    try {
      return ideals.remainder(toElement(G.ring, value), G.modulus);
    } catch (error) {
      throw placed(`the value at vertex ${G.vertices[v]}`, error);
    }
  });
}

export function toVectors<T>(G: AnyGraph<T>, vectors: readonly (readonly Value<T>[])[]): T[][] {
  tablesOf(G);
  if (!Array.isArray(vectors)) throw new SplineError(`expected a list of vectors, not ${quote(vectors)}`);
  return vectors.map((f, k) => at(`vector ${k + 1}`, () => toVector(G, f)));
}

function listEdges<T>({vertices, from, to, labels, labelOf}: Tables<T>): readonly Edge<T>[] {
  return Object.freeze(Array.from(from, (u, k): Edge<T> => [vertices[u], vertices[to[k]], labels[labelOf[k]]]));
}

/** Positions of absent vertices are dropped, so that a reader can delete a vertex from a laid-out example. */
function keepPositions<T>(positions: Positions | undefined, {index}: Tables<T>): Positions | undefined {
  if (positions === undefined) return undefined;
  if (typeof positions !== "object" || positions === null) throw new SplineError("positions must be {name: [x, y], …}");
  const kept = Object.entries(positions).filter(([name]) => index.get(name) >= 0);
  for (const [name, point] of kept) {
    if (Array.isArray(point) && point.length === 2 && point.every((c) => typeof c === "number" && Math.abs(c) <= 1e6))
      continue;
    throw new SplineError(
      `the position of ${quote(name)} must be [x, y], two numbers between −1,000,000 and 1,000,000`
    );
  }
  return kept.length > 0 ? Object.fromEntries(kept.map(([name, [x, y]]) => [name, [x, y]])) : undefined;
}
