/** Reads a graph from the cells of a weight matrix. A 0 or an empty cell means that there is no edge. */
import type {Name} from "../graph/names.js";
import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {quote} from "../support/words.js";
import type {Draft} from "./draft.js";
import {cleanLabel} from "./labels.js";

export interface Weights {
  /** The names of the vertices. By default they are 1 to n. */
  names?: Name[];
  rows: {cells: string[]; line: number}[];
}

export function isNoEdge(cell: string): boolean {
  return (
    cell === "0" || /^(?:-?0*[.,]?0*(?:e[+-]0+)?|[–—·∞]|inf(?:inity)?|nan|na|null|none|\\\[Infinity\])$/i.test(cell)
  );
}

/** Whether the matrix is symmetric or triangular. */
export function isUndirected(rows: Weights["rows"]): boolean {
  const agrees = (test: (a: string, b: string) => boolean): boolean =>
    rows.every(({cells}, i) => cells.every((cell, j) => j <= i || test(cell, rows[j].cells[i])));
  return agrees(isSame) || agrees((above) => isNoEdge(above)) || agrees((_, below) => isNoEdge(below));
}

export function hasEmptyDiagonal(rows: Weights["rows"]): boolean {
  return rows.every(({cells}, i) => isNoEdge(cells[i]));
}

export function readWeights(draft: Draft, {rows, names = rows.map((_, k) => k + 1)}: Weights): void {
  const n = rows.length;
  const ragged = rows.find(({cells}) => cells.length !== n);
  if (ragged)
    throw new SplineError(
      `a weight matrix is square, and this has ${n} rows and ${ragged.cells.length} cells in this one`,
      ragged.line
    );
  names.forEach((name, k) => draft.list(name, rows[k].line));
  rows.forEach(({cells, line}, i) => {
    if (!isNoEdge(cells[i]))
      draft.notes.doubt(
        line,
        `The diagonal holds ${quote(cells[i])}, which was skipped, since a loop asks nothing. Is this a weight matrix?`
      );
    for (let j = i + 1; j < n; j++) {
      checkpoint();
      const filled = [
        {text: cells[j], line},
        {text: rows[j].cells[i], line: rows[j].line}
      ].filter(({text}) => !isNoEdge(text));
      if (filled.length === 0) continue;
      const [{text, line: place}, mirror] = filled;
      if (mirror && !isSame(text, mirror.text))
        throw new SplineError(
          `as a weight matrix this is not symmetric: the edge ${names[i]}–${names[j]} is ${quote(text)} on line ${line} and ${quote(mirror.text)} here; a table of edges with more than three columns needs a header`,
          mirror.line
        );
      draft.edge(names[i], names[j], cleanLabel(text, place), place);
    }
  });
  if (!isUndirected(rows))
    draft.notes.doubt(
      rows[0].line,
      "The matrix is not symmetric. An edge was read wherever either of its two cells has a label."
    );
  if (draft.edges.length > 0 && draft.edges.every(([, , label]) => Number(label) === 1))
    draft.notes.doubt(
      rows[0].line,
      "Every label is 1, which asks nothing. A matrix of 0s and 1s only says where the edges are."
    );
}

function isSame(a: string, b: string): boolean {
  const plain = (text: string): string => text.replace(/\s|[.,]0*$/g, "");
  return a === b || (isNoEdge(a) ? isNoEdge(b) : plain(a) === plain(b));
}
