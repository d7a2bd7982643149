import Papa from "papaparse";
import {SplineError} from "../../errors.js";
import {type Name, nameFromText} from "../../graph/names.js";
import type {PlainGraph} from "../../graph/plain.js";
import {checkpoint} from "../../interrupt.js";
import {quote} from "../../words.js";
import {Draft} from "../draft.js";
import {FROM, LABEL, TO, chooseLabelField, cleanLabel, fieldName} from "../labels.js";
import {needsList, settings} from "../preamble.js";
import {DIRECTIVE, readDirective, stripComment} from "../text/read.js";

const DELIMITERS = [",", ";", "\t", "|"];
/** Title rows above the header are looked for this far down. */
const HEAD_ROWS = 40;
/** Cells that a spreadsheet would run as a formula or that would be read as something else. An apostrophe before one keeps it text. */
const NEEDS_APOSTROPHE = /^'*(?:[=+\-@#]|[\d０-９][\d.,０-９]*(?:e\+\d+)?$|(?:nan|n\/a|inf)$)/i;
/** What pandas and spreadsheets leave where a value went missing. */
const MISSING = /^(NaN|nan|[nN]\/[aA]|-?inf|#N\/A|#[A-Z/0]+[!?])$/;

interface Row {
  cells: string[];
  line: number;
}

interface Columns {
  from: number;
  to: number;
  labels: [name: string, column: number][];
  settings: [key: "modulus" | "ring", column: number][];
  /** The column in which the CSV writer marks rows that list a vertex. */
  kind: number;
}

export interface TableShape {
  delimiter: string;
  header?: {line: number; width: number; columns: Columns};
}

/** The separator and header of a table whose columns have names that we know. */
export function findHeader(text: string): TableShape | undefined {
  for (const delimiter of DELIMITERS) {
    for (const {cells, line} of readRows(text, delimiter, HEAD_ROWS)) {
      const columns = nameColumns(cells);
      if (columns) return {delimiter, header: {line, width: cells.length, columns}};
    }
  }
  return undefined;
}

/** The separator of a table without a header: the one that cuts most rows into three or more cells. */
export function findDelimiter(text: string): TableShape | undefined {
  const scores = DELIMITERS.map((delimiter) => {
    const rows = readRows(text, delimiter, HEAD_ROWS).filter((row) => !isRemark(row) && !DIRECTIVE.test(row.cells[0]));
    const full = rows.filter(({cells}) => cells.length >= 3 && !/\{\s*['"}]|^"|^[^"]*"[^"]*$/.test(cells.join(" ")));
    return 2 * full.length >= rows.length ? full.length : 0;
  });
  const best = Math.max(...scores);
  return best > 0 ? {delimiter: DELIMITERS[scores.indexOf(best)]} : undefined;
}

/** CSV and TSV, as spreadsheets, pandas and Gephi save them. */
export function readTable(text: string, {delimiter, header}: TableShape): Draft {
  const draft = new Draft();
  const rows: Row[] = [];
  for (const row of readRows(text, delimiter)) {
    const filled = row.cells.filter(Boolean);
    const above = header !== undefined && row.line <= header.line;
    if (row.cells[0].startsWith("#")) stripComment(row.cells[0], row.line);
    if (isRemark(row)) continue;
    // Above a header, "Ring theory, week 4" is a title and "ring Z[i]" is a setting.
    const setting =
      (above || !header) &&
      (filled.length <= 2 || /^vertices\b/i.test(filled[0])) &&
      (!above || /^(mod(ulus)?\W+[\d(xi]|ring\W+(Z|Q|GF)+\b)/i.test(filled.join(" ")));
    if (setting && readDirective(draft, filled.join(" "), row.line)) continue;
    if (
      above &&
      row.line < header.line &&
      filled.length >= 3 &&
      /^-?\d+$/.test(row.cells[header.columns.labels[0][1]] ?? "")
    ) {
      throw new SplineError(`this looks like an edge, but the header is below it, on line ${header.line}`, row.line);
    }
    if (!above && !(header && nameColumns(row.cells))) rows.push(row);
  }
  const columns = header?.columns ?? plainColumns(rows);
  if (!header) dropHeadings(rows, columns);
  const width = header?.width ?? columns.from + 3;

  const edges = rows.flatMap(({cells, line}) => {
    const [u, v] = [cells[columns.from] ?? "", cells[columns.to] ?? ""];
    for (const [key, column] of columns.settings)
      if (cells[column])
        draft.set(key, key === "ring" ? cells[column] : cleanLabel(unprotect(cells[column]), line), line);
    if (header && !u && !v && !columns.labels.some(([, column]) => cells[column]) && cells.length === width) return [];
    if (cells.slice(width).some(Boolean)) {
      const advice = header
        ? "put quotes round a cell that holds the separator"
        : "add a header row that names the columns from, to and label";
      throw new SplineError(`this row has more than ${width} cells; ${advice}`, line);
    }
    if (cells[columns.kind] === "vertex") draft.list(readName(u, line), line);
    else if (!header && delimiter === "\t" && /^\S+$/.test(u) && cells.length === 1)
      draft.mention(readName(u, line), line);
    else if (!u || !v)
      throw new SplineError(`an edge needs two vertices and a label, not ${quote(cells.join(delimiter))}`, line);
    else
      return [
        {
          u: readName(u, line),
          v: readName(v, line),
          line,
          fields: new Map(columns.labels.map(([name, column]) => [name, unprotect(cells[column] ?? "")]))
        }
      ];
    return [];
  });
  const field = chooseLabelField(edges);
  // A file that shows a decimal point, as in 3.0, means one in 3.000 too.
  const point =
    edges.some(({fields}) => /^-?\d+\.(\d{1,2}|\d{4,})$/.test(fields.get(field) ?? "")) && delimiter === ",";
  for (const {u, v, fields, line} of edges)
    draft.edge(u, v, cleanLabel(fields.get(field) ?? "", line, point && !fields.get(field)?.includes(",")), line);
  return draft;
}

function readRows(text: string, delimiter: string, most = Infinity): Row[] {
  const source = most < Infinity ? text.slice(0, 100_000) : text;
  const rows: Row[] = [];
  let [line, offset] = [1, 0];
  Papa.parse<string[]>(source, {
    delimiter,
    newline: "\n",
    step({data, errors, meta}, parser) {
      checkpoint();
      if (errors.length > 0 && most === Infinity) throw new SplineError("a quoted cell is not closed properly", line);
      // A quote after the space in `a, "b"` is not CSV's own, but means the same.
      const cells = data.map((cell) => (/^ +".*" *$/.test(cell) ? cell.trim().slice(1, -1) : cell).trim());
      if (cells.some(Boolean)) rows.push({cells, line});
      for (; offset < meta.cursor; offset++) if (source[offset] === "\n") line++;
      if (rows.length >= most) parser.abort();
    }
  });
  return rows;
}

function isRemark({cells, line}: Row): boolean {
  return (
    /^#(\s|$)/.test(cells[0]) ||
    (cells[0].startsWith("#") && cells.length < 3) ||
    (line === 1 && /^sep=/i.test(cells[0]))
  );
}

function nameColumns(cells: string[]): Columns | undefined {
  const names = cells.map(fieldName);
  // pandas heads an unnamed table with an empty cell over the index, then 0, 1, 2.
  if (cells.join() === ",0,1,2") return {from: 1, to: 2, labels: [["label", 3]], settings: [], kind: -1};
  if (cells.length < 3 || cells.some((cell) => /^-?[\d.,]+$|[{}[\]]/.test(cell))) return undefined;
  const where = (test: RegExp): number[] => names.flatMap((name, column) => (test.test(name) ? [column] : []));
  const used = where(/./).filter((column) => !/^(id|index|unnamed\d*|no)$/.test(names[column]));
  let [[from], [to], labels] = [where(FROM), where(TO), where(LABEL)];
  if (used.length === 3 && labels.length === 1) {
    const ends = used.filter((column) => column !== labels[0]);
    if (from === undefined || to === undefined) [from, to] = ends;
  } else if (used.length === 3 && labels.length === 0)
    labels = used.filter((column) => column !== from && column !== to);
  if (from === undefined || to === undefined || labels.length === 0) return undefined;
  const settings = (["modulus", "ring"] as const).flatMap((key) =>
    where(key === "ring" ? /^ring$/ : /^mod(ulus)?$/).flatMap((column): Columns["settings"] =>
      labels.includes(column) ? [] : [[key, column]]
    )
  );
  const distinct = (column: number): string =>
    names.indexOf(names[column]) === column ? names[column] : `${names[column]} (column ${column + 1})`;
  return {from, to, labels: labels.map((column) => [distinct(column), column]), settings, kind: names.indexOf("kind")};
}

function plainColumns(rows: Row[]): Columns {
  const from = rows.reduce((least, {cells}) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return {from, to: from + 1, labels: [["label", from + 2]], settings: [], kind: -1};
}

/** Drops titles, and a header in words that we do not know: a first row that has no label and whose "vertices" appear nowhere else. */
function dropHeadings(rows: Row[], {from, to}: Columns): void {
  while (rows.length > 1 && rows[0].cells.filter(Boolean).length === 1 && /\s/.test(rows[0].cells.join("")))
    rows.shift();
  const [u, v, label = ""] = rows[0]?.cells.slice(from) ?? [];
  const used = rows.slice(1).some(({cells}) => [cells[from], cells[to]].some((name) => name === u || name === v));
  if (rows.length > 1 && !used && [u, v, label].every((cell) => /^\p{L}{2}/u.test(cell ?? "")) && !/\d/.test(label))
    rows.shift();
}

function readName(cell: string, line: number): Name {
  if (cell !== unprotect(cell)) return nameFromText(unprotect(cell));
  if (MISSING.test(cell)) throw new SplineError(`a vertex is missing: its cell holds ${quote(cell)}`, line);
  // pandas writes whole numbers as 1.0 in a column that once held a gap, and a sheet may format them as 1E+00.
  const digits = cell.replace(/^[０-９]+$/, (wide) => wide.normalize("NFKC")).replace(/^(\d+)[.,]00?$/, "$1");
  return nameFromText(/^\d([.,]\d+)?E\+\d+$/i.test(digits) ? cleanLabel(digits, line).replace(/\.0*$/, "") : digits);
}

function unprotect(cell: string): string {
  return cell.startsWith("'") && NEEDS_APOSTROPHE.test(cell) ? cell.slice(1) : cell;
}

export function writeCsv(plain: PlainGraph): string {
  const cell = (value: Name): string => {
    const text = String(value);
    if (text !== text.trim() || /[\r\0]/.test(text))
      throw new SplineError(
        `CSV cannot keep the blank or control characters in the name ${JSON.stringify(text)}; use JSON`
      );
    return NEEDS_APOSTROPHE.test(text) && !/^-?\d+$/.test(text) ? `'${text}` : text;
  };
  const extra = settings(plain);
  const listed = needsList(plain);
  const row = (kind: string, cells: Name[]): string[] =>
    [...cells, ...extra.map(([, value]) => value), ...(listed ? [kind] : [])].map(cell);
  const rows = [
    ["from", "to", "label", ...extra.map(([key]) => key), ...(listed ? ["kind"] : [])],
    ...(listed ? plain.vertices.map((v) => row("vertex", [v, "", ""])) : []),
    ...plain.edges.map((edge) => row("edge", edge))
  ];
  // A spreadsheet that splits on another separator must not find a formula after one.
  return Papa.unparse(rows, {newline: "\n", quotes: (text: string) => /[;\t|]/.test(text)});
}
