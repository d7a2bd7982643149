import type {Parameter} from "../../../../lib/support/checked.js";

/** The parameters of each view, with its options as a list. A cell that passes any other option gets a warning. */
export const VIEW_PARAMETERS = {
  check: ["holds", "statement"],
  compareWithPaper: ["number", "G"],
  leaveOut: ["G"],
  mixGenerators: ["G"],
  multiplyClasses: ["G", "vertices", ["atZero"]],
  plotSpline: [["knots", "smoothness", "coefficients"]],
  showComponentLevels: ["G", ["example"]],
  showComponents: ["G", ["modulus", "caption"]],
  showCongruences: ["G", ["caption"]],
  showCount: ["mesh", ["degree"]],
  showCriterion: ["G", "vectors"],
  showDeterminant: ["G", "vectors"],
  showDimensions: ["mesh", ["degree", "lines"]],
  showExpansion: ["G", "vertices"],
  showGeneratorLevels: ["G", ["example"]],
  showGenerators: ["G", ["vectors", "caption"]],
  showGluing: ["G"],
  showGraph: ["G", ["values", "groups", "caption"]],
  showJudgement: ["G", "vectors"],
  showMesh: ["mesh"],
  showMultiples: [["modulus", "label"]],
  showPrimePowers: ["G", ["example", "generators"]],
  showProducts: ["G", ["caption"]],
  showProof: ["G", "name"],
  showQuotient: ["G", ["modulus", "example"]],
  showRemainders: [["moduli"]],
  showSchubert: ["G", ["vertex"]],
  showSteps: ["G", "algorithm", ["asPrinted"]],
  showStructure: ["G"],
  showSurface: ["mesh", ["degree"]],
  showTable: ["G", ["caption"]],
  showTruncation: ["G", ["degree"]],
  showWall: ["G", "pieces"],
  sideBySide: [],
  solveLarge: [["vertices", "edges", "labels", "modulus", "ring", "seed"], "invalidation"],
  textFields: ["labels"],
  tryValues: ["G", ["values", "coordinates"]]
} satisfies Record<string, Parameter[]>;

export type ViewName = keyof typeof VIEW_PARAMETERS;
