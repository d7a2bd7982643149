import {nextTask} from "../common/dom.js";
import type {CellError} from "./compile.js";

/** How long cells may hold the page without letting it breathe. */
const BLOCKING_MS = 2_000;
/** How long a cell that awaits inside a loop may go on. */
const TOTAL_MS = 5_000;

let burstStart: number | undefined;

/** Watches one run of a cell. Compiled code calls `tick` in every loop and function. */
export class Guard {
  private readonly start = Date.now();
  private state: "running" | "finished" | "abandoned" = "running";

  readonly tick = (line: number): void => {
    const now = Date.now();
    if (burstStart === undefined) {
      burstStart = now;
      void nextTask().then(() => (burstStart = undefined));
    }
    // It keeps throwing until the page has had a turn, so a try…catch in the loop cannot swallow it.
    if (now - burstStart > BLOCKING_MS) throw stopped(BLOCKING_MS, line);
    if (this.state === "abandoned" || (this.state === "running" && now - this.start > TOTAL_MS))
      throw stopped(TOTAL_MS, line);
  };

  finish(): void {
    if (this.state === "running") this.state = "finished";
  }

  abandon(): void {
    if (this.state === "running") this.state = "abandoned";
  }
}

function stopped(limit: number, cellLine: number): CellError {
  return Object.assign(
    new Error(`Stopped after ${limit / 1000} seconds. Is this an endless loop? Your text is unchanged.`),
    {cellLine}
  );
}
