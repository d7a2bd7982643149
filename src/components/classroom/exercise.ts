import {type Exercise, type ExerciseKind, type ExerciseOptions, exercise} from "../../../lib/index.js";
import {button, html, textField} from "../common/dom.js";
import {prose} from "../common/prose.js";
import {copy} from "../common/transfer.js";
import {feedbackOn} from "../views/question.js";
import {aidFor} from "./answer-aids.js";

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
      ? html<HTMLTextAreaElement>`<textarea rows="3" spellcheck="false" autocapitalize="off"></textarea>`
      : textField("", 24);
    const feedback = html`<div class="feedback" aria-live="polite">${complaint}</div>`;
    const submit = (event: Event): void => {
      event.preventDefault();
      feedback.replaceChildren(feedbackOn(problem.check(field.value)));
    };
    const {board, controls = ""} = aidFor(problem, (text) => (field.value = text));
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
      html`<div class="row">${board.element}<form onsubmit=${submit}>
        ${controls}
        <label class="answer"><span>${problem.kind === "rank" ? "Your answer" : "Or type your answer"} (${prose(problem.format)})</span>${field}</label>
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

export function randomSeed(): number {
  return 1 + Math.floor(Math.random() * 999_999);
}

export function readSeed(text: string | null): number | undefined {
  return /^\d{1,9}$/.test(text ?? "") ? Number(text) : undefined;
}

export function solutionList({solution}: Exercise): HTMLElement {
  return html`<ol class="solution">${solution.map((step) => html`<li>${prose(step)}</li>`)}</ol>`;
}
