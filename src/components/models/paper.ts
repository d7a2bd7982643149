import {type Graph, type Positions, SplineError, reduce, splines, zeroComponents} from "../../../lib/index.js";
import examples from "../../../data/paper.json";
import {integers} from "../../../lib/rings/integers.js";
import {quote} from "../../../lib/support/words.js";

export interface Example {
  /** The modulus that each of its figures shows, by the figure's number. */
  figures: Record<string, number>;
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

/** The paper's examples by number. Only the keys that `graph` knows are enumerable, so `graph({...example})` does not warn. */
export const paper = Object.fromEntries(
  Object.entries(examples as unknown as Record<string, Example>).map(([number, {figures, printed, ...spec}]) => [
    number,
    Object.defineProperties(spec, {figures: {value: figures}, printed: {value: printed}}) as Example
  ])
);

/** Either a graph, or a bare list of edges whose labels may be letters, as in Example 2.4. */
export type Sketch =
  Graph<unknown> | {edges: readonly (readonly unknown[])[]; modulus?: unknown; positions?: Positions};

interface Comparison {
  what: string;
  computed: string;
  printed: string;
}

/** Pairs each fact that the paper prints with its computed value. Returns undefined if the reader has changed the graph. */
export function compareExample(number: string, sketch: Sketch): Comparison[] | undefined {
  if (!Object.hasOwn(paper, number))
    throw new SplineError(
      `the paper has no Example ${quote(number)}; its examples are ${Object.keys(paper).join(", ")}`
    );
  if (!isExample(paper[number], sketch)) return undefined;

  const {printed} = paper[number];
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

/** Whether this is still the graph of the example that the figure belongs to. */
export function isPapersFigure(figure: string, sketch: Sketch): boolean {
  return Object.values(paper).some((example) => figure in example.figures && isExample(example, sketch));
}

/** The caption of the figure in which an example is shown with this modulus, if there is one. */
export function captionOf(example: string | undefined, modulus: unknown): string | undefined {
  const figures = Object.entries(paper[example ?? ""]?.figures ?? {});
  const [number] = figures.find(([, shown]) => String(shown) === String(modulus)) ?? [];
  return number && `Figure ${number}`;
}

function isExample({edges, modulus}: Example, sketch: Sketch): boolean {
  const order = [...new Set(edges.flatMap(([u, v]) => [u, v]))].sort();
  const sameVertices = !("vertices" in sketch) || (show(sketch.vertices) === show(order) && sketch.ring === integers);
  return show(sketch.edges) === show(edges) && String(sketch.modulus ?? 0) === String(modulus) && sameVertices;
}

function show(value: unknown): string {
  return Array.isArray(value) ? `(${value.map(show).join(", ")})` : String(value);
}
