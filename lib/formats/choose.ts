import {SplineError} from "../support/errors.js";
import {quote} from "../support/words.js";
import {isDot, readDot} from "./dot/read.js";
import type {Draft} from "./draft.js";
import {refuseForeign} from "./foreign.js";
import {isGmsh, readGmsh} from "./mesh/gmsh.js";
import {isObj, readObj} from "./mesh/obj.js";
import {isOff, readOff} from "./mesh/off.js";
import {isTriangle, readTriangle} from "./mesh/triangle.js";
import type {InputFormat} from "./notes.js";
import {isScript, readScript} from "./script/read.js";
import type {Source} from "./source.js";
import {isMatrix, readMatrix} from "./table/matrix.js";
import {readTable} from "./table/read.js";
import {findDelimiter, findHeader} from "./table/shape.js";
import {hasVersionLine, readText} from "./text/read.js";
import {isJson, readJson} from "./values/json.js";
import {isMathematica, readMathematica} from "./values/mathematica.js";

export const FORMATS: Record<InputFormat, {title: string; read(source: Source, draft: Draft): void}> = {
  text: {title: "a list of edges", read: readText},
  csv: {title: "a table of edges", read: readTable},
  matrix: {title: "a weight matrix", read: readMatrix},
  json: {title: "JSON", read: readJson},
  script: {title: "Python, Sage or Macaulay2", read: readScript},
  mathematica: {title: "Mathematica", read: readMathematica},
  dot: {title: "DOT", read: readDot},
  off: {title: "a mesh in OFF", read: readOff},
  obj: {title: "a mesh in OBJ", read: readObj},
  gmsh: {title: "a mesh from Gmsh", read: readGmsh},
  triangle: {title: "a mesh from Triangle or TetGen", read: readTriangle}
};

/**
 * The tests that recognise each format, with the most distinctive formats first. The first that passes decides the
 * format, and no other is tried even if its reader then refuses the file.
 */
const RECOGNISERS: [InputFormat, (source: Source) => unknown][] = [
  ["dot", isDot],
  ["gmsh", isGmsh],
  ["triangle", isTriangle],
  ["off", isOff],
  ["obj", isObj],
  ["mathematica", isMathematica],
  ["csv", findHeader],
  ["matrix", isMatrix],
  ["json", isJson],
  ["script", isScript],
  ["csv", findDelimiter]
];

export function recognise(source: Source): InputFormat {
  if (hasVersionLine(source)) return "text";
  refuseForeign(source);
  return RECOGNISERS.find(([, recognises]) => recognises(source))?.[0] ?? "text";
}

const OTHER_NAMES: Record<string, InputFormat> = {
  edges: "text",
  table: "csv",
  tsv: "csv",
  markdown: "csv",
  python: "script",
  sage: "script",
  macaulay2: "script",
  msh: "gmsh",
  tetgen: "triangle"
};

export function formatNamed(name: string): InputFormat {
  const key = String(name).toLowerCase();
  if (Object.hasOwn(FORMATS, key)) return key as InputFormat;
  if (Object.hasOwn(OTHER_NAMES, key)) return OTHER_NAMES[key];
  throw new SplineError(`the format ${quote(name)} is not one of ${Object.keys(FORMATS).join(", ")}`);
}
