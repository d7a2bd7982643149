import {readFile} from "node:fs/promises";
import {buffer} from "node:stream/consumers";
import {parseArgs} from "node:util";
import {FORMATS} from "../lib/formats/choose.js";
import {type InputFormat, noteText} from "../lib/formats/notes.js";
import type {Graph} from "../lib/graph/graph.js";
import {summarize} from "../lib/graph/summary.js";
import {SplineError, parseGraph, splines, toTex} from "../lib/index.js";
import {stage} from "../lib/interrupt.js";
import {quote} from "../lib/words.js";
import type {Command} from "./command.js";
import {progressLine} from "./progress.js";
import {withinLimit} from "./time-limit.js";

export const solve: Command = {
  usage: "solve [FILE] [--mod M] [--ring R] [--json | --tex]",
  summary: "Print the rank and a minimum generating set of a graph's splines.",
  details: `FILE is a list or table of edges, a weight matrix, JSON, DOT, or a graph from NetworkX, Sage,
Macaulay2 or Mathematica; the format is told from the content. With no FILE, or -, it
reads standard input. Whatever looks odd in it is reported on standard error.

  --mod M        work modulo M, such as 30, 2^8 or "x^2+1"; 0 is the ring itself
  --ring R       Z (the default), "Z[i]", "Q[x]", "GF(5)[t]", or a quotient such as Z/60
  --json         print JSON with vertices, rank and generators
  --tex          print LaTeX (needs amsmath)
  --hermite      give the canonical Hermite form in place of a minimum set
  --rank         give only the rank, which works up to 1,000,000 vertices
  --format F     read FILE as ${Object.keys(FORMATS).join(", ")}
  --explain      also say which format was read, and what was skipped and why
  --encoding E   the file's code page, if it is neither Unicode nor Windows-1252
  --timeout S    give up after S seconds, with exit status 124

--mod and --ring override the file. Bad input gives one message and exit status 1.
On a terminal, long work shows its progress.

Example:
  printf '2 3 3\\n1 3 2\\n1 2 5\\n' | graph-splines solve --mod 30`,

  async run(args) {
    const [text, flag] = [{type: "string"}, {type: "boolean"}] as const;
    const {values, positionals} = parseArgs({
      // A negative modulus would be taken for an option.
      args: args.flatMap((arg, k) =>
        arg === "--mod" && /^-\d/.test(args[k + 1] ?? "")
          ? []
          : args[k - 1] === "--mod" && /^-\d/.test(arg)
            ? [`--mod=${arg}`]
            : [arg]
      ),
      allowPositionals: true,
      options: {
        mod: text,
        ring: text,
        format: text,
        encoding: text,
        timeout: text,
        explain: flag,
        json: flag,
        tex: flag,
        hermite: flag,
        rank: flag
      }
    });
    if (positionals.length > 1) throw new SplineError("solve reads one file at a time");
    if (values.json && values.tex) throw new SplineError("choose --json or --tex, not both");
    const [file = "-"] = positionals;
    if (positionals.length === 0 && process.stdin.isTTY)
      throw new SplineError("name a file, or pipe a graph in; see graph-splines solve --help");

    const timeout = values.timeout === undefined ? undefined : readSeconds(values.timeout) * 1000;

    const input = await read(file);
    const warnings: string[] = [];
    const progress = progressLine();
    const work = (): string[] => {
      const G = parseGraph(input, {
        modulus: values.mod,
        ring: values.ring,
        encoding: values.encoding,
        format: values.format as InputFormat | undefined,
        onRead({format, notes}) {
          if (values.explain) warnings.push(`Read as ${FORMATS[format].title}.`);
          warnings.push(...notes.filter(({kind}) => values.explain || kind === "doubt").map(noteText));
        }
      });
      return report(G, values);
    };
    let lines: string[];
    try {
      lines = withinLimit(work, {timeout, onProgress: progress.show});
    } finally {
      progress.clear();
    }
    for (const warning of warnings) console.error(`graph-splines: ${warning}`);
    for (const line of lines) console.log(line);
  }
};

function report(
  G: Graph<unknown>,
  {json, tex, hermite, rank}: Partial<Record<"json" | "tex" | "hermite" | "rank", boolean>>
): string[] {
  const S = splines(G);
  const vectors = rank ? undefined : hermite ? S.hermiteForm() : S.generators();
  if (tex && vectors) return [`\\[\n${toTex(vectors)}\n\\]`];
  const generators = stage("Writing the answer", G, () => vectors?.map((f) => f.map((a) => G.ring.format(a))));
  if (json) {
    const [ring, modulus, vertices] = [G.ring.name, String(G.modulus), G.vertices.map(String)];
    return [JSON.stringify({ring, modulus, vertices, rank: S.rank, generators})];
  }
  if (!generators) return [String(S.rank)];
  const names = G.vertices.map((name) => (/^[\p{L}\p{N}_-]+$/u.test(String(name)) ? name : JSON.stringify(name)));
  return [
    summarize(G),
    `rank ${S.rank}`,
    `${hermite ? "Hermite form" : "generators"}, at the vertices (${names.join(", ")}):`,
    ...generators.map((f) => `(${f.join(", ")})`)
  ];
}

function readSeconds(text: string): number {
  const seconds = Number(text.replace(/s$/, ""));
  if (seconds > 0) return seconds;
  throw new SplineError(`--timeout needs a positive number of seconds, not ${quote(text)}`);
}

async function read(file: string): Promise<Buffer> {
  try {
    return await (file === "-" ? buffer(process.stdin) : readFile(file));
  } catch (error) {
    const {code, message} = error as NodeJS.ErrnoException;
    throw new SplineError(
      `cannot read ${file}: ${code === "ENOENT" ? "there is no such file" : code === "EISDIR" ? "it is a folder" : message}`
    );
  }
}
