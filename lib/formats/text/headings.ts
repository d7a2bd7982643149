/** Decides whether a line that is not an edge is a title, a count or an isolated vertex. */
import {plural, quote} from "../../support/words.js";
import {type Draft, missingLabel} from "../draft.js";
import {isShortName} from "../odd-names.js";
import {eachLine} from "../source.js";
import {readName, stripComment} from "./native-line.js";
import {readTypedLine} from "./typed-line.js";

const SAMPLE_LINES = 500;

/**
 * Whether a line above the edges is a title, which it is if its words do not look like the names of the vertices below
 * it.
 */
export function isTitle(content: string, line: number, start: string): boolean {
  const words = content.match(/[\p{L}\p{N}_]+/gu) ?? [];
  if (content.includes('"')) return false;
  const below: string[] = [];
  eachLine(start, (raw, number) => {
    const edges = number > line ? readTypedLine(stripComment(raw)) : undefined;
    for (const {u, v, label} of edges ?? []) if (label) below.push(u, v);
    return number < line + SAMPLE_LINES;
  });
  if (below.length === 0) return false;
  if (words.length === 0) return true;
  const [edge] = readTypedLine(content) ?? [];
  const names = edge?.label ? [edge.u, edge.v] : words.slice(0, 1);
  if (isShortName(names[0]) || words.some((word) => !isShortName(word) && below.includes(word))) return false;
  const couldBeMeant = edge?.label || /^[\p{L}\p{N}_]+$/u.test(content);
  if (!couldBeMeant) return true;
  return !below.includes(names[1]) && 4 * below.filter(isShortName).length >= 3 * below.length;
}

/**
 * Collects the lines that have a single name, or two numbers above the edges. Whether they are vertices or counts is
 * decided once the edges are known.
 */
export class LoneLines {
  private readonly names: {token: string; line: number; above: boolean}[] = [];
  private sizes: {n: number; m: number; line: number} | undefined;

  constructor(private readonly draft: Draft) {}

  name(token: string, line: number): void {
    this.names.push({token, line, above: this.draft.edges.length === 0});
  }

  /** Saves a line such as "4 5" if it could be the numbers of vertices and edges, and returns whether it did. */
  takeSizes(content: string, line: number): boolean {
    const match = /^(\d+)[\s,]+(\d+)$/.exec(content);
    if (!match || this.sizes || this.draft.edges.length > 0) return false;
    this.sizes = {n: Number(match[1]), m: Number(match[2]), line};
    return true;
  }

  /**
   * Turns the saved lines into vertices or doubts. Unless `maySkip` is set, every single name is a vertex, as in native
   * text.
   */
  finish(maySkip: boolean): void {
    const {draft, names, sizes} = this;
    if (names.length === 0 && !sizes) return;
    const ends = draft.ends();
    const counts = `Below it are ${plural(draft.edges.length, "edge")} on ${plural(ends.size, "vertex", "vertices")}.`;
    if (sizes) {
      if (sizes.m !== draft.edges.length || sizes.n < ends.size) throw missingLabel(sizes.n, sizes.m, sizes.line);
      draft.notes.doubt(
        sizes.line,
        `“${sizes.n} ${sizes.m}” was skipped as the numbers of vertices and edges. ${counts}`
      );
    }

    const lone = new Set(names.map(({token, line}) => String(readName(token, line))));
    const isFullList = [...ends].every((name) => lone.has(name));
    const areNumbered = ends.size > 0 && [...ends].every((name) => /\d$/.test(name));
    for (const {token, line, above} of names) {
      const isCount = Number(token) === ends.size || Number(token) === draft.edges.length;
      const isExplicit =
        token.startsWith('"') || draft.listed.size > 0 || (isFullList && (!areNumbered || /\d$/.test(token)));
      if (!isExplicit && maySkip && above && isCount) {
        draft.notes.doubt(line, `${quote(token)} was skipped as a count. If it is a vertex, put it below the edges.`);
        continue;
      }
      draft.mention(readName(token, line), line);
      const isOdd = (above && maySkip) || !fitsAmong(token, ends, areNumbered, ends.size + lone.size);
      const isNew = !ends.has(token);
      if (!isExplicit && isOdd && (isNew || above))
        draft.notes.doubt(
          line,
          `${quote(token)} stands alone, and was read as a vertex. If it is a title, a count or a modulus, remove it or write “mod” before it.`
        );
      else if (!isExplicit && isNew && isCount && /^\d+$/.test(token))
        draft.notes.doubt(
          line,
          `${quote(token)} was read as a vertex with no edges, and is also the number of ${Number(token) === ends.size ? "vertices" : "edges"}.`
        );
    }
  }
}

/** Whether a name is like the others: the next number among numbers, or a letter among letters. */
function fitsAmong(token: string, ends: Set<string>, areNumbered: boolean, total: number): boolean {
  if (/^\d+$/.test(token)) return areNumbered && Number(token) <= total;
  return areNumbered ? /\d$/.test(token) : isShortName(token) || ![...ends].slice(0, 100).every(isShortName);
}
