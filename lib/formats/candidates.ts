import type {Name} from "../graph/names.js";
import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {quote} from "../support/words.js";
import type {Draft} from "./draft.js";
import {cleanLabel} from "./labels.js";

const MOST_TEXTS = 10_000;

/**
 * Collects edges that have several fields which could be the label, such as "label" and "weight". The field is chosen
 * once all the edges have been seen.
 */
export class Candidates {
  private readonly columns = new Map<string, (string | undefined)[]>();
  /** Interns the texts, since a large file repeats a few labels millions of times. */
  private readonly texts = new Map<string, string>();
  /** The index in the draft of the first of these edges. The others follow it in order. */
  private first = 0;
  count = 0;

  constructor(private readonly draft: Draft) {}

  edge(u: Name, v: Name, line: number): void {
    this.first = this.draft.unlabelled(u, v, line) - this.count++;
  }

  /** Records a field of the latest edge as a possible label. */
  offer(field: string, text: string): void {
    if (text === "") return;
    let column = this.columns.get(field);
    if (!column) this.columns.set(field, (column = []));
    const known = this.texts.get(text);
    if (known === undefined && this.texts.size < MOST_TEXTS) this.texts.set(text, text);
    column[this.count - 1] = known ?? text;
  }

  /**
   * Chooses the field, and labels the edges. `hasPoint` is given all the labels, and says whether a "." in them is
   * certainly a decimal point.
   */
  finish(hasPoint: (labels: readonly (string | undefined)[]) => boolean = () => true): void {
    const {draft} = this;
    const labels = this.columns.get(this.choose()) ?? [];
    const point = hasPoint(labels);
    for (let k = 0; k < this.count; k++) {
      checkpoint();
      const text = labels[k] ?? "";
      const hasComma = text.includes(",") && /^-?[\d,.]*$/.test(text);
      draft.label(this.first + k, cleanLabel(text, draft.lines[this.first + k], point && !hasComma));
    }
  }

  /**
   * Chooses the field that holds the labels. Gephi saves both Label and Weight, and the unused one is empty, holds
   * words, or is 1 throughout. If two fields hold different numbers the file is refused, since only its author knows
   * which is meant.
   */
  private choose(): string {
    const {columns, draft} = this;
    let names = [...columns.keys()];
    const prefer = (test: (text: string) => boolean, otherwise: string): void => {
      const kept = names.length < 2 ? names : names.filter((name) => columns.get(name)!.some((text) => test(text!)));
      if (kept.length === 0) return;
      for (const name of names.filter((other) => !kept.includes(other)))
        draft.notes.skip(draft.lines[this.first], `the field ${quote(name)}, which ${otherwise}`);
      names = kept;
    };
    const letters = new RegExp([...draft.variables(), "[xXiIeE]"].join("|"), "g");
    prefer((text) => !/\p{L}/u.test(text.replace(letters, "")), "holds words");
    prefer((text) => !/^1([.,]0*)?$/.test(text), "is 1 throughout");
    const plain = (name: string, k: number): string => (columns.get(name)![k] ?? "").replace(/[.,]0*$/, "");
    for (const other of names.slice(1)) {
      let k = 0;
      while (k < this.count && plain(other, k) === plain(names[0], k)) k++;
      if (k === this.count) continue;
      throw new SplineError(
        `both ${quote(names[0])} and ${quote(other)} could be the label, and they differ; remove one`,
        draft.lines[this.first + k]
      );
    }
    return names[0];
  }
}
