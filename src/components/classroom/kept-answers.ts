import {readSeed} from "../models/problem-set.js";
import {NOT_KEPT} from "../storage/local.js";
import {Records, type Saved} from "../storage/records.js";
import {notice} from "../ui/notices.js";
import {offerUndo, toast} from "../ui/toast.js";

/** Identifies the problem that an answer belongs to. */
export interface Asked {
  /** The exercise's id on its page. */
  exercise: string;
  /** The exercise's options, as the author wrote them. */
  setting: string;
  seed: number;
}

/** An answer as it is saved in the browser, in format version 1. */
export interface KeptAnswer extends Asked {
  answer: string;
  /** True if this answer has been checked since it was last changed, so that its verdict is shown again on the next visit. */
  checked: boolean;
  /** True once any answer to this problem has been correct. */
  solved: boolean;
}

const idOf = ({exercise, setting, seed}: Asked): string => JSON.stringify([exercise, setting, seed]);

/** The reader's saved answers to this page's exercises. */
export class AnswerRecords extends Records<KeptAnswer> {
  private warned = false;

  constructor() {
    const isValid = ({exercise, setting, seed, answer}: KeptAnswer): boolean =>
      [exercise, setting, answer].every((text) => typeof text === "string") && readSeed(String(seed)) === seed;
    super({kind: "answer", version: 1, idOf, isValid});
  }

  override save(answer: KeptAnswer): boolean {
    const kept = super.save(answer);
    if (!kept && !this.warned) toast(`Your answers are ${NOT_KEPT}.`);
    this.warned ||= !kept;
    return kept;
  }

  /** Every saved answer to an exercise with its current options, whatever the seed, oldest first. */
  answersTo({exercise, setting}: Omit<Asked, "seed">): Saved<KeptAnswer>[] {
    return this.all().filter((saved) => saved.exercise === exercise && saved.setting === setting);
  }

  /** Returns the newest saved answer to this problem, or a blank one. This tab's next save replaces it. */
  resume(asked: Asked): KeptAnswer {
    const newest = this.answersTo(asked).findLast(({seed}) => seed === asked.seed);
    if (newest) this.adopt(newest);
    return newest ?? {...asked, answer: "", checked: false, solved: false};
  }

  /** Returns a notice for each different answer that another tab has saved for this problem. `use` is called if the reader takes one. */
  offers(mine: KeptAnswer, use: () => void): HTMLElement[] {
    const rivals = this.others().filter(
      (saved) => idOf(saved) === idOf(mine) && ![mine.answer, ""].includes(saved.answer)
    );
    return rivals.map((saved) => {
      const take = (answer: KeptAnswer): void => {
        this.save({...answer, solved: answer.solved || mine.solved});
        use();
      };
      return notice("You have another saved answer here, from a different tab or visit:", [saved.answer], {
        "Use that answer": () => {
          this.adopt(saved);
          take(saved);
          offerUndo("The other answer is in the box.", () => take(mine));
        },
        "Discard it": () => this.discard(saved)
      });
    });
  }

  /** Returns a notice for each answer that was given before the author changed this exercise. */
  outdated({exercise, setting}: Asked): HTMLElement[] {
    return this.all()
      .filter((saved) => saved.exercise === exercise && saved.setting !== setting && saved.answer !== "")
      .map((saved) =>
        notice("The author has changed this exercise since you gave this answer:", [saved.answer], {
          "Discard it": () => this.discard(saved)
        })
      );
  }
}
