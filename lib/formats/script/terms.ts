/** Splits a script into statements, and those into tokens and bracketed groups, by its language's lexical rules. */
import {CLOSING} from "../../support/cursor.js";
import {SplineError} from "../../support/errors.js";
import {checkpoint} from "../../support/interrupt.js";
import {limits} from "../../support/limits.js";
import {quote} from "../../support/words.js";
import {tooDeep} from "../source.js";
import {type Language, words} from "./language.js";

export interface Term {
  /**
   * The kind of token, as the language's `tokens` pattern names it, or "group" for a pair of brackets and their
   * contents.
   */
  kind: string;
  /** The token's text. For a group, this is only its opening bracket. */
  text: string;
  line: number;
  /** The whole script. `start` and `end` are the term's offsets in it. */
  source: string;
  start: number;
  end: number;
  /** What a group holds, or the code inside a template string. */
  inner?: Term[];
}

const BLOCKS = words("if elif else for while try except finally with def class async do function match");
const UNFINISHED = words("= := => -> + - * / ^ | || && == . .. and or then else do list from to in when");

export function statementsOf(source: string, language: Language): Term[][] {
  const terms = termsOf(source, language, 1);
  const statements: Term[][] = [];
  let current: Term[] = [];
  for (const [k, term] of terms.entries()) {
    if (term.kind !== "newline" && term.text !== ";") current.push(term);
    else if (current.length > 0 && continues(current, term, terms[k + 1], language)) {
      if (!UNFINISHED.has(current.at(-1)!.text)) current.push({...term, kind: "other", text: ";"});
    } else if (current.length > 0) {
      statements.push(current);
      current = [];
    }
  }
  return (current.length > 0 ? [...statements, current] : statements).flatMap(assignmentsIn);
}

/**
 * Splits `a = 1, b = 2` into separate statements. JavaScript allows this, and people type it in the other languages
 * too.
 */
function assignmentsIn(statement: Term[]): Term[][] {
  const runs = split(statement, ",");
  return runs.every((run) => run[1]?.text === "=") ? runs : [statement];
}

/**
 * Whether a statement continues past this line end or semicolon. It does after an operator. A block, such as a loop,
 * also includes the rest of its line and the indented lines below.
 */
function continues(statement: Term[], end: Term, next: Term | undefined, language: Language): boolean {
  const [first, last] = [statement[0], statement.at(-1)!];
  const isUnfinished = language.name === "python" ? last.text === "=" : UNFINISHED.has(last.text);
  if (end.kind === "newline" && isUnfinished) return true;
  if (language.name === "macaulay2" || !next) return false;
  if (language.name === "javascript" && end.kind === "newline" && /^[-+*.?:|&]$/.test(next.text)) return true;
  if (!BLOCKS.has(first.text) || statement[1]?.text === "=") return false;
  // The body of `if __name__ == "__main__":` always runs, so its lines are read as ordinary statements.
  if (/^if __name__ *== *["']__main__["'] *:$/.test(statement.length === 5 ? textOf(statement) : "")) return false;
  return end.text === ";" || next.kind === "newline" || indentOf(next) > indentOf(first);
}

function indentOf({source, start}: Term): number {
  return source.slice(source.lastIndexOf("\n", start - 1) + 1, start + 1).search(/\S/);
}

function termsOf(source: string, language: Language, firstLine: number): Term[] {
  const top: Term[] = [];
  const open: Term[] = [];
  let line = firstLine;
  for (const {0: text, index: start, groups} of source.matchAll(language.tokens)) {
    checkpoint();
    let kind = "";
    for (kind in groups) if (groups![kind] !== undefined) break;
    const term: Term = {kind, text, line, source, start, end: start + text.length};
    if (text.includes("\n")) line += text.split("\n").length - 1;
    if (kind === "space" || kind === "comment" || (kind === "newline" && open.length > 0)) continue;
    if (kind === "unclosed") {
      const rest = quote(source.slice(start, start + 200).split("\n")[0]);
      throw new SplineError(`a ${text.endsWith("*") ? "comment" : "quote"} is never closed at ${rest}`, line);
    }
    if (kind === "close") {
      const group = open.pop();
      if (!group || CLOSING[group.text] !== text)
        throw new SplineError(`${quote(text)} closes no matching bracket`, line);
      group.end = term.end;
      continue;
    }
    (open.at(-1)?.inner ?? top).push(term);
    if (kind === "template")
      term.inner = (text.match(/\{[^{}]*\}/g) ?? []).flatMap((code) => termsOf(code, language, term.line));
    if (kind === "open" && open.push(Object.assign(term, {kind: "group", inner: []})) > limits.brackets)
      throw tooDeep(line);
  }
  const unclosed = open.at(-1);
  if (unclosed) throw new SplineError(`${quote(unclosed.text)} is never closed`, unclosed.line);
  return top;
}

export function textOf(terms: readonly Term[]): string {
  return terms.length === 0 ? "" : terms[0].source.slice(terms[0].start, terms.at(-1)!.end);
}

/** Splits a list of terms at each of the given punctuation marks. */
export function split(terms: readonly Term[], ...marks: string[]): Term[][] {
  const runs: Term[][] = [[]];
  for (const term of terms) {
    if (marks.includes(term.text)) runs.push([]);
    else runs.at(-1)!.push(term);
  }
  return runs;
}

/** This list of terms, followed by the contents of every group in it, at any depth. */
export function levelsOf(terms: Term[], levels: Term[][] = []): Term[][] {
  checkpoint();
  levels.push(terms);
  for (const {inner} of terms) if (inner) levelsOf(inner, levels);
  return levels;
}

/** The names that these terms mention, other than attributes after a dot. */
export function namesIn(terms: Term[]): string[] {
  return levelsOf(terms).flatMap((level) =>
    level.filter(({kind}, k) => kind === "name" && level[k - 1]?.text !== ".").map(({text}) => text)
  );
}
