/** What the worker can be asked. Every request names its graph, so a worker can be stopped and replaced at any time. */
import {
  type Graph,
  type GraphFormat,
  type Mesh,
  type PolynomialGraph,
  type PolynomialSplines,
  type Splines,
  SplineError,
  families,
  graph,
  primePowers,
  splines,
  toMacaulay2,
  toSvg,
  toTex,
  toTikz,
  writeGraph
} from "../../../lib/core.js";
import {readList} from "../../../lib/exercises/answers.js";
import {decode} from "../../../lib/formats/decode.js";
import {NoSmoothness} from "../../../lib/formats/mesh/draft.js";
import type {MeshFormat} from "../../../lib/formats/mesh/write.js";
import {noteText} from "../../../lib/formats/notes.js";
import {type ParseOptions, parseMaybeEmpty} from "../../../lib/formats/parse.js";
import {fromRelease, readsAsReleased} from "../../../lib/formats/released.js";
import type {PlainGraph} from "../../../lib/graph/plain.js";
import {summarize} from "../../../lib/graph/summary.js";
import type {InputFormat, Reading} from "../../../lib/reading.js";
import {tableTex} from "../../../lib/render/tex.js";
import {isZero} from "../../../lib/rings/arithmetic.js";
import {isDomain} from "../../../lib/rings/ideals.js";
import {loadSeveral} from "../../../lib/several.js";
import {type Dimensions, dimensionRows, factsOf, seriesOf} from "../models/graded.js";
import {testLabelling} from "../models/labelling.js";
import {type Range, componentPage, localGraph, structureOf, tablePage, textOf, vectorPage} from "../models/results.js";
import {type Sheet, MOST_EDITED, describeMesh, meshSheet, toSheet} from "../models/sheet.js";
import {type Algorithm, walkthrough} from "../models/steps/algorithms.js";
import type {Answer, Walkthrough} from "../models/steps/walkthrough.js";

export interface RandomSpec {
  vertices: number;
  labels: (number | string)[];
  modulus: number | string;
  ring?: string;
  seed?: number;
}

export type Source = {text: string; format?: InputFormat} | {plain: PlainGraph} | {random: RandomSpec};
export type ExportKind =
  | GraphFormat
  | "generators"
  | "hermite"
  | "table"
  | "basis"
  | "dimensions"
  | "tikz"
  | "svg"
  | "macaulay2"
  | `mesh-${MeshFormat}`;

export interface Incoming {
  input: string | Blob;
  format?: InputFormat;
  /** The text is that of a version 1 link. */
  released?: boolean;
  ring?: string;
  modulus?: string;
  positions?: PlainGraph["positions"];
  /** Keep the text as it was typed, and do not rewrite it in the native form. */
  verbatim?: boolean;
  /** `positions` are those of this very graph, as in a link, and win over any in the text. */
  exact?: boolean;
}

let progress: (stage: string) => void = () => {};
let cached: Solved | undefined;

interface Solved {
  key: string;
  S: Splines<unknown>;
  mesh?: Mesh;
  walks: Partial<Record<Algorithm | "gluing", Walkthrough>>;
  basis?: {degree: number; vectors: unknown[][]};
}

export function reportTo(listener: (stage: string) => void): void {
  progress = listener;
}

async function graded(): Promise<typeof import("./graded.js")> {
  return (await Promise.all([import("./graded.js"), loadSeveral()]))[0];
}

/** A mesh whose file gives no smoothness opens as C¹, which the playground's menu then shows. */
function parse(input: string | ArrayBuffer, options: ParseOptions<string>): {G: Graph<unknown>; reading: Reading} {
  let reading!: Reading;
  try {
    return {G: parseMaybeEmpty(input, {...options, onRead: (result) => (reading = result)}), reading};
  } catch (error) {
    if (error instanceof NoSmoothness) return parse(input, {...options, smoothness: 1});
    throw error;
  }
}

function solved(source: Source, stage: string): Solved {
  // Moving a vertex changes no result.
  const key =
    "text" in source
      ? `${source.format}:${source.text}`
      : JSON.stringify("plain" in source ? {...source.plain, positions: undefined} : source);
  if (cached?.key !== key) {
    progress("Building the graph");
    const {G, reading}: {G: object; reading?: Reading} =
      "text" in source
        ? parse(source.text, {format: source.format})
        : {G: "plain" in source ? graph(source.plain) : families.random(source.random.vertices, source.random)};
    progress("Counting components");
    cached = {key, S: splines(G as Graph<unknown>), mesh: reading?.mesh, walks: {}};
  }
  progress(stage);
  return cached;
}

async function walk(source: Source, algorithm: Algorithm | "gluing"): Promise<Walkthrough> {
  const {S, walks} = solved(source, "Running the algorithm");
  if (algorithm !== "gluing") return (walks[algorithm] ??= walkthrough(S.graph, algorithm));
  return (walks.gluing ??= (await graded()).flowUpWalk(S.graph as unknown as PolynomialGraph));
}

function basisOf(source: Source, degree: number): {S: Splines<unknown>; vectors: unknown[][]} {
  const work = solved(source, "Finding a basis");
  if (work.basis?.degree !== degree) work.basis = {degree, vectors: work.S.basis(degree)};
  return {S: work.S, vectors: work.basis.vectors};
}

async function dimensionsOf(source: Source, degree: number): Promise<Dimensions> {
  const {S, mesh} = solved(source, "Counting dimensions");
  const dimensions = S.dimensions(degree);
  return {dimensions, bounds: mesh && !mesh.homogeneous ? (await graded()).boundsUpTo(mesh, degree) : undefined};
}

export const tasks = {
  async read(incoming: Incoming): Promise<{sheet: Sheet; warnings: string[]}> {
    const {input, format, released, ring, modulus, positions, verbatim, exact} = incoming;
    progress("Reading the graph");
    const content = typeof input !== "string" ? await input.arrayBuffer() : released ? fromRelease(input) : input;
    const {G: read, reading} = parse(content, {ring, modulus, format});
    const {mesh} = reading;
    const G = exact && positions ? graph({...read, positions}) : read;
    if (G.vertices.length === 0 && !verbatim && ring === undefined) throw new SplineError("there is no graph in it");
    progress("Laying it out");
    const doubts = ring === undefined ? reading.notes.filter(({kind}) => kind === "doubt") : [];
    // A doubt is about a line, so a file that has one is shown as it came.
    const isDoubted =
      doubts.some(({line}) => line) && (typeof input === "string" ? input.length : input.size) <= MOST_EDITED;
    const sheetWith = (text: string): Sheet => (mesh ? meshSheet(G, text, mesh) : toSheet(G, text, positions));
    if (!verbatim && !isDoubted)
      return {
        sheet: sheetWith(mesh ? (await graded()).writeMesh(mesh) : writeGraph(G)),
        warnings: doubts.map(noteText)
      };
    const text = typeof content === "string" ? content : decode(content, undefined, () => {});
    const linkVersion = !format && !mesh && text.length <= MOST_EDITED && readsAsReleased(text) ? 1 : 2;
    return {sheet: {...sheetWith(text), format, reading, linkVersion}, warnings: doubts.map(noteText)};
  },

  /** In several variables the rank is costly, and is left to `facts`. */
  summary(source: Source) {
    const {S, mesh} = solved(source, "Counting components");
    const G = S.graph;
    const about = {description: mesh ? describeMesh(G, mesh) : summarize(G), vertices: G.vertices.length};
    if (!isDomain(G.ring)) return {...about, rank: undefined, parts: []};
    const parts = isZero(G.ring, G.modulus) ? [{modulus: G.modulus, rank: S.rank}] : primePowers(G);
    return {...about, rank: S.rank, parts: parts.map((part) => ({modulus: textOf(G, part.modulus), rank: part.rank}))};
  },

  facts: (source: Source) => factsOf(solved(source, "Finding generators").S as unknown as PolynomialSplines),
  dimensions: dimensionsOf,
  series: (source: Source) => seriesOf(solved(source, "Finding the Hilbert series").S),
  basisCount: (source: Source, degree: number) => basisOf(source, degree).vectors.length,

  basis(source: Source, degree: number, range: Range) {
    const {S, vectors} = basisOf(source, degree);
    return vectorPage(S.graph, (r) => vectors[r], range);
  },

  async meshDimensions(mesh: Mesh, degree: number) {
    progress("Counting dimensions");
    return (await graded()).meshDimensions(mesh, degree);
  },

  async relief(mesh: Mesh, degree: number) {
    progress("Finding a basis for the surface");
    return (await graded()).reliefOf(mesh, degree);
  },

  generators(source: Source, range: Range) {
    const {S} = solved(source, "Gluing generators");
    return vectorPage(S.graph, (r) => S.generator(r), range);
  },

  hermiteCount(source: Source): number {
    const {S} = solved(source, "Finding the leading entries");
    if (!isDomain(S.graph.ring)) return S.hermiteForm().length;
    return S.leadingEntries().filter((a) => !S.graph.ring.equals(a, S.graph.modulus)).length;
  },

  hermite(source: Source, range: Range) {
    const {S} = solved(source, "Solving congruences");
    return vectorPage(S.graph, (r) => S.hermiteRow(r), range);
  },

  components: (source: Source, part: number, {rows}: Range) =>
    componentPage(localGraph(solved(source, "Listing components").S.graph, part), rows),
  structure: (source: Source) => structureOf(solved(source, "Finding invariant factors").S),
  table: (source: Source, range: Range) => tablePage(solved(source, "Multiplying").S, range),
  labelling: (source: Source, text: string) => testLabelling(solved(source, "Testing the values").S, readList(text)),

  frame: async (source: Source, algorithm: Algorithm | "gluing", step: number) =>
    (await walk(source, algorithm)).frame(step),
  check: async (source: Source, algorithm: Algorithm | "gluing", step: number, question: number, answer: Answer) =>
    (await walk(source, algorithm)).check(step, question, answer),

  async export(source: Source, kind: ExportKind, degree: number): Promise<string> {
    const {S, mesh} = solved(source, "Writing");
    const placed = "plain" in source ? graph(source.plain) : S.graph;
    const displayed = (tex: string): string => `% Needs \\usepackage{amsmath}\n\\[\n${tex}\n\\]\n`;
    const display = (value: unknown): string => displayed(toTex(value));
    switch (kind) {
      case "generators":
        return display(S.generators());
      case "hermite":
        return display(S.hermiteForm());
      case "table":
        return display(S.multiplicationTable());
      case "basis":
        return display(S.basis(degree));
      case "dimensions":
        return displayed(tableTex(dimensionRows(await dimensionsOf(source, degree))));
      case "mesh-json":
      case "mesh-off":
      case "mesh-obj":
      case "mesh-macaulay2":
        return (await graded()).writeMesh(mesh!, kind.slice("mesh-".length) as MeshFormat);
      case "tikz":
        return `% Needs \\usepackage{amsmath, tikz}\n${toTikz(placed)}`;
      case "svg":
        return toSvg(placed);
      case "macaulay2":
        return toMacaulay2(S.graph);
      default:
        return writeGraph(placed, kind);
    }
  }
};

export type Tasks = typeof tasks;
export type Summary = ReturnType<Tasks["summary"]>;
