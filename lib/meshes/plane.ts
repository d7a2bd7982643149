/** Finds the walls and the boundary of a mesh in the plane. */
import {SplineError} from "../support/errors.js";
import type {Projective} from "./coordinates.js";
import {orientation, through} from "./geometry.js";
import {isConvex, outlineOf} from "./outline.js";
import type {Cell, Contacts, BoundarySide, Wall} from "./parts.js";
import {segmentsOf} from "./sweep.js";

export function toPolygon({name, members}: Cell, points: readonly Projective[]): Cell {
  const [a, b] = members.map((k) => points[k]);
  if (members.slice(2).every((k) => orientation(a, b, points[k]) === 0))
    throw new SplineError(`${name} is flat: its points lie on one line`);
  const cell = {name, members: outlineOf(members, points)};
  // Sweep the cell alone first, so that one that crosses itself is refused for that, and not for overlapping a
  // neighbour.
  if (!isConvex(cell.members, points)) segmentsOf([cell], points);
  return cell;
}

export function planeContacts(cells: readonly Cell[], points: readonly Projective[]): Contacts {
  const walls: Wall[] = [];
  const boundary: BoundarySide[] = [];
  const following = cells.map(() => new Map<number, number>());
  const wallEnding = new Map<string, Wall>();
  for (const {from, to, above, below} of segmentsOf(cells, points)) {
    if (above !== undefined) following[above].set(from, to);
    if (below !== undefined) following[below].set(to, from);
    if (above === undefined || below === undefined) {
      boundary.push({cell: (above ?? below)!, members: [from, to]});
      continue;
    }
    // Collinear segments that follow each other between the same two cells are merged into one wall.
    let wall = wallEnding.get(`${above} ${below} ${from}`);
    if (wall && orientation(points[wall.members[0]], points[from], points[to]) === 0) wall.members[1] = to;
    else {
      const equation = through([points[from], points[to]])!;
      wall = {cells: above < below ? [above, below] : [below, above], equation, members: [from, to]};
      walls.push(wall);
    }
    wallEnding.set(`${above} ${below} ${to}`, wall);
  }
  for (const {members} of walls) members.sort((a, b) => a - b);

  const outlines = cells.map(({members: [first]}, cell) => {
    const outline = new Set([first]);
    for (const point of outline) outline.add(following[cell].get(point)!);
    return [...outline];
  });
  return {walls, boundary, outlines};
}
