import examples from "../../../data/paper.json";
import {type Graph, type Positions, SplineError, reduce, splines, zeroComponents} from "../../../lib/index.js";
import {integers} from "../../../lib/rings/integers.js";
import {quote} from "../../../lib/words.js";

export interface Example {
  modulus: number;
  edges: (number | string)[][];
  positions: Positions;
  /** What the paper prints. These values are only ever compared with; pages show what the library computes. */
  printed: {
    labels?: Record<string, number[]>;
    components?: Record<string, number[][]>;
    componentCounts?: Record<string, number>;
    generators?: Record<string, number[][]>;
    rank?: number;
    products?: [i: number, j: number, coordinates: number[]][];
    congruences?: string[];
  };
}

/** The paper's examples by number. */
export const paper = examples as unknown as Record<string, Example>;

/** A graph, or edges whose labels may be letters. */
export type Sketch =
  Graph<unknown> | {edges: readonly (readonly unknown[])[]; modulus?: unknown; positions?: Positions};

export interface Comparison {
  what: string;
  computed: string;
  printed: string;
}

/** Each printed fact beside its computed value; undefined if this is no longer the paper's graph. */
export function compareExample(number: string, sketch: Sketch): Comparison[] | undefined {
  if (!Object.hasOwn(paper, number))
    throw new SplineError(
      `the paper has no Example ${quote(number)}; its examples are ${Object.keys(paper).join(", ")}`
    );
  const {edges, modulus, printed} = paper[number];
  const order = [...new Set(edges.flatMap(([u, v]) => [u, v]))].sort();
  const sameVertices = !("vertices" in sketch) || (show(sketch.vertices) === show(order) && sketch.ring === integers);
  if (show(sketch.edges) !== show(edges) || String(sketch.modulus ?? 0) !== String(modulus) || !sameVertices)
    return undefined;

  const G = sketch as Graph<unknown>;
  const row = (what: string, computed: unknown, value: unknown): Comparison => ({
    what,
    computed: show(computed),
    printed: show(value)
  });
  const each = (
    what: string,
    values: Record<string, unknown> = {},
    compute: (H: Graph<unknown>) => unknown
  ): Comparison[] => Object.entries(values).map(([m, value]) => row(`${what} mod ${m}`, compute(reduce(G, m)), value));
  return [
    ...(printed.congruences ?? []).map((text, k) =>
      row(`congruence ${k + 1}`, `f${G.edges[k][0]} − f${G.edges[k][1]} ≡ 0 mod ${G.edges[k][2]}`, text)
    ),
    ...each("labels", printed.labels, (H) => H.edges.map(([, , label]) => label)),
    ...each("components", printed.components, (H) => zeroComponents(H)),
    ...each("number of components", printed.componentCounts, (H) => zeroComponents(H).length),
    ...each("generators", printed.generators, (H) => splines(H).generators()),
    ...(printed.rank === undefined ? [] : [row("rank", splines(G).rank, printed.rank)]),
    ...(printed.products ?? []).map(([i, j, value]) =>
      row(`coordinates of b${i}·b${j}`, splines(G).product(i - 1, j - 1), value)
    )
  ];
}

function show(value: unknown): string {
  return Array.isArray(value) ? `(${value.map(show).join(", ")})` : String(value);
}
