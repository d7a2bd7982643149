import {readFile} from "node:fs/promises";
import {buffer} from "node:stream/consumers";
import {parseArgs} from "node:util";
import {summarize} from "../lib/graph/summary.js";
import {SplineError, parseGraph, splines, toTex} from "../lib/index.js";
import type {Command} from "./command.js";

export const solve: Command = {
  usage: "solve [FILE] [--mod M] [--ring R] [--json | --tex]",
  summary: "Print the rank and a minimum generating set of a graph's splines.",
  details: `FILE is native text, JSON, CSV, TSV, DOT, or a NetworkX, Sage or Macaulay2 list;
the format is told from the content. With no FILE, or -, it reads standard input.

  --mod M        work modulo M, such as 30, 2^8 or "x^2+1"; 0 is the ring itself
  --ring R       Z (the default), "Z[i]", "Q[x]" or "GF(p)[x]" with a prime for p
  --json         print JSON with vertices, rank and generators
  --tex          print LaTeX (needs amsmath)
  --hermite      give the canonical Hermite form in place of a minimum set
  --rank         give only the rank, which works up to 1,000,000 vertices
  --encoding E   the file's code page, if it is neither Unicode nor Windows-1252

--mod and --ring override the file. Bad input gives one message and exit status 1.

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
      options: {mod: text, ring: text, encoding: text, json: flag, tex: flag, hermite: flag, rank: flag}
    });
    if (positionals.length > 1) throw new SplineError("solve reads one file at a time");
    if (values.json && values.tex) throw new SplineError("choose --json or --tex, not both");
    const [file = "-"] = positionals;
    if (positionals.length === 0 && process.stdin.isTTY)
      throw new SplineError("name a file, or pipe a graph in; see graph-splines solve --help");

    const warnings: string[] = [];
    const G = parseGraph(await read(file), {
      modulus: values.mod,
      ring: values.ring,
      encoding: values.encoding,
      onWarning: (message) => warnings.push(message)
    });
    const S = splines(G);
    const vectors = values.rank ? undefined : values.hermite ? S.hermiteForm() : S.generators();
    const generators = vectors?.map((f) => f.map(String));
    for (const warning of warnings) console.error(`graph-splines: ${warning}`);
    if (values.json)
      console.log(
        JSON.stringify({
          ring: G.ring.name,
          modulus: String(G.modulus),
          vertices: G.vertices.map(String),
          rank: S.rank,
          generators
        })
      );
    else if (!generators) console.log(String(S.rank));
    else if (values.tex) console.log(`\\[\n${toTex(vectors)}\n\\]`);
    else {
      const names = G.vertices.map((name) => (/^[\p{L}\p{N}_-]+$/u.test(String(name)) ? name : JSON.stringify(name)));
      console.log(
        `${summarize(G)}\nrank ${S.rank}\n${values.hermite ? "Hermite form" : "generators"}, at the vertices (${names.join(", ")}):`
      );
      for (const f of generators) console.log(`(${f.join(", ")})`);
    }
  }
};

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
