/** Stops a long task: code that keeps the page from painting or taking input. Cells and the library share one timer for each task. */
import {Interrupted, watch} from "../../../lib/support/interrupt.js";
import {nextTask} from "./timing.js";
import {toast} from "./toast.js";

/** How long one task may block the page, unless the reader has allowed more. */
export const TASK_LIMIT_MS = 2_000;

export class Stopped extends Interrupted {
  /** `subject` is the graph that the library was working on, and `cellLine` is the line that the cell's own code had reached. */
  constructor(
    message: string,
    readonly details: {subject?: object; cellLine?: number} = {}
  ) {
    super(message);
  }
}

let task: {start: number; limit: number} | undefined;

/** Returns the current task's limit in seconds, if it has run past that. A higher `limit` applies to the rest of the task. */
export function overrun(limit = TASK_LIMIT_MS): number | undefined {
  const now = Date.now();
  if (!task) {
    task = {start: now, limit};
    void nextTask().then(() => (task = undefined));
  }
  task.limit = Math.max(task.limit, limit);
  return now - task.start > task.limit ? task.limit / 1000 : undefined;
}

/** Applies the time limit to every later call of the library, whether it comes from a cell or from a figure's button. */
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
