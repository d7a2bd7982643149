import {readSeed} from "../models/problem-set.js";
import {NOT_KEPT} from "../storage/local.js";
import {Records, type Saved} from "../storage/records.js";
import {notice} from "../ui/notices.js";
import {offerUndo, toast} from "../ui/toast.js";

/** Which problem an answer is to. */
export interface Asked {
  /** The exercise's id on its page. */
  exercise: string;
  /** Its options as the author wrote them. */
  setting: string;
  seed: number;
}

/** Version 1 of a kept answer. */
export interface KeptAnswer extends Asked {
  answer: string;
  /** It has been checked as it stands, so its verdict is shown again. */
  checked: boolean;
  /** Some answer to this problem has been right. */
  solved: boolean;
}

const idOf = ({exercise, setting, seed}: Asked): string => JSON.stringify([exercise, setting, seed]);

/** The answers on this page. */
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

  /** Every answer to an exercise as it is now set, whatever the seed, oldest first. */
  answersTo({exercise, setting}: Omit<Asked, "seed">): Saved<KeptAnswer>[] {
    return this.all().filter((saved) => saved.exercise === exercise && saved.setting === setting);
  }

  /** Goes on from the newest answer to this problem, or from none. */
  resume(asked: Asked): KeptAnswer {
    const newest = this.answersTo(asked).findLast(({seed}) => seed === asked.seed);
    if (newest) this.adopt(newest);
    return newest ?? {...asked, answer: "", checked: false, solved: false};
  }

  /** Notices of what other tabs have answered in place of `mine`. `use` is called once one of those has been saved as this tab's. */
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

  /** Notices of answers to the problem that stood here before the author changed it. */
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
