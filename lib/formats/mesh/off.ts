/** Reads a mesh in OFF, Geomview's Object File Format. */
import {SplineError} from "../../support/errors.js";
import {plural, quote} from "../../support/words.js";
import type {Draft} from "../draft.js";
import type {Notes} from "../notes.js";
import type {Source} from "../source.js";
import type {Placed} from "./draft.js";
import {type Row, firstOf, isCount, pointNumber, rowsOf} from "./rows.js";

/**
 * The keyword's prefixes announce textures (ST), colours (C), normals (N), a homogeneous coordinate (4) and a stated
 * dimension (n). Some programs write the first count straight after it, with no space.
 */
const KEYWORD = /^(?:ST)?[CN]{0,2}(4?)(n?)OFF(\d*)$/;

export function isOff({head, text}: Source): boolean {
  if (/^(?:ST)?[CN]{0,2}4?n?OFF(?:[ \t]*(?:#.*)?\n|[ \t]*\d+(?:[ \t]+\d+){2}|[ \t]+\d+[ \t]*\n)/.test(head))
    return true;
  // The keyword is optional. Without it, only the layout of the whole file tells OFF from a list of edges.
  const [n, m] = /^(\d+)[ \t]+(\d+)[ \t]+\d+[ \t]*\n/.exec(head)?.slice(1).map(Number) ?? [];
  const isFace = ({items}: Row): boolean =>
    Number(items[0]) >= 3 && items.length > Number(items[0]) && isCount(items[1]);
  if (!(n >= 3 && m >= 1 && n <= 4 * m + 1000)) return false;
  const first = rowsOf(text, {most: n + 2})[n + 1];
  if (!first || !isFace(first)) return false;
  const faces = rowsOf(text, {most: n + m + 2}).slice(n + 1);
  return faces.length === m && faces.every(isFace);
}

export function readOff({text}: Source, draft: Draft): void {
  const {notes} = draft;
  const rows = rowsOf(text, {notes});
  const takeWord = (): string | undefined => {
    const word = rows[0]?.items.shift();
    if (rows[0]?.items.length === 0) rows.shift();
    return word;
  };
  const [keyword, homogeneous, hasDimension, glued] = KEYWORD.exec(rows[0]?.items[0] ?? "") ?? [];
  if (glued) rows[0].items[0] = glued;
  else if (keyword) takeWord();
  const width = (hasDimension ? Number(takeWord()) : 3) + (homogeneous ? 1 : 0);

  const {items: counts = [], line = 1} = rows.shift() ?? {};
  if (counts.length < 2 || !counts.slice(0, 3).every(isCount))
    throw new SplineError("expected the numbers of points, faces and edges", line);
  const [n, m, edges] = counts.map(Number);
  const hasEdgeList =
    edges > 0 && rows.length === n + m + edges && rows.slice(n + m).every(({items}) => items.length <= 3);
  if (hasEdgeList) notes.skip(rows.splice(n + m)[0].line, "the list of edges");
  const isByLines = counts.length <= 3 && rows.length === n + m;
  const records = isByLines ? rows : regrouped([{items: counts.slice(3), line}, ...rows], n, m, width);
  if (!records)
    throw new SplineError(
      `this promises ${plural(n, "point")} and ${plural(m, "face")}, and ${plural(rows.length, "line")} follow`,
      line
    );

  const points = records.slice(0, n).map((row) => firstOf(row, width, notes));
  const cells = records.slice(n).flatMap((row) => faceOf(row, notes));
  if (cells.length === 0) throw new SplineError("this mesh has no faces", line);
  draft.mesh = {points: homogeneous ? points.map(divided) : points, cells, kind: "faces"};
}

/**
 * Regroups the words into `n` points and `m` faces, ignoring line breaks, as OFF allows in a file without colours.
 * Returns undefined if the words do not come out exactly.
 */
function regrouped(rows: Row[], n: number, m: number, width: number): Row[] | undefined {
  const words = rows.flatMap(({items, line}) => items.map((text) => ({text, line})));
  const records: Row[] = [];
  for (let start = 0; start < words.length;) {
    const size = records.length < n ? width : Number(words[start].text) + 1;
    if (!Number.isInteger(size) || size < 2 || start + size > words.length) return undefined;
    records.push({items: words.slice(start, start + size).map(({text}) => text), line: words[start].line});
    start += size;
  }
  return records.length === n + m ? records : undefined;
}

function faceOf({items: [size, ...rest], line}: Row, notes: Notes): Placed<number>[] {
  if (!isCount(size) || rest.length < Number(size))
    throw new SplineError(
      `a face begins with its number of points, and this has ${quote(size)} and then ${rest.length}`,
      line
    );
  if (Number(size) >= 3) {
    const {items} = firstOf({items: rest, line}, Number(size), notes);
    return [{items: items.map((text) => pointNumber(text, line)), line}];
  }
  notes.doubt(line, "A line or a point that is in no face was not used.");
  return [];
}

function divided({items, line}: Row): Row {
  const weight = items.at(-1)!;
  return {items: items.slice(0, -1).map((c) => (Number(weight) === 1 ? c : `(${c})/(${weight})`)), line};
}
