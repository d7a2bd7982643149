import {SplineError} from "../errors.js";
import {type Graph, tablesOf} from "../graph/graph.js";
import {isZero} from "../rings/arithmetic.js";
import {notationOf} from "../rings/notation.js";
import {splines} from "../splines/splines.js";
import {versionOf} from "./preamble.js";

/** A Macaulay2 script that computes the splines with its AlgebraicSplines package, and checks that ours generate the same module. */
export function toMacaulay2<T>(G: Graph<T>): string {
  const {vertices, from, to, labels, labelOf} = tablesOf(G);
  const R = G.ring;
  const generators = splines(G).generators();
  if (generators.length === 0) throw new SplineError("there is nothing to check, since the only spline is 0");
  const ringCode = notationOf(R).macaulay2;
  if (!ringCode) throw new SplineError(`there is no Macaulay2 code for the ring ${R.name}`);
  const element = (a: T): string => (/^\d+$/.test(R.format(a)) ? `${R.format(a)}_R` : `(${R.format(a)})*1_R`);
  const list = (items: string[]): string => `{${items.join(", ")}}`;

  // The package misreads loops, which ask nothing, and knows a vertex only by its edges; so a lone one gets a loop labelled 1.
  const edges = Array.from(from, (u, k): [number, number, T] => [u, to[k], labels[labelOf[k]]]).filter(
    ([u, v]) => u !== v
  );
  const used = new Set(edges.flatMap(([u, v]) => [u, v]));
  for (const v of vertices.keys()) if (!used.has(v)) edges.push([v, v, R.one]);

  const name = (v: number): string =>
    JSON.stringify(vertices[v]).replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return [
    ...(versionOf({ring: R.name}) > 1 ? [`-- graph-splines ${versionOf({ring: R.name})}`] : []),
    'needsPackage "AlgebraicSplines";',
    `R = ${ringCode(isZero(R, G.modulus) ? undefined : R.format(G.modulus))};`,
    ...vertices.map((_, v) => `-- vertex ${v} is ${name(v)}`),
    `E = ${list(edges.map(([u, v]) => `{${u},${v}}`))};`,
    `I = ${list(edges.map(([, , label]) => `ideal(${element(label)})`))};`,
    "M = generalizedSplines(E, I);",
    `B = transpose matrix(R, ${list(generators.map((f) => `\n  ${list(f.map(element))}`))});`,
    "assert(image map(ambient M, R^(numColumns B), B) == M);",
    'print "The columns of B generate the splines.";\n'
  ].join("\n");
}
