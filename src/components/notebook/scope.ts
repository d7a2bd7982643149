import {html, svg} from "htl";
import * as library from "../../../lib/core.js";
import {loadSeveral} from "../../../lib/several.js";
import {SplineRing} from "../../../lib/splines/base.js";
import {Splines} from "../../../lib/splines/splines.js";
import {tex} from "../common/math.js";
import {paper} from "../models/paper.js";
import {check, compareWithPaper, leaveOut, showCongruences, showCriterion, showJudgement} from "../views/checks.js";
import {
  showComponents,
  showGenerators,
  showGraph,
  showSteps,
  showStructure,
  showTable,
  sideBySide
} from "../views/figures.js";
import {tryValues} from "../views/labelling.js";
import {
  showComponentLevels,
  showGeneratorLevels,
  showPrimePowers,
  showProducts,
  showQuotient
} from "../views/powers.js";
import {textFields} from "../views/text-fields.js";

const views = {
  check,
  compareWithPaper,
  leaveOut,
  showComponentLevels,
  showComponents,
  showCongruences,
  showCriterion,
  showGeneratorLevels,
  showGenerators,
  showGraph,
  showJudgement,
  showPrimePowers,
  showProducts,
  showQuotient,
  showSteps,
  showStructure,
  showTable,
  sideBySide,
  textFields,
  tryValues
};

const reading = (): Promise<typeof import("./reading.js")> => import("./reading.js");

/** Views in several variables, which need that part of the library too. */
function later<Name extends string>(
  names: Name[],
  load: () => Promise<Record<NoInfer<Name>, unknown>>
): [Name, () => unknown][] {
  return names.map((name) => [name, async () => (await Promise.all([load(), loadSeveral()]))[0][name]]);
}

/** The names that every cell can use. Lessons and saved edits rely on them, so none may be removed. Large ones load on first use. */
export const builtins: Record<string, () => unknown> = {
  ...Object.fromEntries(
    Object.entries({...library, ...views, paper, tex, html, svg}).map(([name, value]) => [name, () => value])
  ),
  __note: async () => (await import("./note.js")).renderNote,
  exercise: async () => (await reading()).exercise,
  exerciseKinds: async () => (await reading()).exerciseKinds,
  parseGraph: async () => (await reading()).parseGraph,
  d3: () => import("d3"),
  Inputs: () => import("@observablehq/inputs"),
  mixGenerators: async () => (await import("../views/dials.js")).mixGenerators,
  showMultiples: async () => (await import("../views/multiples.js")).showMultiples,
  showProof: async () => (await import("../views/proof.js")).showProof,
  showRemainders: async () => (await import("../views/remainders.js")).showRemainders,
  plotSpline: async () => (await import("../views/plot.js")).plotSpline,
  ...Object.fromEntries([
    ...later(
      ["showCount", "showDeterminant", "showExpansion", "showGluing", "showWall"],
      () => import("../views/several/steps.js")
    ),
    ...later(["showTruncation"], () => import("../views/several/dimensions.js")),
    ...later(["multiplyClasses", "showSchubert"], () => import("../views/several/schubert.js")),
    ...later(["showDimensions", "showMesh", "showSurface"], () => import("../views/mesh/figures.js"))
  ]),
  solveLarge: async () => (await import("../views/large.js")).solveLarge
};

/** What can follow a dot after a graph or its splines. */
export const MEMBERS = [
  ...[Splines, SplineRing]
    .flatMap(({prototype}) => Object.getOwnPropertyNames(prototype))
    .filter((name) => !["constructor", "generated", "work", "result"].includes(name)),
  "rank",
  "graph",
  "vertices",
  "edges",
  "modulus",
  "ring"
];
