import {toInt} from "../algebra/int.js";
import {type Point, type PolynomialGraph, type Positions, graph} from "../graph/graph.js";
import {power} from "../rings/arithmetic.js";
import type {Multivariate} from "../rings/multivariate/polynomial.js";
import {domain} from "../rings/named.js";
import type {Ring} from "../rings/ring.js";
import {SplineError} from "../support/errors.js";
import {limits} from "../support/limits.js";
import {checkOptions, warn} from "../support/warnings.js";
import {quote} from "../support/words.js";
import {type Mesh, toComplex} from "./complex.js";
import type {Projective} from "./coordinates.js";
import {doubtsOf} from "./doubts.js";
import {centreOf} from "./outline.js";
import type {Complex} from "./parts.js";

const OPTIONS = ["points", "cells", "smoothness", "homogeneous"];

/** The dual graph, in which vertex k is cell k − 1, and a wall's label is its equation to the power smoothness + 1. */
export function meshGraph(mesh: Mesh): PolynomialGraph {
  const unknown = Object.keys(mesh ?? {}).find(
    (key) => !OPTIONS.includes(key) && /^(smooth|homog|mod|ring$)/i.test(key)
  );
  if (unknown)
    throw new SplineError(`meshGraph() has no option ${quote(unknown)}; its options are ${OPTIONS.join(", ")}`);
  return dualGraph(mesh, checkAndWarn("meshGraph", mesh));
}

/** Checks a mesh that was given to a public function, and warns of its unknown keys and of each doubt. */
export function checkAndWarn(caller: string, mesh: Mesh): Complex {
  // A mesh that was saved as JSON also has these two keys.
  const isSaved = (mesh as {format?: string})?.format === "graph-splines";
  checkOptions(caller, mesh, isSaved ? [...OPTIONS, "format", "version"] : OPTIONS);
  const complex = toComplex(mesh);
  for (const {message} of doubtsOf(mesh, complex)) warn(message);
  return complex;
}

/** The dual graph without any warnings, for callers that report the mesh's doubts themselves. */
export function dualGraph(mesh: Mesh, complex = toComplex(mesh)): PolynomialGraph {
  const count = complex.points[0].length - (mesh.homogeneous ? 0 : 1);
  const R = domain(`Q[x,${["y", "z", "w"].slice(0, count - 1).join()}]`);
  const label = (equation: Projective): Multivariate => {
    const places = [...equation.keys()].filter((k) => equation[k] !== 0n);
    const wall = R.make({
      keys: places.map((k) => R.space.monomials.weights[k] ?? 0),
      coefs: places.map((k) => toInt(equation[k]))
    });
    if (R.mostTerms([[wall, mesh.smoothness + 1]]) > limits.terms)
      throw new SplineError(
        `at smoothness ${mesh.smoothness}, a label is past the limit of ${limits.terms.toLocaleString("en-US")} terms`
      );
    return power(R as Ring<Multivariate>, wall, mesh.smoothness + 1);
  };
  return graph({
    ring: R,
    vertices: complex.cells.map((_, k) => k + 1),
    edges: complex.walls.map(({cells: [a, b], equation}) => [a + 1, b + 1, label(equation)]),
    positions: centres(complex)
  });
}

/**
 * Positions for the dual graph of a mesh in the plane: the cells' centres, scaled so that the median edge has length 1.
 */
function centres({points, cells, walls}: Complex): Positions | undefined {
  if (points[0].length !== 3 || walls.length === 0 || cells.length > limits.drawnVertices) return undefined;
  const middles = cells.map(({members}) => centreOf(members, points));
  const lengths = walls.map(({cells: [a, b]}) =>
    Math.hypot(middles[a][0] - middles[b][0], middles[a][1] - middles[b][1])
  );
  const unit = lengths.sort((a, b) => a - b)[lengths.length >> 1];
  const place = (middle: number[], axis: number): number =>
    Math.round((100 * (middle[axis] - middles[0][axis])) / unit) / 100 + 0;
  const placed = middles.map((middle, k): [number, Point] => [k + 1, [place(middle, 0), place(middle, 1)]]);
  return placed.every(([, point]) => point.every((c) => Math.abs(c) < 1e6)) ? Object.fromEntries(placed) : undefined;
}
