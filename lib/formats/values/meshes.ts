/** Meshes among the values of JSON, Python or Macaulay2. */
import {SplineError} from "../../errors.js";
import {quote} from "../../words.js";
import type {Draft} from "../draft.js";
import {fieldName} from "../fields.js";
import {type MeshDraft, isWhole, pointNumber} from "../mesh/draft.js";
import {rawText} from "./edges.js";
import {type Literal, field, hasMembers, itemsOf} from "./literals.js";

const POINTS = /^(points|vertices|nodes|coordinates|v)$/;
const CELLS = /^(cells|faces|facets|triangles|simplices|tetrahedra|polygons|f)$/;
const SMOOTHNESS = /^(smoothness|r)$/;
/** The functions of Macaulay2's AlgebraicSplines that take a mesh and a smoothness. */
const MESH_CALL = /\b(splineModule|splineMatrix|splineDimensionTable|splineComplex|idealsComplex)$/;

/** Says whether the dictionary was a mesh. */
export function readMeshDictionary(draft: Draft, root: Literal): boolean {
  const [points, cells] = [field(root, POINTS), field(root, CELLS)];
  if (!points || !cells || !isListOfLists(points) || !isListOfLists(cells)) return false;
  const mesh = (draft.mesh = meshOf(points, cells));
  for (const item of root.items!.filter((each) => each !== points && each !== cells)) {
    const name = fieldName(item.key!.text);
    if (SMOOTHNESS.test(name)) mesh.smoothness = smoothnessOf(item);
    else if (name === "homogeneous") mesh.homogeneous = /^true$/i.test(item.text);
    else if (name === "version" && field(root, /^format$/)?.text === "graph-splines")
      draft.version(item.text, item.line);
    else if (/^(mod|ring|edges|links)/.test(name))
      draft.notes.doubt(item.line, `This was read as a mesh, so the key ${quote(item.key!.text)} was not used.`);
    else if (name !== "format") draft.notes.skip(item.line, `the key ${quote(item.key!.text)}`);
  }
  return true;
}

/** Says whether the script was about a mesh: it passes one to AlgebraicSplines, or it assigns V and F. */
export function readMeshScript(draft: Draft, statements: readonly Literal[]): boolean {
  const calls = statements.map((statement) => callIn(statement));
  const first = calls.findIndex(Boolean);
  const before = first < 0 ? statements : statements.slice(0, first);
  const named = (name: RegExp): Literal | undefined =>
    before.findLast(({key}) => key && name.test(fieldName(key.text)));
  const used = new Set<Literal | undefined>([statements[first]]);
  const resolve = (literal: Literal): Literal => {
    const value = before.findLast(({key}) => key?.text === literal.text) ?? literal;
    used.add(value);
    return value;
  };

  const call = calls[first];
  const [points, cells, ...rest] = call
    ? meshArguments(call, resolve)
    : [named(POINTS), named(CELLS), named(/^e$/), named(SMOOTHNESS)];
  if (!call && !(points && cells && isListOfLists(points) && isListOfLists(cells) && cells.items![0].items!.length > 2))
    return false;
  if (!points || !cells)
    throw new SplineError(`${call!.callee} needs a list of points, a list of cells and a smoothness`, call!.line);
  const mesh = (draft.mesh = meshOf(points, cells));
  for (const each of [points, cells, ...rest]) used.add(each);
  for (const each of rest) {
    if (each && hasMembers(each))
      mesh.walls = {items: numberLists(each, "a wall").map(({items}) => items), line: each.line};
    else if (each) mesh.smoothness = smoothnessOf(each);
  }
  mesh.homogeneous = call?.items!.some(({key, text}) => key?.text === "Homogenize" && text === "true");

  statements.forEach((statement, k) => {
    if (used.has(statement)) return;
    const {key, text, line} = statement;
    const isOtherMesh = (key && hasMembers(statement)) || (calls[k] && calls[k].text !== call?.text);
    const isOtherField = /\b(ZZ\s*\/|GF)/.test(text);
    if (isOtherMesh || isOtherField)
      draft.notes.doubt(
        line,
        `${quote(key ? `${key.text} = ${text}` : text)} was not used. One mesh was read, over Q.`
      );
    else draft.notes.skip(line, `${quote(text)}, which is no part of the mesh`);
  });
  return true;
}

function callIn(literal: Literal): Literal | undefined {
  if (!literal.callee) return undefined;
  return MESH_CALL.test(literal.callee) ? literal : literal.items!.map(callIn).find(Boolean);
}

/** V, F, perhaps E, and r. A table's call has two degrees first, and its lists in one. */
function meshArguments(call: Literal, resolve: (literal: Literal) => Literal): Literal[] {
  const given = call.items!.filter(({key}) => !key).map(resolve);
  if (!call.callee!.endsWith("Table")) return given;
  const [lists, smoothness] = given.slice(2);
  return smoothness ? [...itemsOf(lists, "{V, F}").map(resolve), smoothness] : [];
}

function isListOfLists(literal: Literal): boolean {
  return (
    hasMembers(literal) && literal.items!.length > 0 && literal.items!.every((item) => hasMembers(item) && !item.key)
  );
}

function meshOf(points: Literal, cells: Literal): MeshDraft {
  return {
    points: itemsOf(points, "the points").map((point) => ({
      items: itemsOf(point, "a point").map(rawText),
      line: point.line
    })),
    cells: numberLists(cells, "a cell")
  };
}

function numberLists(list: Literal, what: string): MeshDraft["cells"] {
  return itemsOf(list, "the cells").map((each) => ({
    items: itemsOf(each, what).map(({text, line}) => pointNumber(text, line)),
    line: each.line
  }));
}

function smoothnessOf({text, line}: Literal): number {
  if (isWhole(text)) return Number(text);
  throw new SplineError(`the smoothness must be a whole number, not ${quote(text)}`, line);
}
