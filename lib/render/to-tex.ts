import {type AnyGraph, Graph} from "../graph/graph.js";
import {type Name, displayNames} from "../graph/names.js";
import {SplineRing} from "../splines/base.js";
import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {markOf} from "../support/marks.js";
import {checkOptions} from "../support/warnings.js";
import {quote} from "../support/words.js";
import {
  columnTex,
  combinationTex,
  elementTex,
  generatorTex,
  nameTex,
  ringTex,
  roomForFractions,
  termsOf
} from "./tex.js";

/**
 * Math-mode LaTeX for a result: an element, a vector, a set of vectors, components, a multiplication table, the splines
 * of a graph (their generators), or a graph (its congruences). For vectors of your own, pass their graph too.
 */
export function toTex<T>(value: unknown, graph?: AnyGraph<T>): string {
  // The second argument may be options given by mistake, or an index if this is a callback of `map`.
  const G = graph instanceof Graph ? graph : undefined;
  if (!G) checkOptions("toTex", graph, []);
  return roomForFractions(typeset(value instanceof SplineRing ? value.generators() : value, G));
}

function typeset<T>(value: unknown, graph?: AnyGraph<T>): string {
  if (value instanceof Graph) return `\\begin{aligned}\n${congruencesTex(value).join(" \\\\\n")}\n\\end{aligned}`;
  const G = graph ?? (markOf(value)?.graph as AnyGraph<T> | undefined);
  const text = (a: unknown): string => (G && typeof a === "object" ? G.ring.format(a as T) : String(a));
  const element = (a: unknown): string => {
    checkpoint();
    return elementTex(text(a));
  };
  if (!Array.isArray(value)) {
    if (value === Infinity) return "\\infty";
    if (value === null || value === undefined || text(value) === "[object Object]")
      throw new SplineError(`there is no TeX for ${quote(value)}`);
    return element(value);
  }

  const kind =
    markOf(value)?.kind ??
    (Array.isArray(value[0]) ? (Array.isArray(value[0][0]) ? "table" : "vectors") : G ? "vector" : "tuple");
  const names = G ? displayNames(G.vertices).map((name) => nameTex(name)) : [];
  const rowNames = G ? `${columnTex(names, "matrix")}\\;\n` : "";
  const column = (f: unknown[]): string => columnTex(f.map(element));
  switch (kind) {
    case "tuple":
      return `\\left(${value.map(element).join(",\\ ")}\\right)`;
    case "vector":
      return rowNames + column(value);
    case "vectors":
      return `${rowNames}\\left\\{\n${value.map(column).join(",\n")}\n\\right\\}`;
    case "groups":
      return (value as Name[][])
        .map((group) => `\\{${group.map((v) => names[G!.indexOf(v)]).join(", ")}\\}`)
        .join(",\\ ");
    case "table": {
      const heads = value.map((_, i) => generatorTex(i));
      const rows = (value as unknown[][][]).map((row, i) =>
        [heads[i], ...row.map((c) => combinationTex(termsOf(c.map(text))))].join(" & ")
      );
      return `\\begin{array}{c|${"c".repeat(heads.length)}}\n${["\\cdot", ...heads].join(" & ")} \\\\ \\hline\n${rows.join(" \\\\\n")}\n\\end{array}`;
    }
  }
}

function congruencesTex<T>(G: AnyGraph<T>): string[] {
  const names = displayNames(G.vertices);
  return G.edges.map(([u, v, label]) =>
    congruenceTex(nameTex(names[G.indexOf(u)]), nameTex(names[G.indexOf(v)]), G.ring.format(label))
  );
}

/** One row of an `aligned` environment. */
export function congruenceTex(u: string, v: string, label: string): string {
  return `\\mathbf{f}_{${u}} - \\mathbf{f}_{${v}} &\\equiv 0 \\pmod{${elementTex(label)}}`;
}

export function graphRingTex<T>(G: AnyGraph<T>): string {
  return ringTex(G.ring, G.ring.format(G.modulus));
}
