/** A task is a stretch of work in which the page has had no turn. Cells and the library both ask whether theirs is too long. */
import {Interrupted, watch} from "../../../lib/support/interrupt.js";
import {nextTask} from "./timing.js";
import {toast} from "./toast.js";

/** How long work may hold the page, unless the reader has allowed it more. */
export const TASK_LIMIT_MS = 2_000;

export class Stopped extends Interrupted {
  /** `subject` is the graph that the library was working on, and `cellLine` where a cell's own code was. */
  constructor(
    message: string,
    readonly details: {subject?: object; cellLine?: number} = {}
  ) {
    super(message);
  }
}

let task: {start: number; limit: number} | undefined;

/** The task's limit in seconds, if it has gone past that. Asking with a higher `limit` allows this whole task that long. */
export function overrun(limit = TASK_LIMIT_MS): number | undefined {
  const now = Date.now();
  if (!task) {
    task = {start: now, limit};
    void nextTask().then(() => (task = undefined));
  }
  task.limit = Math.max(task.limit, limit);
  return now - task.start > task.limit ? task.limit / 1000 : undefined;
}

/** From now on no call of the library can freeze the page, whether a cell made it or a figure's button. */
export function watchLibrary(): void {
  watch((stage, subject) => {
    const seconds = overrun();
    if (seconds) throw new Stopped(`Stopped after ${seconds} seconds, while ${stage.toLowerCase()}.`, {subject});
  });
  addEventListener("error", (event) => {
    if (!(event.error instanceof Stopped)) return;
    event.preventDefault();
    toast(`${event.error.message} The playground can work for longer.`);
  });
}
