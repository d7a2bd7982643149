import {afterPaint, nextTask} from "../../ui/timing.js";

/** Starts each cell's run in a task of its own, so that a page of cells never blocks input for long. */
export class Scheduler {
  /** The cell whose figure is being edited. It runs before any other, and is painted before the rest begin. */
  urgent: object | undefined;
  private readonly waiting: {owner: object; begin(): void}[] = [];
  private serving = false;

  wait(owner: object): Promise<void> {
    return new Promise((begin) => {
      this.waiting.push({owner, begin});
      if (!this.serving) void this.serve();
    });
  }

  private async serve(): Promise<void> {
    this.serving = true;
    while (this.waiting.length > 0) {
      await nextTask();
      const urgent = this.waiting.findIndex((job) => job.owner === this.urgent);
      const [{owner, begin}] = this.waiting.splice(Math.max(0, urgent), 1);
      begin();
      if (owner === this.urgent) await afterPaint();
    }
    this.serving = false;
  }
}
