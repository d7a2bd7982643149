import {type Mesh, splines} from "../../../../lib/index.js";
import {dualGraph} from "../../../../lib/meshes/dual.js";
import {boundsUpTo} from "../../../../lib/meshes/schumaker.js";
import type {Dimensions} from "../multivariate.js";

export function meshDimensions(mesh: Mesh, degree: number): Dimensions {
  const dimensions = splines(dualGraph(mesh)).dimensions(degree);
  return {dimensions, bounds: mesh.homogeneous ? undefined : boundsUpTo(mesh, degree)};
}
