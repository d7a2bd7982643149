import {type Exercise, type ExerciseKind, type ExerciseOptions, exercise} from "../../../lib/index.js";
import {toDrawing} from "../../../lib/render/drawing.js";
import {button, html, juxtapose, note, textField, verdict} from "../common/dom.js";
import {copy} from "../common/transfer.js";
import {Board} from "../views/board.js";

export type ExerciseSpec = ExerciseOptions & {kind: ExerciseKind};

/** An exercise that judges the reader's answer. Its seed is the query parameter that has its id for a name. */
export function mountExercise(target: HTMLElement, {kind, ...options}: ExerciseSpec): void {
  const link = (seed: number): URL => {
    const url = new URL(location.href);
    url.searchParams.set(target.id, String(seed));
    url.hash = target.id;
    return url;
  };
  const show = (seed: number, complaint = ""): void => {
    const problem = exercise(kind, {...options, seed});
    const field = problem.multiline
      ? html<HTMLTextAreaElement>`<textarea rows="4" spellcheck="false" autocapitalize="off"></textarea>`
      : textField("", 24);
    const feedback = html`<div class="feedback" aria-live="polite">${complaint}</div>`;
    const submit = (event: Event): void => {
      event.preventDefault();
      const {correct, reason, unreadable} = problem.check(field.value);
      feedback.replaceChildren(
        unreadable
          ? note(reason)
          : verdict(correct, html`<b>${correct ? "Correct." : "Not yet."}</b>`, " ", ...prose(reason))
      );
    };
    const another = button("Another one", () => {
      // Small graphs are few, so a new seed may well set the same problem.
      const seeds = Array.from({length: 5}, randomSeed);
      const next =
        seeds.find(
          (other) => String(exercise(kind, {...options, seed: other}).solution) !== String(problem.solution)
        ) ?? seeds[0];
      history.replaceState(null, "", link(next));
      show(next);
      target.querySelector<HTMLElement>("input, textarea")!.focus();
    });
    target.replaceChildren(
      html`<p><b>Exercise.</b> ${prose(problem.question)}</p>`,
      html`<div class="row">${exerciseFigure(problem)}<form onsubmit=${submit}>
        <label class="answer"><span>Your answer (${prose(problem.format)})</span>${field}</label>
        <div class="controls"><button class="primary">Check</button>${another}${button("Copy link", () => void copy(link(seed).href, "a link to this very problem"))}</div>
        ${feedback}
        <details><summary>Hint</summary><p>${prose(problem.hint)}</p></details>
        <details><summary>Worked solution</summary>${solutionList(problem)}</details>
      </form></div>`
    );
  };
  const given = new URLSearchParams(location.search).get(target.id);
  const seed = readSeed(given);
  show(
    seed ?? options.seed ?? 1,
    given !== null && seed === undefined
      ? "The seed in this link is not a whole number, so this is the lesson's own problem."
      : ""
  );
}

/** The library's plain text, with subscripts for v1 and b1, and short vectors kept on one line. */
export function prose(text: string): (Node | string)[] {
  return text.split(/(\b[vb]\d+\b|\([\d, ]{1,28}\))/).map((piece, k) => {
    if (k % 2 === 0) return juxtapose(piece);
    return piece.startsWith("(")
      ? html`<span class="unbroken">${piece}</span>`
      : html`<span><i>${piece[0]}</i><sub>${piece.slice(1)}</sub></span>`;
  });
}

export function randomSeed(): number {
  return 1 + Math.floor(Math.random() * 999_999);
}

export function readSeed(text: string | null): number | undefined {
  return /^\d{1,9}$/.test(text ?? "") ? Number(text) : undefined;
}

export function exerciseFigure({graph, values}: Exercise): Node | string {
  return graph ? new Board().show(toDrawing(graph), {values}).element : "";
}

export function solutionList({solution}: Exercise): HTMLElement {
  return html`<ol class="solution">${solution.map((step) => html`<li>${prose(step)}</li>`)}</ol>`;
}
