/** The control points of a small mesh, as an exercise or a figure draws them from above. */
import type {Point} from "../../graph/graph.js";
import type {Mesh} from "../../meshes/complex.js";
import {hasBoundaryCondition} from "../../meshes/constraints.js";
import {approximate, toPoint} from "../../meshes/coordinates.js";
import {BezierSpace, isTriangulation} from "../../meshes/spaces/bezier-space.js";
import {type Exponents, exponentsOf} from "../../meshes/spaces/triangle.js";
import {distance} from "../../meshes/vectors.js";
import {SplineError} from "../../support/errors.js";
import {combinations} from "../../support/lists.js";

/** A picture of control points, as plain data. */
export interface Net {
  triangles: Point[][];
  /** The pairs of control points that are neighbours. */
  links: number[][];
  points: NetPoint[];
  /** Names to write outside some corners. */
  corners?: {at: Point; name: string}[];
  /** A place to mark with a cross. */
  spot?: Point;
}

export interface NetPoint {
  at: Point;
  /** A coefficient that is "given", the name of a "blank", the number of a "choice", or nothing for one that is "idle". */
  label: string;
  role: "given" | "blank" | "choice" | "idle";
}

const MOST_NET_DEGREE = 6;
const MOST_POINTS = 60;
/** So many discs with numbers in them fit across a picture on a phone. */
const DISCS_ACROSS = 12;

/**
 * Counts the control points from 0 as one reads: from the top down, and then from left to right. Readers' answers and
 * cells hold these numbers, so the order must never change.
 */
export class ControlNet {
  readonly places: Point[];
  private readonly space: BezierSpace;
  /** `inSpace` turns a control point's number here into its number in `space`, and `inNet` turns it back. */
  private readonly inSpace: number[];
  private readonly inNet: number[] = [];

  constructor(
    readonly mesh: Mesh,
    readonly degree: number
  ) {
    checkTriangles(mesh);
    if (!Number.isInteger(degree) || degree < 1 || degree > MOST_NET_DEGREE)
      throw new SplineError(`it needs a degree from 1 to ${MOST_NET_DEGREE}`);
    const crowded = new SplineError(`in degree ${degree} its control points are too crowded to be drawn with numbers`);
    // Each triangle has more than d²/2 control points to itself, so a large mesh is refused before any work.
    if ((mesh.cells.length * degree ** 2) / 2 > MOST_POINTS) throw crowded;
    this.space = new BezierSpace(mesh, degree);
    const places = this.space.points.map(({at}) => at);
    const size = sizeOf(places);
    if (combinations(places, 2).some(([a, b]) => distance(a, b) * DISCS_ACROSS < size * 0.999)) throw crowded;
    const isLevel = (a: number, b: number): boolean => Math.abs(places[a][1] - places[b][1]) < 1e-9 * size;
    this.inSpace = [...places.keys()].sort((a, b) =>
      isLevel(a, b) ? places[a][0] - places[b][0] : places[b][1] - places[a][1]
    );
    this.inSpace.forEach((point, k) => (this.inNet[point] = k));
    this.places = this.inSpace.map((point) => places[point]);
  }

  get dimension(): number {
    return this.space.dimension;
  }

  /** The exponents belong to the `corners`, which are the cell's points in any order. */
  pointOf(cell: number, exponents: Exponents, corners = this.mesh.cells[cell]): number {
    const [i, j, k] = this.mesh.cells[cell].map((point) => exponents[corners.indexOf(point)]);
    return this.inNet[this.space.pointOf(cell, i, j, k)];
  }

  /** Takes each point of `order` that the earlier ones do not determine. `fixed` has those and all that they determine. */
  choose(order: readonly number[]): {chosen: number[]; fixed: Set<number>} {
    const {chosen, determined} = this.space.choose(order.map((k) => this.inSpace[k]));
    const ours = (points: number[]): number[] => points.map((point) => this.inNet[point]);
    return {chosen: ours(chosen), fixed: new Set(ours([...chosen, ...determined]))};
  }

  picture(describe: (point: number) => Omit<NetPoint, "at">): Net {
    const {mesh, degree} = this;
    const links = mesh.cells.flatMap((_, cell) =>
      exponentsOf(degree - 1).flatMap((base) =>
        combinations(
          base.map((_, axis) => this.pointOf(cell, base.with(axis, base[axis] + 1) as Exponents)),
          2
        )
      )
    );
    return {
      triangles: mesh.cells.map((cell) => cell.map((point) => placeOf(mesh, point))),
      links,
      points: this.places.map((at, k) => ({at, ...describe(k)}))
    };
  }
}

export function checkTriangles(mesh: Mesh): void {
  if (!isTriangulation(mesh)) throw new SplineError("it needs a mesh of triangles in the plane that meet side to side");
  if (mesh.homogeneous) throw new SplineError("it works in the plane, and a homogeneous mesh has a third variable");
}

/** For a problem whose coefficients are chosen at random. */
export function checkFreeBoundary(mesh: Mesh): void {
  if (hasBoundaryCondition(mesh)) throw new SplineError("its coefficients would not obey the boundary condition");
}

export function placeOf({points}: Mesh, point: number): Point {
  return approximate(toPoint(points[point])) as unknown as Point;
}

/** The longer side of the box round some places. */
export function sizeOf(places: readonly Point[]): number {
  const extent = (axis: number): number =>
    Math.max(...places.map((at) => at[axis])) - Math.min(...places.map((at) => at[axis]));
  return Math.max(extent(0), extent(1));
}
