/** Reads a mesh in Wavefront's OBJ format. */
import {SplineError} from "../../support/errors.js";
import {quote} from "../../support/words.js";
import type {Draft} from "../draft.js";
import type {Source} from "../source.js";
import type {MeshDraft} from "./draft.js";
import {firstOf, pointNumber, rowsOf} from "./rows.js";

const NUMBER = String.raw`[ \t]+[-+]?[\d.][\d./eE+-]*`;
/** The keywords for textures, normals, groups, materials and rendering, none of which affects the mesh. */
const APPEARANCE =
  /^(vt|vn|vp|o|g|s|mg|usemtl|mtllib|usemap|maplib|bevel|c_interp|d_interp|lod|shadow_obj|trace_obj|ctech|stech)$/;

export function isObj({head}: Source): boolean {
  const has = (line: string): boolean => new RegExp(String.raw`^[ \t]*${line}`, "m").test(head);
  return has(`vn?(?:${NUMBER}){3}`) || (has(`v(?:${NUMBER}){2}`) && has(String.raw`f(?:[ \t]+-?\d\S*){3}`));
}

export function readObj({text}: Source, draft: Draft): void {
  const {notes} = draft;
  const rows = rowsOf(text, {notes});
  const count = rows.filter(({items}) => items[0] === "v").length;
  const {points, cells}: MeshDraft = {points: [], cells: []};
  for (const row of rows) {
    const [[keyword, ...items], line] = [row.items, row.line];
    // A negative number counts back from the latest point, and a positive one may name a point that is yet to come.
    const corner = (word: string): number => {
      const number = pointNumber(word.split("/")[0], line);
      const index = number < 0 ? points.length + number : number - 1;
      if (index >= 0 && index < count) return index;
      const has = number < 0 ? `${points.length} so far` : count;
      throw new SplineError(`there is no point ${number}; OBJ counts from 1, and has ${has}`, line);
    };
    if (keyword === "v") points.push({...firstOf({items, line}, 3, notes), number: points.length + 1});
    else if (keyword === "f" || keyword === "fo") cells.push({items: items.map(corner), line});
    else if (APPEARANCE.test(keyword)) notes.skip(line, `${quote(keyword)}, which is about appearance`);
    else if (keyword === "l" || keyword === "p")
      notes.doubt(line, "A line or a point that is in no face was not used.");
    else throw new SplineError(`${quote(keyword)} is not read; a mesh in OBJ has points (v) and faces (f)`, line);
  }
  if (cells.length === 0) throw new SplineError("this mesh has no faces", points.at(-1)?.line ?? 1);
  draft.mesh = {points, cells, kind: "faces"};
}
