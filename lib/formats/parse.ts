import {SplineError} from "../errors.js";
import type {Graph} from "../graph/graph.js";
import {stage} from "../interrupt.js";
import type {Domain, Value} from "../rings/domain.js";
import type {ElementOf} from "../rings/named.js";
import {FORMATS, formatNamed, recognise} from "./choose.js";
import {decode} from "./decode.js";
import {doubtGraph} from "./doubts.js";
import {Draft} from "./draft.js";
import {type InputFormat, type Note, noteText} from "./notes.js";
import {Source} from "./source.js";

/** How a file was read. */
export interface Reading {
  format: InputFormat;
  notes: Note[];
}

export interface ParseOptions<R> {
  /** These two override the file. */
  modulus?: Value<ElementOf<R>>;
  ring?: R;
  /** For bytes in a code page other than Windows-1252, such as "windows-1251". */
  encoding?: string;
  /** Settles the format, in place of recognising it. */
  format?: InputFormat;
  /** Told of each doubt. Without this or `onRead`, doubts go to `console.warn`. */
  onWarning?: (message: string) => void;
  /** Told the format that was read, and all that was doubted or skipped. */
  onRead?: (reading: Reading) => void;
}

/** Reads a graph from text or bytes in any supported format, which is told from the content. */
export function parseGraph<const R extends string | Domain<unknown> = string>(
  input: string | ArrayBuffer | ArrayBufferView,
  options: ParseOptions<R> = {}
): Graph<ElementOf<R>> {
  const G = parseMaybeEmpty(input, options);
  if (G.vertices.length === 0)
    throw new SplineError("there is no graph here; write each edge as “vertex vertex label”", 1);
  return G as Graph<ElementOf<R>>;
}

export function parseMaybeEmpty(
  input: string | ArrayBuffer | ArrayBufferView,
  options: ParseOptions<string | Domain<unknown>>,
  released = false
): Graph<unknown> {
  const {encoding, onRead, onWarning = onRead ? undefined : (message) => console.warn(message)} = options;
  const draft = new Draft({settled: options.format !== undefined && !released, released});
  const {G, format} = stage("Reading the graph", undefined, () => {
    const source = new Source(decode(input, encoding, (message) => draft.notes.doubt(undefined, message)));
    const format = options.format === undefined ? recognise(source) : formatNamed(options.format);
    FORMATS[format].read(source, draft);
    const G = draft.build(options);
    doubtGraph(draft, G, format);
    return {G, format};
  });
  const notes = draft.notes.list();
  for (const note of notes) if (note.kind === "doubt") onWarning?.(noteText(note));
  onRead?.({format, notes});
  return G;
}
