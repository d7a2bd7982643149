import type {Verdict} from "../../../lib/exercises/problem.js";
import type {Graph} from "../../../lib/graph/graph.js";
import type {Answer, PosedQuestion} from "../models/steps/walkthrough.js";
import {button, html, note, verdict} from "../ui/dom.js";
import {latest} from "../ui/latest.js";
import {prose} from "../ui/prose.js";
import {columnsInput, groupsInput, slotsInput} from "./answers.js";
import {pictureView} from "./picture.js";

interface Replies {
  check(answer: Answer): Verdict | Promise<Verdict>;
  /** Called with the verdict after a correct answer, or with undefined if the reader asks to be shown. */
  done(outcome: Verdict | undefined): void;
}

/** Shows a step's question, with an input for the answer and feedback on a wrong one. */
export function questionView(
  question: PosedQuestion,
  subject: Graph<unknown> | undefined,
  {check, done}: Replies
): HTMLElement {
  const {input, prompt, drawing} = question;
  // When the answer is given by tapping the board, the board is not told its graph, so that a tap does not open the
  // graph editor.
  const {board, parts} = pictureView(question, input === "groups" ? undefined : subject);
  const isSingle = input === "number" || input === "polynomial";
  let answer: Answer = input === "groups" ? drawing.names.map((_, v) => [String(v)]) : isSingle ? [[""]] : [];
  const field =
    input === "groups"
      ? groupsInput(board, (groups) => (answer = groups.map((group) => group.map(String))))
      : isSingle
        ? slotsInput(["Your answer"], (values) => (answer = [values]), [], input === "number" ? 2 : 18)
        : columnsInput(board, input === "vectors", (vectors) => (answer = vectors));
  const feedback = html`<div class="feedback" aria-live="polite"></div>`;
  const judge = latest(
    feedback,
    () => check(answer),
    (outcome) => {
      if (outcome.correct) done(outcome);
      return feedbackOn(outcome);
    }
  );
  const submit = (event: Event): void => {
    event.preventDefault();
    judge();
  };
  return html`<div class="question">
    <div class="step-text"><b>Your turn.</b> ${prose(prompt)}</div>
    <div class="row">${parts}<form onsubmit=${submit}>${field}<div class="controls"><button class="primary">Check</button>${button("Show me", () => done(undefined))}</div>${feedback}</form></div>
  </div>`;
}

export function feedbackOn({correct, reason, unreadable}: Verdict): HTMLElement {
  return unreadable
    ? note(reason)
    : verdict(correct, html`<b>${correct ? "Correct." : "Not yet."}</b>`, " ", ...prose(reason));
}
