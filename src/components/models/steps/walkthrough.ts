/** A walkthrough is an algorithm or a proof as a list of steps. This file turns each step into the plain data that a stepper draws. */
import {type Verdict, wrong} from "../../../../lib/exercises/problem.js";
import type {Graph} from "../../../../lib/graph/graph.js";
import {type Drawing, type Paint, toDrawing} from "../../../../lib/render/drawing.js";
import {SplineError} from "../../../../lib/support/errors.js";
import {cached} from "../../../../lib/support/lists.js";
import {type VectorPage, namesOf, vectorPage} from "../results.js";
import type {Tree} from "./tree.js";

/** The largest modulus that is drawn as a clock face. With more marks it could not be read. */
export const LARGEST_CLOCK = 36;

/** A small table of arithmetic, with a name on every row and column. */
export interface Ledger {
  heads: string[];
  rows: LedgerRow[];
}

export interface LedgerRow {
  name: string;
  entries: string[];
  /** True if this row is the outcome of the rows above, so that a line is drawn over it. */
  result?: boolean;
  /** The indices of the entries to highlight. */
  marked?: number[];
  /** In a question, the indices of the entries that the reader fills in. */
  blanks?: number[];
  /** In a question, true if the reader fills in the number by which this row is multiplied. */
  askFactor?: boolean;
}

/** The pictures and tables that can be shown beside a step's text. */
export interface Exhibit<T> {
  /** The graph to draw. By default it is the walkthrough's own. */
  shown?: Graph<T>;
  paint?: Paint;
  trees?: Tree[];
  /** The generators found so far. `fresh` lists the indices of those that this step adds. */
  vectors?: T[][];
  fresh?: number[];
  /** If only rows are given, they are vectors, and the columns are headed by the names of the vertices. */
  ledger?: Ledger | LedgerRow[];
  /** A clock face that shows the multiples of `step` modulo `modulus`. */
  clock?: {modulus: number; step: number};
  /** A picture of `count` heaps with `size` dots in each, used for counting splines. */
  heaps?: {count: number; size: number};
}

/** The reader's answer, as lists of strings. Each list is a vector, or a group of vertex indices, or a single number. */
export type Answer = string[][];

/**
 * A question that the reader can answer before a step is shown. The boxes for "vectors" are rows under those of its
 * set. Other boxes stand in its ledger if a row has `blanks` or `askFactor`. A "vector" question needs a row with
 * `blanks`.
 */
export interface Question<T> extends Exhibit<T> {
  prompt: string;
  input: "groups" | "vector" | "vectors" | "number" | "polynomial";
  check(answer: Answer): Verdict;
}

export interface Step<T> extends Exhibit<T> {
  title: string;
  lines: string[];
  questions?: Question<T>[];
}

export type Picture = Omit<Exhibit<never>, "shown" | "vectors" | "paint" | "ledger"> & {
  ledger?: Ledger;
  drawing: Drawing;
  paint: Paint;
  set?: VectorPage;
};
export type PosedQuestion = Picture & Pick<Question<never>, "prompt" | "input">;

export interface Frame extends Picture {
  count: number;
  title: string;
  lines: string[];
  questions: PosedQuestion[];
  /** The step at which the reader's turn begins, or undefined if no step has a question. */
  turn?: number;
}

/** Gives the data to draw for a step, and judges the answers to its questions. A step out of range is taken as the first or the last. */
export interface Walkthrough {
  frame(step: number): Frame;
  check(step: number, question: number, answer: Answer): Verdict;
}

/** A step may be given as a function, so that it is worked out only when it is shown. */
export function toWalkthrough<T>(G: Graph<T>, steps: (Step<T> | (() => Step<T>))[]): Walkthrough {
  const stepAt = (index: number): Step<T> => {
    const step = steps[Math.max(0, Math.min(index, steps.length - 1))];
    return typeof step === "function" ? step() : step;
  };
  const asking = new Map<number, boolean>();
  const asks = (index: number): boolean => cached(asking, index, () => Boolean(stepAt(index).questions?.length));
  // A reader who has come to the end, or has passed the last question, starts again with the first.
  const turnFrom = (index: number): number | undefined => {
    const start = index < steps.length - 1 ? index : 0;
    return steps.map((_, k) => (start + k) % steps.length).find(asks);
  };
  return {
    frame(index) {
      const step = stepAt(index);
      const questions = (step.questions ?? []).map((question) => ({
        ...toPicture(G, question),
        prompt: question.prompt,
        input: question.input
      }));
      const {title, lines} = step;
      return {...toPicture(G, step), count: steps.length, title, lines, questions, turn: turnFrom(index)};
    },
    check(index, question, answer) {
      try {
        const {input, check} = stepAt(index).questions![question];
        const verdict = check(answer);
        if (verdict.correct || input !== "vectors" || !check(answer.map((f) => f.toReversed())).correct) return verdict;
        return wrong(`Read backwards, that would be right. A row has ${namesOf(G)[0]} first.`);
      } catch (error) {
        if (!(error instanceof SplineError)) throw error;
        return {correct: false, unreadable: true, reason: `That could not be read: ${error.message}.`};
      }
    }
  };
}

function toPicture<T>(
  G: Graph<T>,
  {shown = G, vectors, paint, trees, fresh, ledger, clock, heaps}: Exhibit<T>
): Picture {
  const set = vectors && vectorPage(G, (r) => vectors[r], {rows: [0, G.vertices.length], columns: [0, vectors.length]});
  const newest = fresh?.length === 1 ? set?.columns[fresh[0]] : undefined;
  const colours = {values: newest?.values, tint: newest?.lead, ...paint};
  const table = Array.isArray(ledger) ? {heads: namesOf(G), rows: ledger} : ledger;
  return {drawing: toDrawing(shown), paint: colours, set, trees, fresh, ledger: table, clock, heaps};
}
