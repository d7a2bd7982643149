/** Carries a sculpted surface over to a mesh whose cells have changed. */
import type {Point} from "../../../../lib/graph/graph.js";
import type {Mesh} from "../../../../lib/meshes/complex.js";
import {approximate, toPoint} from "../../../../lib/meshes/coordinates.js";
import {BezierSpace, isTriangulation} from "../../../../lib/meshes/spaces/bezier-space.js";
import {warn} from "../../../../lib/support/warnings.js";
import type {Height} from "../sculpt/sculpture.js";
import {barycentric} from "../surface/bernstein.js";
import type {Patch} from "../surface/pieces.js";
import {isDrawnMesh} from "./shape.js";

/** The determining set is found on the page, which would be held up by a space with more coefficients than this. */
const MOST_COEFFICIENTS = 4500;
const DIGITS = 10;

/**
 * The heights, on the textbook determining set of `mesh`, of the polynomials in `patches`. Each new triangle takes the
 * piece that lay at its centre. So if the old surface is a spline on the new mesh, as after a split, it is kept, and
 * otherwise it is kept away from the change. If it cannot be carried at all, a warning says so.
 */
export function refitted(patches: readonly Patch[], mesh: Mesh, degree: number): Height[] | undefined {
  const isSmall = isDrawnMesh(mesh) && (mesh.cells.length * (degree + 1) * (degree + 2)) / 2 <= MOST_COEFFICIENTS;
  const isCurrent = patches.length > 0 && patches.every((patch) => patch.degree === degree);
  if (!isSmall || !isCurrent || !isTriangulation(mesh))
    return void warn("The surface could not be carried over to these cells. Undo brings it back.");

  const space = new BezierSpace(mesh, degree);
  return space.choose().chosen.flatMap((point): Height[] => {
    const [cell, ...exponents] = space.points[point].coefficients[0];
    const corners = mesh.cells[cell].map((k) => approximate(toPoint(mesh.points[k])) as unknown as Point);
    const places = corners.flatMap((corner, k) => Array<Point>(exponents[k]).fill(corner));
    const height = Number(blossom(patchUnder(corners, patches), places).toPrecision(DIGITS));
    return height === 0 ? [] : [[cell, ...exponents, height]];
  });
}

/** The patch that holds a triangle's centre, or the one that comes nearest to it if the mesh has grown. */
function patchUnder(corners: Point[], patches: readonly Patch[]): Patch {
  const centre = [0, 1].map((axis) => corners.reduce((sum, corner) => sum + corner[axis] / 3, 0)) as unknown as Point;
  const depths = patches.map((patch) => Math.min(...barycentric(patch.corners, centre)));
  return patches[depths.indexOf(Math.max(...depths))];
}

/**
 * De Casteljau's algorithm with a different point at each step. With the corners of any triangle taken i, j and k
 * times, it gives the polynomial's Bézier coefficient (i, j, k) on that triangle.
 */
function blossom(patch: Patch, places: Point[]): number {
  // Row r holds the coefficients whose first exponent is r less than the degree.
  const flat = Array.from(patch.coefficients);
  let rows = Array.from({length: patch.degree + 1}, (_, r) => flat.splice(0, r + 1));
  for (const place of places) {
    const [u, v, w] = barycentric(patch.corners, place);
    rows = rows.slice(1).map((next, r) => rows[r].map((c, k) => u * c + v * next[k] + w * next[k + 1]));
  }
  return rows[0][0];
}
