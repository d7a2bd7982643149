import {fractionText} from "../../algebra/fractions.js";
import {type Mesh, toComplex} from "../../meshes/complex.js";
import {constraintKeys} from "../../meshes/constraints.js";
import {type Coordinate, coordinatesOf, toPoint} from "../../meshes/coordinates.js";
import {through} from "../../meshes/geometry.js";
import {outlineOf} from "../../meshes/outline.js";
import {SplineError} from "../../support/errors.js";
import {combinations} from "../../support/lists.js";
import {listed, quote} from "../../support/words.js";
import {CONSTRAINED_VERSION, PLAIN_VERSION} from "./draft.js";

export type MeshFormat = "json" | "macaulay2" | "off" | "obj";

const TITLES = {macaulay2: "a mesh in Macaulay2's AlgebraicSplines", off: "OFF", obj: "OBJ"};

/**
 * Text that is read back as the mesh. OFF and OBJ have no place for the smoothness. Only JSON has one for constraints,
 * and the other formats refuse them.
 */
export function writeMesh(mesh: Mesh, format: MeshFormat = "json"): string {
  const keys = constraintKeys(mesh);
  if (format !== "json" && keys.length > 0) {
    const other = format === "macaulay2" && !keys.includes("boundary") ? ", or export the dual graph" : "";
    throw new SplineError(`${TITLES[format]} has no place for ${listed(keys.map(quote))}; use JSON${other}`);
  }
  const points = mesh.points.map((point) => coordinatesOf(toPoint(point)));
  return `${WRITERS[format]({...mesh, points}).join("\n")}\n`;
}

const WRITERS: Record<MeshFormat, (mesh: Mesh) => string[]> = {
  json(mesh) {
    const {points, cells, smoothness, homogeneous} = mesh;
    const keys = constraintKeys(mesh);
    const fields = {
      format: "graph-splines",
      version: keys.length > 0 ? CONSTRAINED_VERSION : PLAIN_VERSION,
      smoothness,
      ...(homogeneous && {homogeneous}),
      points,
      cells,
      ...Object.fromEntries(keys.map((key) => [key, mesh[key]]))
    };
    return [
      "{",
      Object.entries(fields)
        .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`)
        .join(",\n"),
      "}"
    ];
  },

  macaulay2(mesh) {
    const {points, smoothness, homogeneous = false} = mesh;
    const {cells, walls} = listedContacts(mesh);
    const list = (rows: readonly (readonly Coordinate[])[]): string => `{${rows.map((row) => `{${row}}`).join(", ")}}`;
    // Macaulay2 would take a decimal for a floating-point number.
    const fractions = points.map((point) => point.map((c) => fractionText(toPoint([c]))));
    return [
      'needsPackage "AlgebraicSplines";',
      `V = ${list(fractions)};`,
      `F = ${list(cells)};`,
      ...(walls ? [`E = ${list(walls)};`] : []),
      `M = splineModule(V, F, ${walls ? "E, " : ""}${smoothness}, Homogenize => ${homogeneous});`
    ];
  },

  off: (mesh) => [
    "OFF",
    `${mesh.points.length} ${mesh.cells.length} 0`,
    ...decimals(mesh),
    ...faces(mesh).map((face) => [face.length, ...face].join(" "))
  ],
  obj: (mesh) => [
    ...decimals(mesh).map((point) => `v ${point}`),
    ...faces(mesh).map((face) => `f ${face.map((k) => k + 1).join(" ")}`)
  ]
};

/**
 * The cells and walls to write for AlgebraicSplines. That package uses no geometry to find neighbours: it joins the two
 * cells that list all the points of a wall. So each cell also lists the T-junctions on its sides, and the walls are
 * written out unless every cell is a simplex.
 */
function listedContacts(mesh: Mesh): {cells: Mesh["cells"]; walls?: number[][]} {
  const {points, cells, walls, outlines} = toComplex(mesh);
  const dimension = points[0].length - 1;
  const cellsAt = points.map((): number[] => []);
  outlines.forEach((outline, cell) => outline.forEach((k) => cellsAt[k].push(cell)));
  for (const {cells: pair, members} of walls) {
    const isFixed = combinations(members, dimension).some((chosen) => through(chosen.map((k) => points[k])));
    const candidates = members.map((k) => cellsAt[k]).sort((a, b) => a.length - b.length)[0];
    if (isFixed && candidates.filter((cell) => members.every((k) => outlines[cell].includes(k))).length === 2) continue;
    throw new SplineError(
      `Macaulay2 could not tell the wall between ${cells[pair[0]].name} and ${cells[pair[1]].name} by its points; export the dual graph instead`
    );
  }
  if (outlines.every((outline) => outline.length === dimension + 1)) return {cells: mesh.cells};
  return {cells: outlines, walls: walls.map(({members}) => members)};
}

function decimals({points}: Mesh): string[] {
  return points.map((point, k) => {
    if (point.some((c) => String(c).includes("/")))
      throw new SplineError(`point ${k} is (${point.join(", ")}), and this format has only decimals; use JSON`);
    return [...point, 0].slice(0, 3).join(" ");
  });
}

function faces({points, cells}: Mesh): readonly (readonly number[])[] {
  if (points[0].length === 3) return cells;
  const exact = points.map(toPoint);
  return cells.map((cell) => outlineOf(cell, exact));
}
