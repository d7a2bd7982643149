/** Any surface that is drawn is a list of Bézier triangles in floating point. */
import type {Point} from "../../../../lib/graph/graph.js";
import type {Mesh, Multivariate} from "../../../../lib/index.js";
import {approximate, toPoint} from "../../../../lib/meshes/coordinates.js";
import {outlineOf, trianglesOf} from "../../../../lib/meshes/outline.js";
import {bezierCoefficients} from "../../../../lib/meshes/spaces/conversion.js";
import {exponentsOf} from "../../../../lib/meshes/spaces/triangle.js";
import {SplineError} from "../../../../lib/support/errors.js";
import {counted} from "../../../../lib/support/words.js";

export interface Patch {
  cell: number;
  corners: [Point, Point, Point];
  degree: number;
  /** The coefficient of each exponent (i, j, k), with i falling and then j falling. */
  coefficients: ArrayLike<number>;
}

/** Each pixel sums all the coefficients of its patch, so a much higher degree would stall the graphics card. */
const HIGHEST_DEGREE = 30;

/**
 * The patches of one polynomial a cell, which need not join. A cell that is no triangle is cut into several. The
 * variable that a homogeneous mesh adds is set to 1.
 */
export function patchesOfSpline(mesh: Mesh, spline: readonly Multivariate[]): Patch[] {
  if (mesh.points[0].length !== 2) throw new SplineError("only a mesh in the plane has a surface to draw");
  if (spline.length !== mesh.cells.length)
    throw new SplineError(
      `the mesh has ${counted(mesh.cells.length, "cell")}, and the surface has ${counted(spline.length, "piece")}`
    );
  const exact = mesh.points.map(toPoint);
  const terms = spline.flatMap((piece) => piece.terms());
  const degree = terms.reduce((most, {exponents: [i, j]}) => Math.max(most, i + j), 0);
  checkDegree(degree);
  return mesh.cells.flatMap((members, cell) =>
    (members.length === 3 ? [members] : trianglesOf(outlineOf(members, exact), exact)).map((triangle) => {
      const corners = triangle.map((point) => exact[point]);
      const coefficients = bezierCoefficients(spline[cell], corners, degree);
      if (!coefficients.every((c) => Math.abs(c) < 1e300))
        throw new SplineError(`the piece on cell ${cell + 1} is too high to draw`);
      return {cell, corners: corners.map(approximate) as unknown as Patch["corners"], degree, coefficients};
    })
  );
}

/** The patches with given Bézier coefficients on a mesh of triangles. The exponents follow the order in `mesh.cells`. */
export function patchesOfValues(
  mesh: Mesh,
  degree: number,
  value: (cell: number, i: number, j: number, k: number) => number
): Patch[] {
  checkDegree(degree);
  const points = mesh.points.map((point) => approximate(toPoint(point)) as unknown as Point);
  const exponents = exponentsOf(degree);
  return mesh.cells.map((members, cell) => {
    if (members.length !== 3) throw new SplineError(`cell ${cell + 1} is no triangle, so it has no Bézier form`);
    return {
      cell,
      corners: members.map((point) => points[point]) as Patch["corners"],
      degree,
      coefficients: exponents.map(([i, j, k]) => value(cell, i, j, k))
    };
  });
}

function checkDegree(degree: number): void {
  if (degree > HIGHEST_DEGREE)
    throw new SplineError(`a surface is drawn up to degree ${HIGHEST_DEGREE}, and this has degree ${degree}`);
}
