/** Recognises mesh formats that we do not read, so that the error can name the format and say how to convert it. */
import {SplineError} from "../../support/errors.js";
import {GMSH_ADVICE} from "./gmsh.js";
import {isCount, isNumber, rowsOf} from "./rows.js";

/** The formats to convert to, as arguments for meshio. OBJ suits polygons, and Gmsh's format can hold solids too. */
const [AS_OBJ, AS_GMSH] = ['"converted.obj"', '"converted.msh", "gmsh22", binary=False'];
const meshio = (ending: string, target = AS_GMSH, format = ""): string =>
  `in Python, run import meshio; meshio.read("FILE.${ending}"${format && `, "${format}"`}).write(${target})`;
const trimesh = (ending: string): string =>
  `in Python, run import trimesh; trimesh.load("FILE.${ending}", force="mesh").export(${AS_OBJ})`;
const vtk = (ending: string, reader: string): string =>
  `in Python, run import vtk; (vtk.${reader}(file_name="FILE.${ending}") >> vtk.vtkOBJWriter(file_name=${AS_OBJ})).last.Write()`;
const MATLAB_ADVICE =
  'with a row of p for each point and a row of t for each cell, counted from 1, run disp(jsonencode(struct("points", p, "cells", t - 1))), and save what it prints';
const FREEFEM_ADVICE = `run awk 'NR==1 {n=$1; t=$2; next} NR<=n+1 {print "v",$1,$2,0; next} NR<=n+t+1 {print "f",$1,$2,$3}' FILE.msh > converted.obj`;
const EXPORT = "export it as OBJ from the program that made it";

/** A pattern for an XML file whose first element is `tag`. */
export const xml = (tag: string): RegExp => new RegExp(String.raw`^\s*(?:<[?!][^>]*>\s*)*<${tag}`, "i");
/**
 * A pattern for assigning a MATLAB matrix to one of these names. Unlike a Python list, it has spaces between its
 * numbers or a semicolon after its first row.
 */
const matlab = (names: string): string =>
  String.raw`^[ \t]*(?:${names})[ \t]*=[ \t]*\[\s*(?:\.\.\.\s*)?[-+\d.e]+(?:[ \t]+[-+\d.]|[-+\d.e, ]*;)`;

export const FOREIGN_MESHES: [name: string, sign: RegExp, advice: string][] = [
  ["PLY", /^ply\s+(?:format|comment)\s/, meshio("ply", AS_OBJ)],
  ["VTK", /^\s*# vtk DataFile[^]*?\sDATASET\s+POLYDATA/i, vtk("vtk", "vtkPolyDataReader")],
  ["VTK", /^\s*# vtk DataFile/i, meshio("vtk")],
  ["VTK's VTU", xml(`VTKFile[^>]*"UnstructuredGrid"`), meshio("vtu")],
  ["VTK's VTP", xml(`VTKFile[^>]*"PolyData"`), vtk("vtp", "vtkXMLPolyDataReader")],
  ["VTK's XML", xml("VTKFile"), EXPORT],
  ["STL", /^\s*solid\b.*\s+facet\s+normal\b/i, meshio("stl", AS_OBJ)],
  ["Medit", /^\s*(?:#.*\n\s*)*MeshVersionFormatted\s+\d/, meshio("mesh")],
  ["Abaqus", /^(?:\*\*.*\n\s*)*\*(?:heading|node|part|preprint)\b/i, meshio("inp")],
  ["SU2", /^\s*(?:%.*\n\s*)*(?:NDIME|NZONE)\s*=\s*\d/, meshio("su2")],
  ["XDMF", xml("Xdmf"), meshio("xdmf")],
  ["DOLFIN's XML", xml("dolfin"), meshio("xml")],
  ["Nastran", /^(?:BEGIN BULK\s*$|GRID\*?[ ,]+\d+[ ,].*\n(?:\*|GRID))/m, meshio("bdf")],
  ["Netgen", /^\s*(?:#.*\n\s*)*mesh3d\s+dimension\b/, meshio("vol")],
  ["Tecplot", /^\s*(?:#.*\n\s*)*(?:TITLE\s*=.*\n\s*)?VARIABLES\s*=[^]*?^\s*ZONE\b/m, meshio("dat")],
  ["Fluent's mesh", /^\s*\([01] "[^]*?^\(10 ?\(/m, meshio("msh", AS_GMSH, "ansys")],
  ["glTF", /^\s*\{[^]*?"(?:asset"\s*:\s*\{[^]*?"version|accessors"\s*:\s*\[[^]*?"componentType)"\s*:/, trimesh("gltf")],
  ["COLLADA", xml("COLLADA"), EXPORT],
  ["VRML or X3D", /^\s*#(?:VRML|X3D) V\d|^\s*(?:<[?!][^>]*>\s*)*<X3D\b/, EXPORT],
  ["FBX", /^; FBX \d/, EXPORT],
  ["version 1 of Gmsh's format", /^\s*\$NOD\s/, GMSH_ADVICE],
  ["Gmsh's geometry", /^\s*(?:Point\s*\(\w+\)\s*=\s*\{|SetFactory\s*\(")/m, "mesh it with gmsh FILE.geo -2, or -3"],
  [
    "a mesh in MATLAB",
    new RegExp(
      `(?<![^])(?=[^]*${matlab("p|pts|points|nodes?|v|vertices|coord\\w*|xy")})(?=[^]*${matlab("t|tri\\w*|elem\\w*|f|faces|cells")})`,
      "im"
    ),
    MATLAB_ADVICE
  ]
];

/* eslint-disable no-control-regex -- these are the first bytes of binary files */
const BINARY_MESHES: typeof FOREIGN_MESHES = [
  ["Gmsh's binary format", /^\$MeshFormat\s/, GMSH_ADVICE],
  ["binary OFF", /^\w*OFF\s+BINARY/, EXPORT],
  ["binary glTF", /^glTF/, trimesh("glb")],
  ["binary Medit", /^\x01\0\0\0[\x01-\x04]\0\0\0\x03/, meshio("meshb")],
  ["MATLAB's MAT-file", /^MATLAB \d\.\d MAT-file/, `load it; then, ${MATLAB_ADVICE}`],
  ["HDF5, as in MED or Exodus", /^.HDF\r?\n/, `${meshio("med")}, with the file's own ending`],
  ["netCDF, as in Exodus", /^CDF[\x01\x02\x05]/, meshio("exo")],
  ["FBX", /^Kaydara FBX/, EXPORT],
  ["Blender's own format", /^BLENDER/, EXPORT]
];
/* eslint-enable no-control-regex */

export function foreignError(name: string, advice: string, line = 1): SplineError {
  return new SplineError(`this is ${name}, which is not read; ${advice}`, line);
}

/**
 * Throws if a binary file is a mesh in a known format. `start` has one character for each of the file's first bytes,
 * and `size` is its length in bytes.
 */
export function refuseBinaryMesh(start: string, size: number): void {
  const [name, , advice] = [...BINARY_MESHES, ...FOREIGN_MESHES].find(([, sign]) => sign.test(start)) ?? [];
  if (name) throw foreignError(name, advice!);
  // Binary STL has no signature, so it is recognised by its size: an 80-byte header, the number of triangles in 4
  // bytes, and 50 bytes for each triangle.
  const triangles = [83, 82, 81, 80].reduce((sum, k) => 256 * sum + start.charCodeAt(k), 0);
  if (size === 84 + 50 * triangles) throw foreignError("binary STL", meshio("stl", AS_OBJ));
}

/**
 * Throws if the text is FreeFem's .msh. That has no signature, so it is recognised by its layout: three counts, and
 * then that many points, triangles and boundary edges, each with a label.
 */
export function refuseFreeFem(text: string): void {
  const counts = /^\s*(\d+)[ \t]+(\d+)[ \t]+(\d+)[ \t]*\n/.exec(text);
  const [points, triangles, edges] = counts?.slice(1).map(Number) ?? [];
  if (!(points >= 3 && triangles >= 1 && edges >= 3 && edges <= points + triangles)) return;
  if (rowsOf(text, {most: points + 2})[points + 1]?.items.length !== 4) return;
  const rows = rowsOf(text, {most: points + triangles + edges + 2}).slice(1);
  const isLaidOut = rows.every(({items}, k) => {
    const isTriangle = k >= points && k < points + triangles;
    return items.length === (isTriangle ? 4 : 3) && items.every(isTriangle ? isCount : isNumber);
  });
  if (isLaidOut && rows.length === points + triangles + edges) throw foreignError("FreeFem's mesh", FREEFEM_ADVICE);
}
