import Papa from "papaparse";
import {SplineError, quote} from "../errors.js";
import {type Graph, tablesOf} from "../graph/graph.js";
import {type Name, nameFromText, naturalOrder} from "../graph/names.js";
import {isZero} from "../rings/arithmetic.js";
import {FORMAT_VERSION} from "./draft.js";
import {NEEDS_APOSTROPHE} from "./table.js";
import {DIRECTIVE} from "./text.js";

export type GraphFormat = "text" | "json" | "csv" | "dot";

/** A graph as strings and numbers alone. `graph()` takes it back, and it survives JSON and postMessage. */
export interface PlainGraph {
  ring: string;
  modulus: string;
  vertices: Name[];
  edges: [Name, Name, string][];
  positions?: Record<string, readonly [number, number]>;
}

/** Text that `parseGraph` reads back as the same graph. JSON and DOT keep the positions too. */
export function writeGraph<T>(G: Graph<T>, format: GraphFormat = "text"): string {
  if (!Object.hasOwn(WRITERS, format))
    throw new SplineError(`the format ${quote(format)} is not one of ${Object.keys(WRITERS).join(", ")}`);
  return `${WRITERS[format](toPlain(G))}\n`;
}

export function toPlain<T>(G: Graph<T>): PlainGraph {
  const {vertices, from, to, labels, labelOf} = tablesOf(G);
  const texts = labels.map((label) => G.ring.format(label));
  return {
    ring: G.ring.name,
    modulus: isZero(G.ring, G.modulus) ? "0" : G.ring.format(G.modulus),
    vertices: [...vertices],
    edges: Array.from(from, (u, k) => [vertices[u], vertices[to[k]], texts[labelOf[k]]]),
    ...(G.positions && {positions: G.positions})
  };
}

const WRITERS: Record<GraphFormat, (plain: PlainGraph) => string> = {
  text(plain) {
    const name = (v: Name): string => {
      const text = String(v);
      return /^([\p{L}\d_]+|-\d+)$/u.test(text) && nameFromText(text) === v && !DIRECTIVE.test(text)
        ? text
        : JSON.stringify(text);
    };
    return [
      `# graph-splines ${FORMAT_VERSION}`,
      ...settings(plain).map(([key, value]) => `${key === "ring" ? key : "mod"} ${value}`),
      ...(needsList(plain) ? [`vertices ${plain.vertices.map(name).join(" ")}`] : []),
      ...plain.edges.map(([u, v, label]) => `${name(u)} ${name(v)} ${label}`)
    ].join("\n");
  },

  json({ring, modulus, vertices, edges, positions}) {
    const exact = (text: string): Name => nameFromText(text);
    const fields = {
      format: "graph-splines",
      version: FORMAT_VERSION,
      ring,
      modulus: exact(modulus),
      vertices,
      ...(positions && {positions})
    };
    const head = Object.entries(fields).map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
    return `{\n${head.join("")}  "edges": [\n${edges.map(([u, v, label]) => `    ${JSON.stringify([u, v, exact(label)])}`).join(",\n")}\n  ]\n}`;
  },

  csv(plain) {
    const cell = (value: Name): string => {
      const text = String(value);
      if (text !== text.trim() || /[\r\0]/.test(text))
        throw new SplineError(
          `CSV cannot keep the blank or control characters in the name ${JSON.stringify(text)}; use JSON`
        );
      return NEEDS_APOSTROPHE.test(text) && !/^-?\d+$/.test(text) ? `'${text}` : text;
    };
    const extra = settings(plain);
    const listed = needsList(plain);
    const row = (kind: string, cells: Name[]): string[] =>
      [...cells, ...extra.map(([, value]) => value), ...(listed ? [kind] : [])].map(cell);
    const rows = [
      ["from", "to", "label", ...extra.map(([key]) => key), ...(listed ? ["kind"] : [])],
      ...(listed ? plain.vertices.map((v) => row("vertex", [v, "", ""])) : []),
      ...plain.edges.map((edge) => row("edge", edge))
    ];
    // A spreadsheet that splits on another separator must not find a formula after one.
    return Papa.unparse(rows, {newline: "\n", quotes: (text: string) => /[;\t|]/.test(text)});
  },

  dot(plain) {
    const id = (value: Name): string => {
      if (/[\r\0\u2028\u2029]/.test(String(value)))
        throw new SplineError(`DOT cannot keep the control characters in the name ${JSON.stringify(value)}; use JSON`);
      return `"${String(value).replace(/["\\]/g, "\\$&").replace(/\n/g, "\\n")}"`;
    };
    const positions = new Map(Object.entries(plain.positions ?? {}));
    const place = (v: Name): string =>
      positions.has(String(v))
        ? ` [pos="${positions
            .get(String(v))!
            .map((c) => +c.toFixed(4))
            .join()}!"]`
        : "";
    const statements = [
      ...settings(plain).map(([key, value]) => `${key}=${id(value)}`),
      ...plain.vertices.map((v) => id(v) + place(v)),
      ...plain.edges.map(([u, v, label]) => `${id(u)} -- ${id(v)} [label=${id(label)}]`)
    ];
    return `// graph-splines ${FORMAT_VERSION}\ngraph {\n${statements.map((statement) => `  ${statement};\n`).join("")}}`;
  }
};

function settings({ring, modulus}: PlainGraph): [key: "ring" | "modulus", value: string][] {
  return [...(ring === "Z" ? [] : [["ring", ring]]), ...(modulus === "0" ? [] : [["modulus", modulus]])] as [
    "ring" | "modulus",
    string
  ][];
}

/** Whether the edges alone would lose a vertex, or the vertices' order. */
function needsList({vertices, edges}: PlainGraph): boolean {
  const used = new Set(edges.flatMap(([u, v]) => [u, v]));
  return (
    used.size < vertices.length ||
    naturalOrder(vertices.map((v) => nameFromText(String(v)))).some((v, k) => String(v) !== String(vertices[k]))
  );
}
