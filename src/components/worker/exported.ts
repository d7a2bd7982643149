/** Writes a graph, or one of its results, as the text of a file. */
import {type GraphFormat, graph, toMacaulay2, toSvg, toTex, toTikz, writeGraph} from "../../../lib/index.js";
import {type MeshFormat, writeMesh} from "../../../lib/formats/mesh/write.js";
import {tableTex} from "../../../lib/render/tex.js";
import {dimensionRows} from "../models/multivariate.js";
import {type Source, dimensionsOf, solved} from "./solved.js";

export type ExportKind =
  | GraphFormat
  | "generators"
  | "hermite"
  | "table"
  | "basis"
  | "dimensions"
  | "tikz"
  | "svg"
  | "macaulay2"
  | `mesh-${MeshFormat}`;

/** The progress message for each export that may be slow. */
const STAGES: Partial<Record<ExportKind, string>> = {
  generators: "Finding generators",
  table: "Finding generators and their products",
  macaulay2: "Finding generators, for the script to check",
  hermite: "Finding the Hermite form",
  basis: "Finding a basis"
};

export function exported(source: Source, kind: ExportKind, degree: number): string {
  const {S, mesh} = solved(source, STAGES[kind] ?? "Writing");
  const placed = "plain" in source ? graph(source.plain) : S.graph;
  const displayed = (tex: string): string => `% Needs \\usepackage{amsmath}\n\\[\n${tex}\n\\]\n`;
  const display = (value: unknown): string => displayed(toTex(value));
  switch (kind) {
    case "generators":
      return display(S.generators());
    case "hermite":
      return display(S.hermiteForm());
    case "table":
      return display(S.multiplicationTable());
    case "basis":
      return display(S.basis(degree));
    case "dimensions":
      return displayed(tableTex(dimensionRows(dimensionsOf(source, degree))));
    case "mesh-json":
    case "mesh-off":
    case "mesh-obj":
    case "mesh-macaulay2":
      return writeMesh(mesh!, kind.slice("mesh-".length) as MeshFormat);
    case "tikz":
      return `% Needs \\usepackage{amsmath, tikz}\n${toTikz(placed)}`;
    case "svg":
      return toSvg(placed);
    case "macaulay2":
      return toMacaulay2(S.graph);
    default:
      return writeGraph(placed, kind);
  }
}
