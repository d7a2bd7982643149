/** OFF and OBJ, in which modelling programs save polygons. */
import {SplineError} from "../../errors.js";
import {plural, quote} from "../../words.js";
import type {Draft} from "../draft.js";
import {type Source, eachLine} from "../source.js";
import {type MeshDraft, type Placed, pointNumber} from "./draft.js";

const OFF_KEYWORD = /^(?:ST)?C?N?(n?)OFF$/;
const NUMBER = String.raw`[ \t]+[-+]?[\d.][\d./eE+-]*`;
/** What OBJ says about textures, normals, groups and materials. */
const APPEARANCE = /^(vt|vn|vp|o|g|s|mg|usemtl|mtllib|usemap|maplib)$/;

export function isOff({head}: Source): boolean {
  return /^(?:ST)?C?N?n?OFF(?:[ \t]*(?:#.*)?\n|(?:[ \t]+\d+){3})/.test(head);
}

export function isObj({head}: Source): boolean {
  const has = (line: string): boolean => new RegExp(String.raw`^[ \t]*${line}`, "m").test(head);
  return has(`v(?:${NUMBER}){3}`) || (has(`v(?:${NUMBER}){2}`) && has(String.raw`f(?:[ \t]+-?\d\S*){3}`));
}

export function readOff(source: Source, draft: Draft): void {
  const rows = wordsOf(source, draft);
  const keyword = OFF_KEYWORD.exec(rows[0]?.items[0] ?? "");
  if (keyword) rows[0].items.shift();
  if (rows[0]?.items.length === 0) rows.shift();
  const dimension = keyword?.[1] ? Number(rows[0]?.items.shift()) : 3;
  if (rows[0]?.items.length === 0) rows.shift();

  const {items: counts = [], line = 1} = rows.shift() ?? {};
  if (counts.length < 2 || counts.length > 3 || !counts.every((count) => /^\d+$/.test(count)))
    throw new SplineError("expected the numbers of points, faces and edges", line);
  const [n, m] = counts.map(Number);
  if (rows.length !== n + m)
    throw new SplineError(
      `this promises ${plural(n, "point")} and ${plural(m, "face")}, and ${plural(rows.length, "line")} follow`,
      line
    );

  const points = rows.slice(0, n).map((row) => firstOf(row, dimension, draft));
  const cells = rows.slice(n).map(({items: [size, ...rest], line}) => {
    if (!(rest.length >= Number(size)))
      throw new SplineError(
        `a face begins with its number of points, and this has ${quote(size)} and then ${rest.length}`,
        line
      );
    return {
      items: firstOf({items: rest, line}, Number(size), draft).items.map((text) => pointNumber(text, line)),
      line
    };
  });
  draft.mesh = flattened({points, cells}, draft);
}

export function readObj(source: Source, draft: Draft): void {
  const mesh: MeshDraft = {points: [], cells: []};
  for (const {
    items: [keyword, ...items],
    line
  } of wordsOf(source, draft)) {
    const corner = (text: string): number => {
      const number = pointNumber(text.split("/")[0], line);
      const index = number < 0 ? mesh.points.length + number : number - 1;
      if (index >= 0 && index < mesh.points.length) return index;
      throw new SplineError(
        `there is no point ${number}; OBJ counts from 1, and has ${mesh.points.length} so far`,
        line
      );
    };
    if (keyword === "v") mesh.points.push(firstOf({items, line}, 3, draft));
    else if (keyword === "f") mesh.cells.push({items: items.map(corner), line});
    else if (APPEARANCE.test(keyword)) draft.notes.skip(line, `${quote(keyword)}, which is about appearance`);
    else if (keyword === "l" || keyword === "p")
      draft.notes.doubt(line, "A line or a point that is in no face was not used.");
    else throw new SplineError(`${quote(keyword)} is not read; a mesh in OBJ has points (v) and faces (f)`, line);
  }
  draft.mesh = flattened(mesh, draft);
}

function wordsOf({text}: Source, draft: Draft): Placed<string>[] {
  const rows: Placed<string>[] = [];
  eachLine(text, (raw, line) => {
    const content = raw.split("#")[0].trim();
    if (raw.includes("#")) draft.notes.skip(line, "a comment");
    if (content) rows.push({items: content.split(/\s+/), line});
  });
  return rows;
}

function firstOf({items, line}: Placed<string>, count: number, draft: Draft): Placed<string> {
  if (items.length > count) draft.notes.skip(line, "a colour, a normal or a weight");
  return {items: items.slice(0, count), line};
}

/** These formats give a plane mesh three coordinates, of which one is the same throughout. */
function flattened(mesh: MeshDraft, draft: Draft): MeshDraft {
  const {points, cells} = mesh;
  if (cells.length === 0) throw new SplineError("this mesh has no faces", points.at(-1)?.line ?? 1);
  if (points.length === 0 || points.some(({items}) => items.length !== 3)) return mesh;
  const isSame = (a: string, b: string): boolean =>
    a === b || (a.length < 16 && b.length < 16 && Number(a) === Number(b));
  const axis = [2, 1, 0].find((k) => points.every(({items}) => isSame(items[k], points[0].items[k])));
  if (axis !== undefined) {
    draft.notes.skip(points[0].line, `the coordinate ${"xyz"[axis]}, which is the same at every point`);
    return {cells, points: points.map(({items, line}) => ({items: items.toSpliced(axis, 1), line}))};
  }
  const triangle = cells.find(({items}) => items.length <= 3);
  if (triangle)
    throw new SplineError(
      "this is a surface in space; for a mesh in the plane, give every point the same z, and for solid cells, list each one's corners",
      triangle.line
    );
  draft.notes.doubt(
    cells[0].line,
    "The points do not have one z, so each face was read as the corners of a solid cell."
  );
  return mesh;
}
