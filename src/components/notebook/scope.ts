import {html, svg} from "htl";
import * as library from "../../../lib/index.js";
import {tex} from "../common/math.js";
import {paper} from "../models/paper.js";
import {check, compareWithPaper, showCongruences, showCriterion, showJudgement} from "../views/checks.js";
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

const views = {
  check,
  compareWithPaper,
  showComponents,
  showCongruences,
  showCriterion,
  showGenerators,
  showGraph,
  showJudgement,
  showSteps,
  showStructure,
  showTable,
  sideBySide,
  tryValues
};

/** The names that every cell can use. Lessons and saved edits rely on them, so none may be removed. Large ones load on first use. */
export const builtins: Record<string, () => unknown> = {
  ...Object.fromEntries(
    Object.entries({...library, ...views, paper, tex, html, svg}).map(([name, value]) => [name, () => value])
  ),
  d3: () => import("d3"),
  Inputs: () => import("@observablehq/inputs"),
  plotSpline: async () => (await import("../views/plot.js")).plotSpline,
  solveLarge: async () => (await import("../views/large.js")).solveLarge
};
