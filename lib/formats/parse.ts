import {SplineError} from "../errors.js";
import type {Graph} from "../graph/graph.js";
import {stage} from "../interrupt.js";
import type {Domain, Value} from "../rings/domain.js";
import type {ElementOf} from "../rings/named.js";
import {decode} from "./decode.js";
import {looksLikeDot, readDot} from "./dot/read.js";
import type {Draft} from "./draft.js";
import {looksLikeJson, readJson} from "./values/json.js";
import {looksLikeScript, readScript} from "./values/script.js";
import {findDelimiter, findHeader, readTable} from "./table/read.js";
import {readText} from "./text/read.js";

export interface ParseOptions<R> {
  /** These two override the file. */
  modulus?: Value<ElementOf<R>>;
  ring?: R;
  /** For bytes in a code page other than Windows-1252, such as "windows-1251". */
  encoding?: string;
  /** Told of doubts about the vertices' names, which do not stop the reading. */
  onWarning?: (message: string) => void;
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
  options: ParseOptions<string | Domain<unknown>>
): Graph<unknown> {
  const {encoding, onWarning = () => {}} = options;
  const G = stage("Reading the graph", undefined, () => read(decode(input, encoding, onWarning)).build(options));
  const [number, lettered] = [
    G.vertices.find((name) => typeof name === "number"),
    G.vertices.find((name) => typeof name === "string" && /^v\d+$/.test(name))
  ];
  if (number !== undefined && lettered)
    onWarning(
      `The vertices have two kinds of name, such as ${number} and ${lettered}. Note that ${number} and v${number} are different vertices.`
    );
  return G;
}

function read(pasted: string): Draft {
  // Text copied from a chat or a README comes in a Markdown fence. Blanking it keeps the line numbers.
  const text = /^\s*```/.test(pasted) ? pasted.replace(/^```.*$/gm, "") : pasted;
  if (/^# graph-splines \d/.test(text)) return readText(text);
  const head = text
    .slice(0, 100_000)
    .replace(/^[^\S\n]*(?:#|\/\/|--).*$|^[^\S\n]*\/\*[^]*?\*\//gm, "")
    .trimStart();
  if (looksLikeDot(head)) return readDot(text);
  if (head.startsWith("<?xml"))
    throw new SplineError("GraphML and GEXF are not read; export the table of edges as CSV", 1);
  if (looksLikeJson(head)) return readJson(text);
  const titled = /^[[{]\s*[[{('"\d]/.test(head) ? undefined : findHeader(text);
  if (titled) return readTable(text, titled);
  if (looksLikeScript(head)) return readScript(text);
  const bare = findDelimiter(text);
  return bare ? readTable(text, bare) : readText(text);
}
