/** What the worker can be asked. Every request names its graph, so a worker can be stopped and replaced at any time. */
import {
  type Graph,
  type GraphFormat,
  SplineError,
  type Splines,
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
import {noteText} from "../../../lib/formats/notes.js";
import {parseMaybeEmpty} from "../../../lib/formats/parse.js";
import {fromRelease, readsAsReleased} from "../../../lib/formats/released.js";
import type {PlainGraph} from "../../../lib/graph/plain.js";
import {summarize} from "../../../lib/graph/summary.js";
import type {InputFormat, Reading} from "../../../lib/reading.js";
import {isZero} from "../../../lib/rings/arithmetic.js";
import {testLabelling} from "../models/labelling.js";
import {type Range, componentPage, localGraph, structureOf, tablePage, textOf, vectorPage} from "../models/results.js";
import {MOST_EDITED, type Sheet, toSheet} from "../models/sheet.js";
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
export type ExportKind = GraphFormat | "generators" | "hermite" | "table" | "tikz" | "svg" | "macaulay2";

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
let cached: {key: string; S: Splines<unknown>; walks: Partial<Record<Algorithm, Walkthrough>>} | undefined;

export function reportTo(listener: (stage: string) => void): void {
  progress = listener;
}

function solved(source: Source, stage: string): NonNullable<typeof cached> {
  // Moving a vertex changes no result.
  const key =
    "text" in source
      ? `${source.format}:${source.text}`
      : JSON.stringify("plain" in source ? {...source.plain, positions: undefined} : source);
  if (cached?.key !== key) {
    progress("Building the graph");
    const G =
      "text" in source
        ? parseMaybeEmpty(source.text, {format: source.format, onWarning() {}})
        : "plain" in source
          ? graph(source.plain)
          : families.random(source.random.vertices, source.random);
    progress("Counting components");
    cached = {key, S: splines(G as Graph<unknown>), walks: {}};
  }
  progress(stage);
  return cached;
}

function walk(source: Source, algorithm: Algorithm): Walkthrough {
  const {S, walks} = solved(source, "Running the algorithm");
  return (walks[algorithm] ??= walkthrough(S.graph, algorithm));
}

export const tasks = {
  async read(incoming: Incoming): Promise<{sheet: Sheet; warnings: string[]}> {
    const {input, format, released, ring, modulus, positions, verbatim, exact} = incoming;
    progress("Reading the graph");
    const content = typeof input !== "string" ? await input.arrayBuffer() : released ? fromRelease(input) : input;
    let reading!: Reading;
    const read = parseMaybeEmpty(content, {ring, modulus, format, onRead: (result) => (reading = result)});
    const G = exact && positions ? graph({...read, positions}) : read;
    if (G.vertices.length === 0 && !verbatim && ring === undefined) throw new SplineError("there is no graph in it");
    progress("Laying it out");
    const doubts = ring === undefined ? reading.notes.filter(({kind}) => kind === "doubt") : [];
    // A doubt is about a line, so a file that has one is shown as it came.
    const isDoubted =
      doubts.some(({line}) => line) && (typeof input === "string" ? input.length : input.size) <= MOST_EDITED;
    if (!verbatim && !isDoubted) return {sheet: toSheet(G, writeGraph(G), positions), warnings: doubts.map(noteText)};
    const text = typeof content === "string" ? content : decode(content, undefined, () => {});
    const linkVersion = !format && text.length <= MOST_EDITED && readsAsReleased(text) ? 1 : 2;
    return {sheet: {...toSheet(G, text, positions), format, reading, linkVersion}, warnings: doubts.map(noteText)};
  },

  summary(source: Source) {
    const {graph: G, rank} = solved(source, "Counting components").S;
    const parts = isZero(G.ring, G.modulus) ? [{modulus: G.modulus, rank}] : primePowers(G);
    return {
      description: summarize(G),
      vertices: G.vertices.length,
      rank,
      parts: parts.map((part) => ({modulus: textOf(G, part.modulus), rank: part.rank}))
    };
  },

  generators(source: Source, range: Range) {
    const {S} = solved(source, "Gluing generators");
    return vectorPage(S.graph, (r) => S.generator(r), range);
  },

  hermiteCount(source: Source): number {
    const {S} = solved(source, "Finding the leading entries");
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

  frame: (source: Source, algorithm: Algorithm, step: number) => walk(source, algorithm).frame(step),
  check: (source: Source, algorithm: Algorithm, step: number, question: number, answer: Answer) =>
    walk(source, algorithm).check(step, question, answer),

  export(source: Source, kind: ExportKind): string {
    const {S} = solved(source, "Writing");
    const placed = "plain" in source ? graph(source.plain) : S.graph;
    const display = (value: unknown): string => `% Needs \\usepackage{amsmath}\n\\[\n${toTex(value)}\n\\]\n`;
    switch (kind) {
      case "generators":
        return display(S.generators());
      case "hermite":
        return display(S.hermiteForm());
      case "table":
        return display(S.multiplicationTable());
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
