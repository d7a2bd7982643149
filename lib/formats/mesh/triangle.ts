/** The .node and .ele files of Triangle and TetGen, as one text, in either order. Each is a header and numbered rows. */
import {SplineError} from "../../support/errors.js";
import {plural} from "../../support/words.js";
import type {Draft} from "../draft.js";
import type {Source} from "../source.js";
import {type Row, countsOf, fromElements, indexNodes, isCount, isNumber, rowsOf} from "./rows.js";

interface Table {
  kind: "node" | "ele";
  count: number;
  /** The number of coordinates of each node, or the number of nodes of each element. */
  size: number;
  /** The number of words in each row, counting the row's number, its attributes and its boundary marker. */
  width: number;
}

const BOTH = "keep the two side by side for the command line, open both at once in the playground, or join their texts";

export function isTriangle({head, text}: Source): boolean {
  const [header, ...rows] = rowsOf(head, {most: 4});
  const table = header && tableOf(header);
  if (!table || rows.length === 0) return false;
  const first = Number(rows[0].items[0]);
  const fits = ({items}: Row, k: number): boolean =>
    items.length === table.width && Number(items[0]) === first + k && items.every(isNumber);
  if (first > 1 || !rows.slice(0, table.count).every(fits)) return false;
  if (table.kind === "ele" || header.items.length === 4) return true;
  // A table of nodes whose header has fewer than four numbers looks like a list of edges, so elements must follow it.
  const [next, element] = rowsOf(text, {most: table.count + 3}).slice(table.count + 1);
  const following = element && tableOf(next);
  return following?.kind === "ele" && element.items.length === following.width;
}

export function readTriangle({text}: Source, draft: Draft): void {
  const rows = rowsOf(text, {notes: draft.notes});
  const found: Partial<Record<Table["kind"], Table & {rows: Row[]; line: number}>> = {};
  for (let start = 0; start < rows.length;) {
    const {line} = rows[start];
    const table = tableOf(rows[start]);
    if (!table || found[table.kind])
      throw new SplineError(
        "expected one .node file and one .ele file, each with as many lines as its header says; a .poly file must first be meshed, by triangle -p or tetgen -p",
        line
      );
    const own = rows.slice(start + 1, start + 1 + table.count);
    const odd = own.find(({items}) => items.length !== table.width);
    if (odd || own.length < table.count)
      throw new SplineError(
        `the header on line ${line} promises ${plural(table.count, "line")} of ${table.width} numbers, and ${odd ? `this has ${odd.items.length}` : `the text ends after ${own.length}`}`,
        odd?.line ?? line
      );
    if (table.width > table.size + 1) draft.notes.skip(line, "attributes and boundary markers");
    found[table.kind] = {...table, rows: own, line};
    start += 1 + table.count;
  }

  const {node, ele} = found;
  if (!node || !ele) {
    const half = node ? ".node file, whose cells are in an .ele file" : ".ele file, whose points are in a .node file";
    throw new SplineError(`this is Triangle's or TetGen's ${half}; ${BOTH}`, (node ?? ele)?.line ?? 1);
  }
  const corners = node.size + 1;
  // Elements of the second order list the midpoints of their edges after their corners.
  if (ele.size !== corners && ele.size !== (corners * (corners + 1)) / 2)
    throw new SplineError(`elements of ${ele.size} nodes do not go with points of ${node.size} coordinates`, ele.line);
  if (ele.size > corners) draft.notes.skip(ele.line, "the nodes in the middles of edges");

  const nodes = node.rows.map(({items: [number, ...rest], line}) => ({
    number: countsOf({items: [number], line}, 1, "a node's number")[0],
    items: rest.slice(0, node.size),
    line
  }));
  const nodeOf = indexNodes(nodes);
  const elements = ele.rows.map(({items, line}) => {
    const numbers = countsOf({items: items.slice(1, 1 + corners), line}, corners, "the numbers of nodes");
    return {items: numbers.map((number) => nodeOf(number, line)), line};
  });
  draft.mesh = {...fromElements(nodes, elements), kind: corners === 3 ? "polygons" : "solids"};
}

/** Reads a header: "count dimension attributes markers" for nodes, or "count nodes attributes" for elements. */
function tableOf({items}: Row): Table | undefined {
  if (items.length < 2 || items.length > 4 || !items.every(isCount)) return undefined;
  const [count, size, attributes = 0, markers = 0] = items.map(Number);
  const isNode = size === 2 || (size === 3 && items.length === 4);
  if (count === 0 || markers > 1 || !(isNode || (items.length < 4 && [3, 4, 6, 10].includes(size)))) return undefined;
  return {kind: isNode ? "node" : "ele", count, size, width: 1 + size + attributes + markers};
}
