/** An algorithm or a proof as steps, and each step as the plain data that a stepper draws. */
import type {Verdict} from "../../../../lib/exercises/problem.js";
import type {Graph} from "../../../../lib/graph/graph.js";
import {type Drawing, type Paint, toDrawing} from "../../../../lib/render/drawing.js";
import {SplineError} from "../../../../lib/support/errors.js";
import {type VectorPage, vectorPage} from "../results.js";
import type {Tree} from "./tree.js";

/** A dial with more marks than this cannot be read. */
export const LARGEST_CLOCK = 36;

/** A table of working, with a name on every row and column. */
export interface Ledger {
  heads: string[];
  rows: LedgerRow[];
}

export interface LedgerRow {
  name: string;
  entries: string[];
  /** The outcome of the rows above, under a rule. */
  result?: boolean;
  /** The entries that the step is about. */
  marked?: number[];
}

/** What can be shown beside a step's words. */
export interface Exhibit<T> {
  /** By default, the walkthrough's own graph. */
  shown?: Graph<T>;
  paint?: Paint;
  trees?: Tree[];
  /** The set so far, and which of its vectors are new. */
  vectors?: T[][];
  fresh?: number[];
  ledger?: Ledger;
  /** The multiples of `step` round a dial. */
  clock?: {modulus: number; step: number};
  /** So many heaps of so many dots, the first heap set apart. */
  heaps?: {count: number; size: number};
}

/** Lists of entries: one for each vector, or for each group of vertices by their index, or one that holds one number. */
export type Answer = string[][];

/** A question that the reader can answer before a step is shown. */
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

export type Picture = Omit<Exhibit<never>, "shown" | "vectors" | "paint"> & {
  drawing: Drawing;
  paint: Paint;
  set?: VectorPage;
};
export type PosedQuestion = Picture & Pick<Question<never>, "prompt" | "input">;
export type Frame = Picture & {count: number; title: string; lines: string[]; questions: PosedQuestion[]};

/** Steps out of range are clamped. */
export interface Walkthrough {
  frame(step: number): Frame;
  check(step: number, question: number, answer: Answer): Verdict;
}

/** Each step is worked out only when it is asked for. */
export function toWalkthrough<T>(G: Graph<T>, steps: (Step<T> | (() => Step<T>))[]): Walkthrough {
  const stepAt = (index: number): Step<T> => {
    const step = steps[Math.max(0, Math.min(index, steps.length - 1))];
    return typeof step === "function" ? step() : step;
  };
  return {
    frame(index) {
      const step = stepAt(index);
      const questions = (step.questions ?? []).map((question) => ({
        ...toPicture(G, question),
        prompt: question.prompt,
        input: question.input
      }));
      return {...toPicture(G, step), count: steps.length, title: step.title, lines: step.lines, questions};
    },
    check(index, question, answer) {
      try {
        return stepAt(index).questions![question].check(answer);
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
  return {drawing: toDrawing(shown), paint: colours, set, trees, fresh, ledger, clock, heaps};
}
