import {SplineError} from "../../support/errors.js";
import {quote} from "../../support/words.js";
import {Candidates} from "../candidates.js";
import {keepComment} from "../comments.js";
import type {Draft} from "../draft.js";
import {cleanLabel} from "../labels.js";
import {isShortName} from "../odd-names.js";
import {isRingLine, mentionsRing, readSetting, titleWithRing} from "../settings.js";
import type {Source} from "../source.js";
import {VERSION_LINE} from "../text/native-line.js";
import {readTypedLine} from "../text/typed-line.js";
import {type Row, eachRow, headRows, isRemark, readName, unprotect} from "./cells.js";
import {type Columns, type Shape, byPosition, findDelimiter, findHeader, mayBeEdge, nameColumns} from "./shape.js";

const OWN_HEADER = /^from,to,label(,ring)?(,modulus)?(,kind)?$/;

/** Reads a table of edges in CSV, TSV or Markdown. */
export function readTable(source: Source, draft: Draft): void {
  const titled = findHeader(source);
  // Release 0.1 read a table by position if its header named no labels.
  const usable = draft.manner.released && titled?.header!.columns.labels.length === 0 ? undefined : titled;
  const shape = usable ?? findDelimiter(source, () => true) ?? {delimiter: /[,;\t|]/.exec(source.head)?.[0] ?? " "};
  new TableReader(source, draft, shape).read();
}

class TableReader {
  private readonly edges: Candidates;
  private readonly sample: Row[];
  private readonly columns: Columns;
  private readonly width: number;

  constructor(
    private readonly source: Source,
    private readonly draft: Draft,
    private readonly shape: Shape
  ) {
    this.edges = new Candidates(draft);
    this.sample = headRows(source, shape.delimiter).filter(
      (row) => !isRemark(row) && row.cells.filter(Boolean).length > 1
    );
    const margin = Math.min(...this.sample.map(({cells}) => cells.findIndex(Boolean)));
    this.columns = shape.header?.columns ?? byPosition(this.sample.length > 0 ? margin : 0);
    this.width = shape.header?.cells.length ?? this.columns.from + 3;
  }

  read(): void {
    const {delimiter, header} = this.shape;
    if (header) this.accountForHeader(header);
    const isIndexed = delimiter === " " && header?.cells[0] === "";
    eachRow(this.source.text, delimiter, (row) => {
      if (isRemark(row)) return this.skipRemark(row);
      if (header && row.line <= header.line) return row.line === header.line ? undefined : this.readAboveHeader(row);
      if (isIndexed && /^\[\d+ rows x \d+ columns\]$/.test(row.cells.join(" ")))
        throw new SplineError("pandas prints only part of a long table; save it with to_csv", row.line);
      if (!this.isEdge(row) && this.readOther(row)) return;
      if (!header && this.edges.count === 0 && this.skipHeading(row)) return;
      this.readRow(row);
    });
    // If another label shows that "." is the decimal point, as 3.0 does, then 3.000 is not ambiguous.
    this.edges.finish(
      (labels) => /[, ]/.test(delimiter) && labels.some((text) => /^-?\d+\.(\d{1,2}|\d{4,})$/.test(text!))
    );
  }

  /** A quick test that a row is an edge, which spares nearly every row of a large file the slower checks. */
  private isEdge({cells}: Row): boolean {
    const {from, to, labels} = this.columns;
    return (
      Boolean(cells[from] && cells[to]) && /^\d/.test(cells[labels[0][1]] ?? "") && !/^(vertices|Z)\b/i.test(cells[0])
    );
  }

  private accountForHeader({cells, line, columns}: NonNullable<Shape["header"]>): void {
    const {from, to, labels, settings, kind, guessed} = columns;
    if (labels.length === 0)
      throw new SplineError(
        "the header names no column of labels; a table needs three columns: from, to and label",
        line
      );
    if (guessed)
      this.draft.notes.doubt(
        line,
        `This was read as a header, and the labels were taken from ${quote(cells[labels[0][1]])}. Call that column “label” if it is right.`
      );
    else if (mayBeEdge(cells))
      this.draft.notes.doubt(
        line,
        `This was read as a header, with the labels under ${quote(cells[labels[0][1]])}. If it is an edge, choose the format “text”.`,
        "text"
      );
    // CSV has no place for a version, so a file that we wrote is recognised by its header.
    if (line === 1 && OWN_HEADER.test(cells.join(this.shape.delimiter))) this.draft.versioned = true;
    const used = [from, to, kind, ...[...labels, ...settings].map(([, column]) => column)];
    cells.forEach((name, column) => {
      if (!name || used.includes(column)) return;
      if (/^[mnp]$/i.test(name))
        this.draft.notes.doubt(
          line,
          `The column ${quote(name)} was not used. If it is the modulus, call it “modulus”.`
        );
      else this.draft.notes.skip(line, `the column ${quote(name)}`);
    });
  }

  private skipRemark({cells, line}: Row): void {
    const version = VERSION_LINE.exec(cells[0]);
    if (version) this.draft.version(version[1], line);
    else if (this.shape.delimiter === "|" && mentionsRing(cells.join(" "))) this.skipTitle({cells, line});
    else {
      this.draft.notes.skip(line, "a comment or a rule");
      keepComment(this.draft, {text: cells.join(this.shape.delimiter), line, isAboveColumns: !this.shape.header});
    }
  }

  /**
   * Reads a row above the header as a setting or a title. "ring Z[i]" is a setting, but "Ring theory, week 4" is a
   * title.
   */
  private readAboveHeader(row: Row): void {
    const filled = row.cells.filter(Boolean);
    const text = this.settingText(filled);
    const isSetting =
      isRingLine(text) ||
      /^mod(ulus|ulo)?\W*[<⟨].*[>⟩]$/i.test(text) ||
      (filled.length <= 2 && /^(mod(ulus|ulo)?\W+[\d(xi]|m\s*=\s*\d+$|ring\W+(Z|Q|GF)+\b)/i.test(text));
    if (isSetting && readSetting(this.draft, text, row.line)) return;
    if (
      filled.length >= 3 &&
      /^-?\d+$/.test(row.cells[this.columns.labels[0][1]] ?? "") &&
      this.shape.delimiter !== " "
    )
      throw new SplineError(
        `this looks like an edge, but the header is below it, on line ${this.shape.header!.line}`,
        row.line
      );
    this.skipTitle(row);
  }

  /** Joins a row's cells into one line. A separator inside brackets, as in Q[x,y] or <x, y>, is put back. */
  private settingText(cells: readonly string[]): string {
    const isOpen = (text: string): boolean => text.split(/[[(<⟨]/).length > text.split(/[\])>⟩]/).length;
    return cells.reduce((text, cell) => text + (isOpen(text) ? this.shape.delimiter : " ") + cell, "").trimStart();
  }

  /** Skips a title. Plain words above a recognised header are only noted, and anything else is skipped with a doubt. */
  private skipTitle({cells, line}: Row): void {
    const {notes} = this.draft;
    const text = cells.filter(Boolean).join(" ");
    const [edge] = readTypedLine(text) ?? [];
    const hasWords = /\p{L}{2}/u.test(text) && !(edge && isShortName(edge.u) && isShortName(edge.v));
    if (mentionsRing(text)) notes.doubt(line, titleWithRing(text));
    else if (this.shape.header && hasWords) notes.skip(line, `the title ${quote(text)}`);
    else notes.doubt(line, `${quote(text)} was skipped as a title, since it is not laid out as the rows below it are.`);
  }

  /** Handles a row that is a setting or a repeat of the header. Returns whether it was one. */
  private readOther({cells, line}: Row): boolean {
    const filled = cells.filter(Boolean);
    const {header} = this.shape;
    const maySet = header
      ? filled.length === 1 && cells[this.columns.kind] === undefined
      : filled.length <= 2 || /^vertices\b/i.test(filled[0]);
    const text = this.settingText(filled);
    if ((maySet || (isRingLine(text) && !header)) && readSetting(this.draft, text, line)) return true;
    if (!header || cells.join() !== header.cells.join()) {
      const isAnother = header && nameColumns(cells)?.guessed === false && !mayBeEdge(cells);
      if (isAnother && cells[this.columns.kind] === undefined)
        throw new SplineError(`this is a second header, unlike the one on line ${header.line}`, line);
      return false;
    }
    this.draft.notes.skip(line, "a repeated header");
    return true;
  }

  /**
   * In a table with no recognised header, skips a title or an unrecognised header above the first edge. Returns whether
   * it did.
   */
  private skipHeading(row: Row): boolean {
    const {from, to} = this.columns;
    const {cells, line} = row;
    const below = this.sample.filter((other) => other.line > line);
    if (below.length === 0) return false;
    if (cells.filter(Boolean).length === 1 && (/\s/.test(cells.join("")) || this.shape.delimiter !== "\t")) {
      this.skipTitle(row);
      return true;
    }
    const [u, v, label = ""] = cells.slice(from);
    if ([u, v, label].join() === "0,1,2" && !this.draft.manner.settled)
      this.draft.notes.doubt(
        line,
        "“0,1,2” was read as an edge. It is also the header that pandas gives unnamed columns; if so, remove it."
      );
    const isUsed = below.some((other) => [other.cells[from], other.cells[to]].some((name) => name === u || name === v));
    const areWords = [u, v, label].every((cell) => /^\p{L}/u.test(cell ?? ""));
    const labelsAreNumbers = below.every((other) => /^[-\d]/.test(other.cells[from + 2] ?? ""));
    if (isUsed || !areWords || !(/^\p{L}{2}\D*$/u.test(label) || (labelsAreNumbers && /^[^xit]\w*$/.test(label))))
      return false;
    this.draft.notes.doubt(
      line,
      `The header was not understood, so ${quote(u)} and ${quote(v)} were read as the vertices and ${quote(label)} as the label. Call the columns from, to and label to settle it.`
    );
    return true;
  }

  private readRow({cells, line}: Row): void {
    const {draft, columns, width} = this;
    const {delimiter, header} = this.shape;
    const u = cells[columns.from] ?? "";
    const v = cells[columns.to] ?? "";
    for (const [key, column] of columns.settings)
      if (cells[column])
        draft.set(key, key === "ring" ? cells[column] : cleanLabel(unprotect(cells[column]), line), line);
    if (header && !u && !v && !columns.labels.some(([, column]) => cells[column]) && cells.length === width)
      return draft.notes.skip(line, "a row with no edge in it");
    const overflows = cells.length > width && cells.slice(width).some(Boolean);
    if (overflows || (!header && columns.from > 0 && cells.slice(0, columns.from).some(Boolean))) {
      const advice = header
        ? "put quotes round a cell that holds the separator"
        : "add a header row that names the columns from, to and label";
      throw new SplineError(`this row has more than ${header ? width : 3} cells; ${advice}`, line);
    }
    if (columns.kind >= 0 && cells[columns.kind] === "vertex") return draft.list(readName(u, line), line);
    if (!header && delimiter === "\t" && cells.length === 1 && /^\S+$/.test(u)) {
      draft.notes.doubt(
        line,
        `${quote(u)} stands alone, and was read as a vertex. If it is a title or a count, remove it.`
      );
      return draft.mention(readName(u, line), line);
    }
    if (!u || !v)
      throw new SplineError(`an edge needs two vertices and a label, not ${quote(cells.join(delimiter))}`, line);
    this.edges.edge(readName(u, line), readName(v, line), line);
    for (const [name, column] of columns.labels) this.edges.offer(name, unprotect(cells[column] ?? ""));
  }
}
