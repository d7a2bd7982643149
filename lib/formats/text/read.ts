import {nameFromText} from "../../graph/names.js";
import {SplineError} from "../../support/errors.js";
import {quote} from "../../support/words.js";
import {Candidates} from "../candidates.js";
import {keepComment} from "../comments.js";
import type {Draft} from "../draft.js";
import {FROM, LABEL, TO, fieldName} from "../fields.js";
import {cleanLabel} from "../labels.js";
import {isRingLine, mentionsRing, readDirective, readSetting, titleWithRing} from "../settings.js";
import {type Source, eachLine} from "../source.js";
import {offerLabels} from "../values/edges.js";
import {parseStatements} from "../values/literals.js";
import {LoneLines, isTitle} from "./headings.js";
import {VERSION_LINE, type WrittenEdge, readName, readNativeLine, stripComment} from "./native-line.js";
import {isWholeName, readTypedLine} from "./typed-line.js";

/** A fast path for the commonest kind of line, which the native and the typed grammars read in the same way. */
const SIMPLE_EDGE = /^(\w*\d)(?: -- |[ \t])(\w*\d):?[ \t](\d+)$/;
/** Matches titles such as "G mod 12" and "Problem 2 (mod 12)", which can also be read as edges. */
const TITLE_AS_EDGE =
  /^(?:[\p{L}\d_]+|(?:problem|exercise|example|homework|question|graph|figure) \S+) \(?mod(?:ulo|ulus)? \d+\)?$/iu;
const MOST_TITLES = 10;

export function hasVersionLine({text}: Source): boolean {
  return /^# graph-splines \d/.test(text);
}

/** Reads native text, edges as people type them, and NetworkX's edge lists. */
export function readText(source: Source, draft: Draft): void {
  new TextReader(source, draft).read();
}

class TextReader {
  private readonly withData: Candidates;
  private readonly loneLines: LoneLines;
  private readonly doubtedNames = new Set<string>();
  private shortModulus: {value: number; line: number} | undefined;
  private titles = 0;

  constructor(
    private readonly source: Source,
    private readonly draft: Draft
  ) {
    this.withData = new Candidates(draft);
    this.loneLines = new LoneLines(draft);
  }

  /**
   * Whether the native grammar takes priority over the typed one. It does below a version line, and in a link from
   * release 0.1.
   */
  private get isNative(): boolean {
    return this.draft.versioned || this.draft.manner.released === true;
  }

  read(): void {
    const {draft} = this;
    eachLine(this.source.text, (raw, line) => {
      const simple = this.withData.count === 0 && SIMPLE_EDGE.exec(raw);
      if (simple) draft.edge(nameFromText(simple[1]), nameFromText(simple[2]), simple[3], line);
      else this.readLine(raw, line);
    });
    this.withData.finish();
    this.loneLines.finish(!this.isNative);
    if (this.shortModulus?.value === draft.edges.length)
      draft.notes.doubt(this.shortModulus.line, "“m” was read as the modulus, and is also the number of edges.");
  }

  private readLine(raw: string, line: number): void {
    const {draft} = this;
    const version = VERSION_LINE.exec(raw);
    if (version) return draft.version(version[1], line);
    const content = this.isNative
      ? stripComment(raw)
      : stripComment(raw)
          .replace(/(?:^|\s)(?:%|\/\/)[^"]*$|^--\s+\p{L}{2}.*/u, "")
          .trim();
    if (content !== raw.trim()) draft.notes.skip(line, "a comment");
    if (content === "") return raw.trim() ? keepComment(draft, {text: raw, line, isAboveColumns: true}) : undefined;
    if ((this.isNative ? readDirective : readSetting)(draft, content, line)) {
      if (/^m\s*=/.test(content)) this.shortModulus = {value: Number(content.split("=")[1]), line};
      return;
    }
    if (this.isNative) this.readAsNative(content, line);
    else this.readAsTyped(content, line);
  }

  private readAsNative(content: string, line: number): void {
    const native = readNativeLine(content);
    const typed = readTypedLine(content);
    if ("fault" in native || ("label" in native && native.label === "")) {
      if (readSetting(this.draft, content, line)) return;
      if (typed?.[0].label) return typed.forEach((edge) => this.edge(edge, line));
    }
    if ("label" in native && this.isHeader(native, line)) return;
    if (isRingLine(content))
      this.draft.notes.doubt(
        line,
        `${quote(content)} names vertices in the native form. For a ring, write “ring” before it.`
      );
    this.literally("label" in native ? {...native, doubt: typed?.[0].doubt} : native, line);
  }

  private readAsTyped(content: string, line: number): void {
    const {draft} = this;
    const typed = readTypedLine(content);
    if (typed && this.isHeader(typed[0], line)) return;
    if (/^\p{L}\w*\s*=\s*\d+[,;.]?$/u.test(content))
      return draft.notes.doubt(
        line,
        `${quote(content)} was skipped. If it is the modulus, write “mod” before the number.`
      );
    if (this.loneLines.takeSizes(content, line)) return;
    if (draft.edges.length === 0 && this.titles < MOST_TITLES && isTitle(content, line, this.source.start)) {
      this.titles++;
      return draft.notes.doubt(
        line,
        mentionsRing(content)
          ? titleWithRing(content)
          : `${quote(content)} was skipped as a title. If it names vertices, put each in double quotes.`
      );
    }
    if (TITLE_AS_EDGE.test(content))
      draft.notes.doubt(
        line,
        `${quote(content)} was read as an edge. A modulus needs a line of its own, such as “mod 12”.`
      );
    const native = readNativeLine(content);
    // If the typed grammar finds no label and the native one does, the native reading is used. Otherwise "a-b" alone is
    // reported as an edge without a label.
    if (typed && (typed[0].label || !("label" in native && native.label)))
      typed.forEach((edge) => this.edge(edge, line));
    else this.literally(native, line);
  }

  /**
   * Uses the native grammar's reading of a line. That accepts any token as a name, so a name with punctuation in it is
   * doubted.
   */
  private literally(native: ReturnType<typeof readNativeLine>, line: number): void {
    if ("fault" in native) throw new SplineError(native.fault, line);
    for (const token of "vertex" in native ? [native.vertex] : [native.u, native.v]) {
      if (!isWholeName(token)) this.doubtName(token, line);
    }
    if ("vertex" in native) this.loneLines.name(native.vertex, line);
    else this.edge(native, line);
  }

  private doubtName(token: string, line: number): void {
    if (this.doubtedNames.has(token)) return;
    this.doubtedNames.add(token);
    const advice = this.draft.versioned
      ? ", or else remove the version line, below which punctuation is read strictly"
      : "";
    this.draft.notes.doubt(
      line,
      `${quote(token)} was read as one vertex's name, punctuation and all. If it is one, put it in double quotes${advice}.`
    );
  }

  private edge({u, v, label, doubt}: WrittenEdge, line: number): void {
    const {draft, withData} = this;
    if (doubt) draft.notes.doubt(line, doubt);
    else if (/^[-–—]{2}/.test(label))
      draft.notes.doubt(line, `The dashes in ${quote(label)} were read as minus signs.`);
    const ends = [readName(u, line), readName(v, line)] as const;
    if (/^\{\s*['"}]/.test(label)) {
      const [data, more] = parseStatements(label, line);
      if (more) draft.notes.doubt(line, `${quote(more.text)} stands after the edge's {…}, and was not used.`);
      withData.edge(...ends, line);
      offerLabels(withData, data);
    } else if (withData.count > 0)
      throw new SplineError("the edges before this one have their labels in {…}, and this one does not", line);
    else draft.edge(...ends, cleanLabel(label, line), line);
  }

  private isHeader({u, v, label}: WrittenEdge, line: number): boolean {
    const is =
      this.draft.edges.length === 0 &&
      !this.draft.variables().includes(label) &&
      FROM.test(fieldName(u)) &&
      TO.test(fieldName(v)) &&
      LABEL.test(fieldName(label));
    if (is) this.draft.notes.skip(line, "a header");
    return is;
  }
}
