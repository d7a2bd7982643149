import {type AnyGraph, type Graph, type GraphOver, type LabelOver, type RingOption, graph} from "../graph/graph.js";
import {toPlain} from "../graph/plain.js";
import type {Mesh} from "../meshes/complex.js";
import type {LabelValue} from "../rings/domain.js";
import {SplineError, at} from "../support/errors.js";
import {stage} from "../support/interrupt.js";
import {checkOptions, warn} from "../support/warnings.js";
import {FORMATS, formatNamed, recognise} from "./choose.js";
import {decode} from "./decode.js";
import {doubtGraph} from "./doubts.js";
import {Draft} from "./draft.js";
import {buildMesh} from "./mesh/build.js";
import {type InputFormat, type Note, noteText} from "./notes.js";
import {Source} from "./source.js";

/** How a file was read. */
export interface Reading {
  format: InputFormat;
  notes: Note[];
  /** The mesh whose dual graph this is, if the file held one. */
  mesh?: Mesh;
}

export interface ParseOptions<R> {
  /** These two override the file. */
  modulus?: LabelValue<LabelOver<R>>;
  ring?: R;
  /** For a mesh. These too override the file. */
  smoothness?: number;
  homogeneous?: boolean;
  /** For bytes in a code page other than Windows-1252, such as "windows-1251". */
  encoding?: string;
  /** Reads the input in this format, instead of recognising the format from the content. */
  format?: InputFormat;
  /** Called with each doubt. If neither this nor `onRead` is given, doubts go to `console.warn`. */
  onWarning?: (message: string) => void;
  /** Called once, with the format that was read and all that was doubted or skipped. */
  onRead?: (reading: Reading) => void;
}

const OPTIONS = ["modulus", "ring", "smoothness", "homogeneous", "encoding", "format", "onWarning", "onRead"];

/** Reads a graph from text or bytes in any supported format, which is told from the content. */
export function parseGraph<const R extends RingOption = string>(
  input: string | ArrayBuffer | ArrayBufferView,
  options: ParseOptions<R> = {}
): GraphOver<R> {
  checkOptions("parseGraph", options, OPTIONS, options?.onWarning);
  const G = parseMaybeEmpty(input, options);
  if (G.vertices.length === 0)
    throw new SplineError("there is no graph here; write each edge as “vertex vertex label”", 1);
  return G as GraphOver<R>;
}

export function parseMaybeEmpty(
  input: string | ArrayBuffer | ArrayBufferView,
  options: ParseOptions<RingOption>,
  released = false
): Graph<unknown> {
  const {encoding, onRead, onWarning = onRead ? undefined : warn} = options;
  const draft = new Draft({settled: options.format !== undefined && !released, released});
  const {G, format, mesh} = stage("Reading the graph", undefined, () => {
    const source = new Source(decode(input, encoding, (message) => draft.notes.doubt(undefined, message)));
    const format = options.format === undefined ? recognise(source) : formatNamed(options.format);
    FORMATS[format].read(source, draft);
    return {format, ...(draft.mesh ? fromMesh(draft, options) : fromEdges(draft, options, format, source))};
  });
  const notes = draft.notes.list();
  for (const note of notes) if (note.kind === "doubt") onWarning?.(noteText(note));
  onRead?.({format, notes, ...(mesh && {mesh})});
  return G as Graph<unknown>;
}

interface Built {
  G: AnyGraph<unknown>;
  mesh?: Mesh;
}

function fromEdges(draft: Draft, options: ParseOptions<RingOption>, format: InputFormat, source: Source): Built {
  const G = draft.build(options);
  doubtGraph(draft, G, format, source);
  if (options.smoothness !== undefined || options.homogeneous)
    draft.notes.doubt(undefined, "This is a graph and not a mesh, so “smoothness” and “homogeneous” do not apply.");
  return {G};
}

/**
 * Builds the dual graph of a mesh. The mesh is returned with it only if the ring is unchanged, since over another ring
 * or a quotient the graph's splines are not those of the mesh.
 */
function fromMesh(draft: Draft, {ring, modulus, smoothness, homogeneous}: ParseOptions<RingOption>): Built {
  const {G, mesh} = buildMesh(draft.mesh!, {smoothness, homogeneous}, draft.notes);
  const own = ring === undefined && draft.meshRing ? overRing(G, draft.meshRing) : G;
  if (ring === undefined && modulus === undefined) return own === G ? {G, mesh} : {G: own};
  return {G: graph({...toPlain(own), ring: ring ?? own.ring.name, modulus})};
}

/**
 * Moves a dual graph to the field and the variables that a script asks for. A wall's equation has whole coefficients
 * with no common factor, so it does not vanish modulo a prime.
 */
function overRing(
  G: AnyGraph<unknown>,
  {field, variables = [], line}: NonNullable<Draft["meshRing"]>
): AnyGraph<unknown> {
  const usual = Object.keys(G.ring.symbols!);
  const renamed = new Map(usual.map((name, k) => [name, variables[k] ?? name]));
  const ring = `${field}[${[...renamed.values()]}]`;
  if (ring === G.ring.name) return G;
  const plain = toPlain(G);
  for (const edge of plain.edges) edge[2] = edge[2].replace(/[a-z]/g, (name) => renamed.get(name)!);
  return at(line, () => graph({...plain, ring}));
}
