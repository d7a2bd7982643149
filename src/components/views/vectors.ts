import {hueOf} from "../../../lib/render/colours.js";
import {type Paint, compact} from "../../../lib/render/drawing.js";
import {shorten} from "../../../lib/support/words.js";
import type {Column, Range, VectorPage} from "../models/results.js";
import {html, note} from "../ui/dom.js";
import type {Board} from "./board.js";
import {Columns} from "./columns.js";
import {paged} from "./paged.js";

export interface VectorSource {
  rows: number;
  columns: number;
  load(range: Range): VectorPage | Promise<VectorPage>;
}

interface Options {
  /** The board on which a vector is painted when it is pointed at, tapped or focused. */
  board?: Board;
  /** Paint the first vector of each page at once. */
  paintFirst?: boolean;
  /** Groups of vertices that stay outlined on the board while a vector is painted. */
  groups?: Paint["groups"];
  /** The indices of the vectors to mark as new. */
  fresh?: number[];
  /** Show a single vector, with no braces and no name. */
  lone?: boolean;
  /** The letter that names the vectors. */
  letter?: string;
  /** The available width in pixels, if it is known. Each page then holds as many vectors as fit. */
  width?: number;
}

/** The width in pixels of a vector with two-digit entries, including its share of the names and braces. */
const VECTOR_WIDTH = 66;
/** A set wider than the first of these wraps on a phone, and one wider than the second wraps on any screen. */
const PHONE_WIDTH = 260;
const COLUMN_WIDTH = 620;

/** Shows a set of column vectors as the paper prints them, with the first vertex at the bottom. */
export function vectorSet(
  {rows, columns, load}: VectorSource,
  {board, paintFirst, groups, fresh = [], lone = false, letter = "b", width = 0}: Options = {}
): HTMLElement {
  if (columns === 0) return note("The set is empty.");
  return paged(
    {count: rows, perPage: 16, noun: "vertices"},
    {count: columns, perPage: width ? Math.max(5, Math.floor(width / VECTOR_WIDTH)) : 10, noun: "vectors"},
    load,
    (page) => {
      const parts = new Columns(
        page.names.map((name) => shorten(name, 24)),
        page.columns.map(({entries}) => entries).join()
      );
      const choose = (column: Column): void => {
        items.forEach((item, k) => item.setAttribute("aria-pressed", String(page.columns[k] === column)));
        paintColumn(board!, column, groups);
      };
      const items = page.columns.map((column) => {
        const content = [parts.vector(column.entries), lone ? "" : generatorName(column, letter)];
        const className = `vector${fresh.includes(column.index) ? " fresh" : ""}`;
        const item = board
          ? html`<button type="button" class=${className} aria-pressed="false">${content}</button>`
          : html`<div class=${className} role="img">${content}</div>`;
        const entries = column.entries.join();
        Object.assign(item.dataset, {entries, hue: hueOf(column.lead), key: `vector${entries.replaceAll(" ", "")}`});
        // A screen reader gets the entries from this title.
        const values = column.entries.map((entry, k) => `${page.names[k]} is ${entry}`).join(", ");
        item.setAttribute("title", lone ? values : `${letter}${column.index + 1}: ${values}`);
        return board ? onPoint(item, () => choose(column)) : item;
      });
      if (board && paintFirst) {
        const [{values, lead}] = page.columns;
        board.reserve(
          page.columns.flatMap((column) => column.values ?? []),
          {values, tint: lead, groups}
        );
        items[0].setAttribute("aria-pressed", "true");
      }
      const names = (className: string): HTMLElement =>
        html`<div class=${className} aria-hidden="true">${parts.names()}</div>`;
      const [open, close] = lone ? ["", ""] : [parts.brace("opening"), parts.brace("closing")];
      const span = page.columns.reduce((sum, {entries}) => sum + widthOf(entries), 0);
      // When a set wraps, each line needs the vertices' names. So every vector carries a copy, which the stylesheet
      // puts at the start of its line.
      const again = (): Node | string => (span > PHONE_WIDTH ? names("again") : "");
      const members = items.map(
        (item, k) =>
          html`<div class="member">${k === 0 ? open : again()}${item}${k === items.length - 1 ? close : ""}</div>`
      );
      const manner = `${span > PHONE_WIDTH ? " long" : ""}${span > (width || COLUMN_WIDTH) ? " longer" : ""}`;
      const set = html`<div class=${`vectors scroll${manner}`} data-key="set" tabindex=${board ? null : 0}>${names("side")}<div class="members">${members}</div></div>`;
      if (page.names.length === rows) return set;
      return html`<div>${set}${note(`Only some rows are shown. These vectors start at ${page.columns.map(({leadName}) => leadName).join(", ")}.`)}</div>`;
    }
  );
}

/** Estimates the width of a column vector, in pixels. */
function widthOf(entries: readonly string[]): number {
  return 40 + 11 * Math.max(...entries.map((entry) => compact(entry, 200).length));
}

/** Wraps vectors that are all in memory as a source that `vectorSet` can page through. */
export function heldSource({names, columns}: VectorPage): VectorSource {
  return {
    rows: names.length,
    columns: columns.length,
    load: (range) => ({
      names: names.slice(...range.rows),
      columns: columns
        .slice(...range.columns)
        .map((column) => ({...column, entries: column.entries.slice(...range.rows)}))
    })
  };
}

/** A generator's name, such as b₁. It is plain HTML in KaTeX's font, because KaTeX's subscripts are slow to lay out and a table has dozens. */
export function generatorName({index, lead}: Column, letter = "b"): HTMLElement {
  return html`<span class="generator" data-name=${letter + (index + 1)} data-hue=${hueOf(lead)}><b>${letter}</b><sub>${index + 1}</sub></span>`;
}

export function paintColumn(board: Board, {values, lead}: Column, groups?: Paint["groups"]): void {
  board.paint({values, tint: lead, groups});
}

export function onPoint(element: HTMLElement, action: () => void): HTMLElement {
  for (const type of ["pointerenter", "focus", "click"]) element.addEventListener(type, action);
  return element;
}
