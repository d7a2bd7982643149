import type {Exercise} from "../../../lib/index.js";
import type {AnyKind} from "../../../lib/exercises/exercise.js";
import {html, textField} from "../ui/dom.js";
import {prose} from "../ui/prose.js";
import {aidFor} from "./answer-aids.js";
import type {AnswerRecords, Asked, KeptAnswer} from "./kept-answers.js";

/** Shows a problem's picture and the controls for answering it, and saves the answer whenever it changes. */
export class AnswerBox {
  /** The element that holds the problem's picture. */
  readonly picture = html`<div></div>`;
  readonly controls = html`<div class="answer-box"></div>`;
  /** Called when the reader changes the answer, or replaces it by a saved one. */
  onChange: (() => void) | undefined;
  kept!: KeptAnswer;
  private readonly offers = html`<div class="offers"></div>`;

  constructor(
    private readonly problem: Exercise<AnyKind>,
    private readonly asked: Asked,
    private readonly records: AnswerRecords
  ) {
    this.show();
    const listening = new AbortController();
    const refresh = (): void => (this.controls.isConnected ? this.showOffers() : listening.abort());
    addEventListener("storage", refresh, {signal: listening.signal});
  }

  save(change: Partial<KeptAnswer>): void {
    this.kept = {...this.kept, ...change};
    this.records.save(this.kept);
    this.onChange?.();
  }

  private show(): void {
    const {problem} = this;
    this.kept = this.records.resume(this.asked);
    const field = problem.multiline
      ? html<HTMLTextAreaElement>`<textarea rows="3" spellcheck="false" autocapitalize="off"></textarea>`
      : textField("", 24);
    field.value = this.kept.answer;
    const keep = (): void =>
      void (field.value !== this.kept.answer && this.save({answer: field.value, checked: false}));
    field.addEventListener("input", keep);
    const write = (text: string): void => {
      field.value = text;
      keep();
    };
    const {board, controls = ""} = aidFor(problem, write, this.kept.answer);
    const label = problem.kind === "rank" || !controls ? "Your answer" : "Or type your answer";
    this.picture.replaceChildren(board.element);
    this.controls.replaceChildren(
      controls,
      html`<label class="answer"><span>${label} (${prose(problem.format)})</span>${field}</label>`,
      this.offers
    );
    this.showOffers();
  }

  private showOffers(): void {
    const use = (): void => {
      this.show();
      this.onChange?.();
    };
    this.offers.replaceChildren(...this.records.offers(this.kept, use), ...this.records.outdated(this.asked));
  }
}
