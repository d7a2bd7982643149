import {type Edge, type Point, type PolynomialGraph, type Positions, graph} from "../graph/graph.js";
import type {Label} from "../rings/multivariate/ring.js";
import {domain} from "../rings/named.js";
import {singletons, union} from "../splines/union-find.js";
import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {limits} from "../support/limits.js";
import {checkOptions, warn} from "../support/warnings.js";
import {quote} from "../support/words.js";
import {type Mesh, toComplex} from "./complex.js";
import {CONSTRAINT_KEYS, constraintsOf, hasBoundaryCondition} from "./constraints.js";
import {doubtsOf} from "./doubts.js";
import {cellsRound, equationOf} from "./incidence.js";
import {pointLabel, wallLabel} from "./labels.js";
import {centreOf} from "./outline.js";
import type {Complex, Wall} from "./parts.js";

const OPTIONS = ["points", "cells", "smoothness", "homogeneous", ...CONSTRAINT_KEYS];

/**
 * The dual graph, in which vertex k is cell k − 1. A wall's label is its equation to the power smoothness + 1, or a
 * smaller ideal if it ends at a smoother point.
 */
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
  if (!hasBoundaryCondition(mesh)) return constrainedGraph(mesh, complex);
  throw new SplineError(
    "with a boundary condition, 1 is not a spline, so these are not the splines of a graph; use splineSpace(mesh, {degree})"
  );
}

/**
 * The dual graph with every constraint as a label. Edge k is `complex.walls[k]`. After the walls come the edges between
 * cells that are tied only at a point. With a boundary condition there is one more vertex, the last, whose value is to
 * be 0, and the last edges lead to it.
 */
export function constrainedGraph(mesh: Mesh, complex = toComplex(mesh)): PolynomialGraph {
  const {points, cells, walls} = complex;
  const orders = constraintsOf(mesh, complex);
  const count = points[0].length - (mesh.homogeneous ? 0 : 1);
  const R = domain(`Q[x,${["y", "z", "w"].slice(0, count - 1).join()}]`);
  const outside = cells.length + 1;
  // A segment's label holds the smoothness at its two ends. In space, points always have edges of their own.
  const endsOf = ({members}: Wall): number[] => (points[0].length === 3 ? members : []);

  const edges = walls.map((wall, k): Edge<Label> => {
    const ends = endsOf(wall).map((point) => ({point: points[point], order: orders.points[point]}));
    return [wall.cells[0] + 1, wall.cells[1] + 1, wallLabel(R, wall.equation, orders.walls[k], ends)];
  });
  for (const [a, b, point] of pointTies(complex, orders.points, endsOf))
    edges.push([a + 1, b + 1, pointLabel(R, points[point], orders.points[point])]);
  for (const [k, side] of complex.boundary.entries())
    if (orders.boundary[k] >= 0)
      edges.push([side.cell + 1, outside, wallLabel(R, equationOf(side, complex), orders.boundary[k])]);

  const vertices = cells.map((_, k) => k + 1);
  if (hasBoundaryCondition(mesh)) return graph({ring: R, vertices: [...vertices, outside], edges});
  return graph({ring: R, vertices, edges, positions: centres(complex)});
}

/**
 * The pairs of cells that need an edge for the smoothness at a point. The walls that end at the point already tie its
 * cells into groups. Agreement is transitive, so it is enough to join the first cell to one cell of each other group.
 */
function pointTies(
  complex: Complex,
  orders: readonly number[],
  endsOf: (wall: Wall) => number[]
): [a: number, b: number, point: number][] {
  if (orders.every((order) => order < 0)) return [];
  const wallsAt = orders.map((): Wall[] => []);
  for (const wall of complex.walls) for (const point of endsOf(wall)) wallsAt[point].push(wall);
  return cellsRound(complex).flatMap((cells, point) => {
    if (orders[point] < 0) return [];
    checkpoint();
    const up = singletons(cells.length);
    for (const wall of wallsAt[point]) union(up, cells.indexOf(wall.cells[0]), cells.indexOf(wall.cells[1]));
    const apart = cells.filter((_, k) => k > 0 && up[k] === k);
    return apart.map((cell): [number, number, number] => [cells[0], cell, point]);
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
