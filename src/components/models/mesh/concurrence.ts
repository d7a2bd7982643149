import type {Mesh} from "../../../../lib/meshes/complex.js";
import {type Projective, toPoint} from "../../../../lib/meshes/coordinates.js";
import {side, through} from "../../../../lib/meshes/geometry.js";
import {SplineError} from "../../../../lib/support/errors.js";
import type {Side} from "./shape.js";

/** Whether the lines through some pairs of a mesh's points all pass through one point, which may be at infinity. */
export function areConcurrent({points}: Mesh, pairs: readonly Side[]): boolean {
  const [first, ...rest] = pairs.map((pair): Projective => {
    const line = pair.every((k) => points[k]) && through(pair.map((k) => toPoint(points[k])));
    if (!line) throw new SplineError(`a line needs two different points of the mesh, not ${pair.join(" and ")}`);
    return line;
  });
  // In homogeneous coordinates, the formula for the line through two points also gives the point where two lines meet.
  const crossing = rest.map((line) => through([first, line])).find(Boolean);
  return !crossing || rest.every((line) => side(line, crossing) === 0);
}
