/** Lists the conditions on a triangulation's Bézier coefficients, by which coefficients they are about. */
import {find, singletons, union} from "../../splines/union-find.js";
import {checkpoint} from "../../support/interrupt.js";
import type {Constraints} from "../constraints.js";
import type {Complex} from "../parts.js";
import {starsOf} from "./stars.js";
import type {Exponents} from "./triangle.js";

/** Coefficient `index` of `cell` must be what the piece on `other` would have there, or 0 if there is no `other`. */
export interface Join {
  cell: number;
  index: number;
  other?: number;
}

/** `corners` has each cell's points in the order of its barycentric coordinates. */
export function joinsOf(
  complex: Complex,
  constraints: Constraints,
  corners: readonly (readonly number[])[],
  exponents: readonly Exponents[]
): Join[] {
  const joins: Join[] = [];
  const degree = exponents[0][0];
  /** Adds a join for each coefficient of `cell` that passes `test`. `ring` says how many rings it is from a corner. */
  const join = (cell: number, other: number | undefined, test: (ring: (point: number) => number) => boolean): void =>
    exponents.forEach((each, index) => {
      checkpoint();
      if (test((point) => degree - each[corners[cell].indexOf(point)])) joins.push({cell, index, other});
    });

  // A coefficient that is in rings a and b of the two ends of a side is in row a + b − degree from that side.
  complex.walls.forEach(({cells: [other, cell], members: [p, q]}, wall) => {
    const [r, s, t] = [constraints.walls[wall], constraints.points[p], constraints.points[q]];
    join(cell, other, (ring) => ring(p) + ring(q) - degree <= r || ring(p) <= s || ring(q) <= t);
  });
  complex.boundary.forEach(({cell, members: [p, q]}, side) =>
    join(cell, undefined, (ring) => ring(p) + ring(q) - degree <= constraints.boundary[side])
  );
  for (const [point, [first, ...others]] of fansOf(complex).entries())
    for (const cell of others) join(cell, first, (ring) => ring(point) <= constraints.points[point]);
  return joins;
}

/** For each point, one cell from each run of cells round it. There are several where the mesh is pinched. */
function fansOf(complex: Complex): number[][] {
  const up = singletons(3 * complex.cells.length);
  const corner = (cell: number, point: number): number => 3 * cell + complex.cells[cell].members.indexOf(point);
  for (const {cells, members} of complex.walls)
    for (const point of members) union(up, corner(cells[0], point), corner(cells[1], point));
  return starsOf(complex).map((star, point) =>
    star.filter((cell) => find(up, corner(cell, point)) === corner(cell, point))
  );
}
