import Papa from "papaparse";
import {type Exercise, Interrupted, interruptible} from "../../../lib/index.js";
import {shorten} from "../../../lib/support/words.js";

export interface Marked {
  outcome: "correct" | "wrong" | "blank" | "not judged";
  answer: string;
  reason: string;
}

export interface MarkedFile {
  name: string;
  filename: string;
  marks: Marked[];
}

/** No honest answer to a problem on six vertices comes near either of these. */
const MOST_CHARACTERS = 20_000;
const TIMEOUT_MS = 1_000;

/** For these a student is only nudged, which tells a teacher nothing. */
const NUDGED = ["spline", "rank"];

export function markAnswer(problem: Exercise, answer: string): Marked {
  if (answer.trim() === "") return {outcome: "blank", answer, reason: "No answer was given."};
  if (answer.length > MOST_CHARACTERS)
    return {outcome: "not judged", answer: shorten(answer, 200), reason: "This answer is too long to judge."};
  try {
    const {correct, unreadable, reason} = interruptible(() => problem.check(answer), {timeout: TIMEOUT_MS});
    if (correct || unreadable) return {outcome: correct ? "correct" : "not judged", answer, reason};
    return {outcome: "wrong", answer, reason: NUDGED.includes(problem.kind) ? withAnswer(problem) : reason};
  } catch (error) {
    const cause = error instanceof Interrupted ? "it took too long" : String(error);
    return {outcome: "not judged", answer, reason: `This answer could not be judged: ${cause}.`};
  }
}

function withAnswer({answer, solution}: Exercise): string {
  return `The answer is ${answer}. ${solution.join(" ")}`;
}

export function scoreOf(marks: readonly Marked[]): number {
  return marks.filter(({outcome}) => outcome === "correct").length;
}

/** One row for each file. A spreadsheet needs the byte order mark to take it for UTF-8, and must run no cell as a formula. */
export function marksCsv(problems: readonly Exercise[], files: readonly MarkedFile[]): string {
  const heads = problems.flatMap(({kind}, k) => [`${k + 1} ${kind}`, `${k + 1} answer`, `${k + 1} reason`]);
  const rows = files.map(({name, filename, marks}) => [
    name,
    filename,
    scoreOf(marks),
    marks.length,
    ...marks.flatMap(({outcome, answer, reason}) => [outcome, answer, reason])
  ]);
  const table = [["name", "file", "correct", "out of", ...heads], ...rows];
  return `\ufeff${Papa.unparse(table, {quotes: true, escapeFormulae: /^\s*[=+\-@]|^[\t\r]/})}\r\n`;
}
