import type {Mesh} from "../../graph/mesh/complex.js";

const MESH_VERSION = 2;

/** JSON that `parseGraph` reads back as the mesh's dual graph. */
export function writeMesh({points, cells, smoothness, homogeneous}: Mesh): string {
  const exact = points.map((point) => point.map((c) => (typeof c === "bigint" ? String(c) : c)));
  const fields = {
    format: "graph-splines",
    version: MESH_VERSION,
    smoothness,
    ...(homogeneous && {homogeneous}),
    points: exact,
    cells
  };
  const lines = Object.entries(fields).map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}
