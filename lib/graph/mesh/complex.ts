import {SplineError, at} from "../../errors.js";
import {checkpoint} from "../../interrupt.js";
import {checkLimit, limits} from "../../limits.js";
import {quote} from "../../words.js";
import {Cell, type Facet} from "./cell.js";
import {type Coordinate, type Projective, toPoint} from "./geometry.js";

export interface Mesh {
  /** In the plane or in space. `0.1` is exactly 1/10, and `"1/3"` is allowed. */
  points: readonly (readonly Coordinate[])[];
  /** Each is convex, and lists its points, counted from 0, in any order. */
  cells: readonly (readonly number[])[];
  /** How many derivatives must agree across a wall. */
  smoothness: number;
  /** Adds a variable, which gives the cone over the mesh. */
  homogeneous?: boolean;
}

/** A mesh that has been checked. */
export interface Complex {
  points: Projective[];
  cells: Cell[];
  /** In the order of their cells. */
  walls: (Facet & {cells: [number, number]})[];
}

export function toComplex(mesh: Mesh): Complex {
  if (!Array.isArray(mesh?.points) || !Array.isArray(mesh.cells) || mesh.cells.length === 0)
    throw new SplineError("a mesh needs {points: [[x, y], …], cells: [[0, 1, 2], …], smoothness}");
  const {smoothness} = mesh;
  if (!Number.isInteger(smoothness) || smoothness < -1 || smoothness >= limits.degree)
    throw new SplineError(
      `smoothness must be a whole number from −1 to ${limits.degree - 1}, not ${quote(smoothness)}`
    );
  checkLimit(mesh.cells.length, limits.cells, "cells", "a mesh");
  checkLimit(mesh.points.length, limits.vertices, "points", "a mesh");
  const points = mesh.points.map((point, k) => at(`point ${k}`, () => readPoint(point, mesh.points[0])));
  const cells = mesh.cells.map((members, k) => {
    const name = `cell ${k + 1} (${Array.isArray(members) ? members.slice(0, 8).join(", ") : ""}${members?.length > 8 ? ", …" : ""})`;
    return new Cell(
      name,
      at(`cell ${k + 1}`, () => readMembers(members, points.length)),
      points
    );
  });
  refuseTwins(points, cells);
  return {points, cells, walls: findWalls(cells)};
}

function readPoint(point: readonly Coordinate[], first: readonly Coordinate[]): Projective {
  checkpoint();
  if (!Array.isArray(point) || ![2, 3].includes(point.length))
    throw new SplineError(`a point is [x, y] or [x, y, z], not ${quote(point)}`);
  if (point.length !== first.length)
    throw new SplineError(`it has ${point.length} coordinates, and point 0 has ${first.length}`);
  return toPoint(point);
}

function readMembers(members: readonly number[], count: number): number[] {
  if (!Array.isArray(members) || members.length === 0)
    throw new SplineError(`a cell is a list of points' numbers, not ${quote(members)}`);
  checkLimit(members.length, limits.cellPoints, "points", "a cell");
  for (const [k, member] of members.entries()) {
    if (!Number.isInteger(member) || member < 0 || member >= count)
      throw new SplineError(`there is no point ${quote(member)}; they are counted from 0 to ${count - 1}`);
    if (members.indexOf(member) < k) throw new SplineError(`it lists point ${member} twice`);
  }
  return members.toSorted((a, b) => a - b);
}

function refuseTwins(points: readonly Projective[], cells: readonly Cell[]): void {
  const seen = new Map<string, number>();
  for (const member of new Set(cells.flatMap(({members}) => members))) {
    const twin = seen.get(String(points[member]));
    if (twin !== undefined)
      throw new SplineError(`points ${twin} and ${member} are in the same place; use one number for both`);
    seen.set(String(points[member]), member);
  }
}

/** Sweeps along the first axis, and so compares only cells whose boxes meet. */
function findWalls(cells: readonly Cell[]): Complex["walls"] {
  const order = [...cells.keys()].sort((a, b) => cells[a].box[0][0] - cells[b].box[0][0]);
  const walls: Complex["walls"] = [];
  order.forEach((a, place) => {
    for (let next = place + 1; next < order.length && cells[order[next]].box[0][0] <= cells[a].box[0][1]; next++) {
      checkpoint();
      const b = order[next];
      if (cells[a].box.some(([low, high], axis) => low > cells[b].box[axis][1] || high < cells[b].box[axis][0]))
        continue;
      const [first, second] = a < b ? [a, b] : [b, a];
      const wall = cells[first].wallWith(cells[second]);
      if (wall) walls.push({...wall, cells: [first, second]});
    }
  });
  return walls.sort((a, b) => a.cells[0] - b.cells[0] || a.cells[1] - b.cells[1]);
}
