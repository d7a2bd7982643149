import {type AnyGraph, type Graph, tablesOf} from "../graph/graph.js";
import {isZero} from "../rings/arithmetic.js";
import {macaulay2Names, notationOf} from "../rings/notation.js";
import {splines} from "../splines/splines.js";
import {SplineError} from "../support/errors.js";
import {versionOf} from "./preamble.js";

/** A Macaulay2 script that computes the splines with its AlgebraicSplines package, and checks that ours generate the same module. */
export function toMacaulay2<T>(G: AnyGraph<T>): string {
  const {vertices, from, to, labels, labelOf} = tablesOf(G);
  const R = G.ring;
  const generators = splines(G as Graph<T>).generators();
  if (generators.length === 0) throw new SplineError("there is nothing to check, since the only spline is 0");
  const ringCode = notationOf(R).macaulay2;
  if (!ringCode) throw new SplineError(`there is no Macaulay2 code for the ring ${R.name}`);
  // The names that the script defines must differ from the ring's variables.
  const [ring, E, I, M, B] = ["R", "E", "I", "M", "B"].map((letter) =>
    Object.hasOwn(R.symbols ?? {}, letter) ? `the${letter}` : letter
  );
  const element = (a: T): string =>
    /^\d+$/.test(R.format(a)) ? `${R.format(a)}_${ring}` : `(${macaulay2Names(R.format(a))})*1_${ring}`;
  const ideal = (label: T): string => `ideal(${(Array.isArray(label) ? label : [label]).map(element).join(", ")})`;
  const list = (items: string[]): string => `{${items.join(", ")}}`;

  // AlgebraicSplines misreads loops, which impose no condition, so they are left out. It also sees only vertices that
  // are on an edge, so an isolated vertex gets a loop labelled 1, which is harmless.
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
    `${ring} = ${ringCode(isZero(R, G.modulus) ? undefined : R.format(G.modulus))};`,
    ...vertices.map((_, v) => `-- vertex ${v} is ${name(v)}`),
    `${E} = ${list(edges.map(([u, v]) => `{${u},${v}}`))};`,
    `${I} = ${list(edges.map(([, , label]) => ideal(label)))};`,
    `${M} = generalizedSplines(${E}, ${I});`,
    `${B} = transpose matrix(${ring}, ${list(generators.map((f) => `\n  ${list(f.map(element))}`))});`,
    `assert(image map(ambient ${M}, ${ring}^(numColumns ${B}), ${B}) == ${M});`,
    `print "The columns of ${B} generate the splines.";\n`
  ].join("\n");
}
