/** The quadrilaterals of control points that lie across the walls of a mesh. The surface has no crease just when all are flat. */
import type {ControlNet} from "../../../../lib/exercises/bezier/net.js";
import {weightsOf} from "../../../../lib/exercises/bezier/weights.js";
import {toComplex} from "../../../../lib/meshes/complex.js";
import {type Projective, toPoint} from "../../../../lib/meshes/coordinates.js";

export interface Quadrilateral {
  /** Its control points in order round it. The second and the fourth are on the wall. */
  corners: [p: number, q: number, s: number, r: number];
  /** The weights of s in the triangle pqr. */
  weights: Projective;
}

export function quadrilateralsOf(net: ControlNet): Quadrilateral[] {
  const {mesh, degree} = net;
  return toComplex(mesh).walls.flatMap(({cells: [near, far], members: [Q, R]}) => {
    const [P, S] = [near, far].map((cell) => mesh.cells[cell].find((point) => point !== Q && point !== R)!);
    const weights = weightsOf(mesh.points[S], [mesh.points[P], mesh.points[Q], mesh.points[R]]);
    return Array.from({length: degree}, (_, j): Quadrilateral => {
      const k = degree - 1 - j;
      const p = net.pointOf(near, [1, j, k], [P, Q, R]);
      const q = net.pointOf(near, [0, j + 1, k], [P, Q, R]);
      const r = net.pointOf(near, [0, j, k + 1], [P, Q, R]);
      return {corners: [p, q, net.pointOf(far, [1, j, k], [S, Q, R]), r], weights};
    });
  });
}

/**
 * Whether the four control points lie in one plane. The test is exact, and reads each height as its printed decimal.
 */
export function isFlat({corners, weights: [u, v, w, total]}: Quadrilateral, heights: readonly number[]): boolean {
  const [p, q, s, r] = toPoint(corners.map((point) => heights[point]));
  return total * s === u * p + v * q + w * r;
}
