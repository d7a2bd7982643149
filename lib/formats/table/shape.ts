/** Recognises a table: its separator, and what each column holds. */
import {COUNTER, FROM, LABEL, MODULUS, TO, fieldName} from "../fields.js";
import {isScript} from "../script/read.js";
import {DIRECTIVE, isRingLine} from "../settings.js";
import {Source} from "../source.js";
import {readTypedLine} from "../text/typed-line.js";
import {type Row, headRows, isRemark} from "./cells.js";

const DELIMITERS = [",", ";", "\t", "|"];

export interface Columns {
  from: number;
  to: number;
  labels: [name: string, column: number][];
  /** True if no column is named as the labels, and the only remaining column was taken for them. */
  guessed?: boolean;
  settings: [key: "modulus" | "ring", column: number][];
  /** The column in which the CSV writer marks rows that list a vertex. */
  kind: number;
}

export interface Shape {
  delimiter: string;
  header?: Row & {columns: Columns};
}

/** Looks for a header whose column names we know, and returns it with the table's separator. */
export function findHeader(source: Source): Shape | undefined {
  for (const delimiter of [...DELIMITERS, " "]) {
    const rows = headRows(source, delimiter).filter((row) => !isRemark(row));
    const at = rows.findIndex(({cells}) => nameColumns(cells));
    if (at < 0) continue;
    const header = delimiter === " " ? spacedHeader(rows, at) : rows[at];
    if (!header || isScript(new Source(source.start.split("\n", header.line).join("\n")))) continue;
    if (header.cells.join() === ",0,1,2" && hasZeroDiagonal(rows.slice(at + 1))) continue;
    const columns = nameColumns(header.cells)!;
    const isName = ({cells}: Row): boolean => /^\p{L}+$/u.test(cells[columns.labels[0][1]] ?? "");
    if (mayBeEdge(header.cells) && rows.slice(at + 1).every(isName)) continue;
    return {delimiter, header: {...header, columns}};
  }
  return undefined;
}

/**
 * Checks the header of a table whose columns are separated by spaces. Three columns in the usual order are left to the
 * text reader, which allows spaces in labels.
 */
function spacedHeader(rows: Row[], at: number): Row | undefined {
  const [header, below] = [rows[at], rows.slice(at + 1)];
  const names = header.cells.map(fieldName);
  if (below.length === 0 || !(namesBothEnds(names) || LABEL.test(names[0]))) return undefined;
  // pandas and R print an index, with no heading over it.
  if (
    below.every(
      ({cells}) => cells.length === names.length + 1 && /^\d+$/.test(cells[0]) && !/^[-+*^]/.test(cells.at(-1)!)
    )
  )
    return {...header, cells: ["", ...header.cells]};
  const isUsual = names.length === 3 && FROM.test(names[0]) && TO.test(names[1]);
  return !isUsual && below[0].cells.length === names.length && !below[0].cells.some((cell) => FROM.test(cell))
    ? header
    : undefined;
}

/** Whether a header's only known name is one, such as w, that could as well be an end of the first edge. */
export function mayBeEdge(cells: string[]): boolean {
  const names = cells.map(fieldName);
  return names.length === 3 && !namesBothEnds(names) && names.slice(0, 2).some((name) => /^(w|alpha|α)$/.test(name));
}

function namesBothEnds(names: string[]): boolean {
  return [FROM, TO].every((test) => names.some((name) => test.test(name)));
}

function hasZeroDiagonal(rows: Row[]): boolean {
  return rows.length === 3 && rows.every(({cells}, k) => Number(cells[k + 1]) === 0);
}

/** Finds the separator of a table without a header: the one that splits the most rows into at least three cells. */
export function findDelimiter(
  source: Source,
  isRow: (cells: string[]) => boolean = beginsWithNames
): Shape | undefined {
  const scores = DELIMITERS.map((delimiter) => {
    const rows = headRows(source, delimiter).filter(
      (row) => !isRemark(row) && !DIRECTIVE.test(row.cells[0]) && !isRingLine(row.cells.filter(Boolean).join(delimiter))
    );
    const full = rows.filter(
      ({cells}) => cells.length >= 3 && !/\{\s*['"}]|^"|^[^"]*"[^"]*$/.test(cells.join(" ")) && isRow(cells)
    );
    return 2 * full.length >= rows.length ? full.length : 0;
  });
  const best = Math.max(...scores);
  return best > 0 ? {delimiter: DELIMITERS[scores.indexOf(best)]} : undefined;
}

/**
 * Whether a row begins with two plain names. This rules out typed edges that have commas, such as "(1, 2), 4" and "1-2:
 * 4, 2-3: 6".
 */
function beginsWithNames(cells: string[]): boolean {
  const filled = cells.filter(Boolean);
  if ((readTypedLine(filled.join())?.length ?? 0) > 1) return false;
  return (
    filled.length === 1 ||
    filled.slice(0, 2).every((cell) => {
      const isEdge = /^\d+-\d+$|--|->|[–→↔<⟨]|^[-=>]+$/.test(cell) || readTypedLine(cell)?.[0].label.match(/\d/);
      return isBalanced(cell) && !isEdge;
    })
  );
}

function isBalanced(cell: string): boolean {
  return cell.split(/[([{]/).length === cell.split(/[)\]}]/).length;
}

/**
 * Works out from a header what each column holds. `labels` is empty if it names the two ends but no column for the
 * labels.
 */
export function nameColumns(cells: string[]): Columns | undefined {
  // pandas heads an unnamed table with an empty cell over the index, then 0, 1, 2.
  if (cells.join() === ",0,1,2") return byPosition(1);
  if (cells.length < 2 || cells.some((cell) => /^-?[\d.,]+$|[{}[\]]/.test(cell))) return undefined;
  const names = cells.map(fieldName);
  const where = (test: RegExp): number[] => names.flatMap((name, column) => (test.test(name) ? [column] : []));
  const used = where(/./).filter((column) => !COUNTER.test(names[column]));
  let [[from], [to], labels] = [where(FROM), where(TO), where(LABEL)];
  const guessed = used.length === 3 && labels.length === 0;
  if (guessed) labels = used.filter((column) => column !== from && column !== to);
  else if (used.length === 3 && labels.length === 1 && (from === undefined || to === undefined))
    [from, to] = used.filter((column) => column !== labels[0]);
  if (from === undefined || to === undefined) return undefined;
  const settings = (["modulus", "ring"] as const).flatMap((key) =>
    where(key === "ring" ? /^ring$/ : MODULUS).flatMap((column): Columns["settings"] =>
      labels.includes(column) ? [] : [[key, column]]
    )
  );
  const distinct = (column: number): string =>
    names.indexOf(names[column]) === column ? names[column] : `${names[column]} (column ${column + 1})`;
  const kind = names.indexOf("kind");
  return {from, to, labels: labels.map((column) => [distinct(column), column]), guessed, settings, kind};
}

export function byPosition(from: number): Columns {
  return {from, to: from + 1, labels: [["label", from + 2]], settings: [], kind: -1};
}
