import type {Verdict} from "../../../lib/exercises/problem.js";
import type {Graph} from "../../../lib/graph/graph.js";
import type {Answer, Frame} from "../models/steps/walkthrough.js";
import {button, element, html, setIdle} from "../ui/dom.js";
import {latest} from "../ui/latest.js";
import {prose} from "../ui/prose.js";
import {pictureView} from "./picture.js";
import {feedbackOn, questionView} from "./question.js";

/** Where a stepper gets its steps: a walkthrough on the page, or one in a worker. */
export interface StepSource {
  frame(step: number): Frame | Promise<Frame>;
  check(step: number, question: number, answer: Answer): Verdict | Promise<Verdict>;
}

interface StepperOptions {
  /** The reader's current step, and whether questions are asked. The stepper changes this object in place. */
  place: {step: number; yourTurn: boolean};
  /** The graph that is worked on. If it is given, a lesson can offer to edit it. */
  subject?: Graph<unknown>;
  /** More controls for the bar. */
  extras?: Node[];
  onStep?(step: number): void;
}

const printers = new WeakMap<Element, () => void>();

/** Steps through an algorithm or a proof. In "your turn" mode each step first asks the reader for what it is about to show. */
export function stepper(source: StepSource, {place, subject, extras = [], onStep}: StepperOptions): HTMLElement {
  let count = Infinity;
  /** How many of this step's questions are done, and the verdict on the last one if the reader answered it. */
  let progress: {asked: number; outcome?: Verdict} = {asked: 0};
  const status = html`<div class="step-title" aria-live="polite" tabindex="-1"></div>`;
  const body = html`<div class="step-body"></div>`;

  const render = (frame: Frame): Node => {
    count = frame.count;
    place.step = Math.min(place.step, count - 1);
    const {asked, outcome} = progress;
    const question = place.yourTurn ? frame.questions[asked] : undefined;
    // The title is hidden while a question is open, since it may give the answer away.
    status.replaceChildren(...prose(`Step ${place.step + 1} of ${count}${question ? "" : `: ${frame.title}`}`));
    setIdle(back, place.step === 0);
    setIdle(forward, place.step === count - 1);
    const praise = outcome ? feedbackOn(outcome) : "";
    if (!question) return html`<div>${praise}${frameView(frame, subject)}</div>`;
    const done = (verdict: Verdict | undefined): void => {
      progress = {asked: asked + 1, outcome: verdict};
      update();
      status.focus({preventScroll: true});
    };
    return html`<div>${praise}${questionView(question, subject, {check: (answer) => source.check(place.step, asked, answer), done})}</div>`;
  };
  const update = latest(body, () => source.frame(place.step), render);
  const go = (to: number): void => {
    if (to < 0 || to >= count) return;
    [place.step, progress] = [to, {asked: 0}];
    onStep?.(to);
    update();
  };
  const back = button("‹ Back", () => go(place.step - 1));
  const forward = button("Next ›", () => go(place.step + 1), "primary");
  [back.dataset.step, forward.dataset.step] = ["-1", "1"];
  const mode = html<HTMLInputElement>`<input type="checkbox" checked=${place.yourTurn}>`;
  mode.addEventListener("change", () => {
    place.yourTurn = mode.checked;
    go(place.step);
  });
  update();

  const pages = html`<div class="all-steps"></div>`;
  const element = html`<div class="stepper">
    <div class="step-bar controls">${back}${forward}<label class="field">${mode}<span>Your turn</span></label>${extras}</div>${status}${body}${pages}
  </div>`;
  printers.set(element, () => {
    const frames = Array.from({length: count === Infinity ? 0 : count}, (_, step) => source.frame(step));
    // Printing cannot wait for a worker, so the playground prints only the step that it is showing.
    if (frames.some((frame) => frame instanceof Promise)) return;
    pages.replaceChildren(
      ...(frames as Frame[]).map(
        (frame, step) =>
          html`<div><div class="step-title">${prose(`Step ${step + 1} of ${count}: ${frame.title}`)}</div>${frameView(frame, undefined)}</div>`
      )
    );
  });
  return element;
}

/** Writes out every step of every stepper while the page is printed, and clears them afterwards. */
export function setPrinting(printing: boolean): void {
  for (const element of document.querySelectorAll(".stepper")) {
    if (printing) printers.get(element)?.();
    else element.querySelector(".all-steps")!.replaceChildren();
  }
}

function frameView(frame: Frame, subject: Graph<unknown> | undefined): HTMLElement {
  return html`<div>
    <div class="step-text">${frame.lines.map((line) => element("div", ...prose(line)))}</div>
    <div class="row">${pictureView(frame, subject).parts}</div>
  </div>`;
}
