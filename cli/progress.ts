import type {Progress} from "../lib/index.js";

/** Quick answers should not flash a line of progress. */
const QUIET_MS = 500;
const CLEAR_LINE = "\r\u001b[K";

/** One line on standard error that is rewritten in place. Where that is no terminal, `show` is undefined. */
export function progressLine(): {show?: (progress: Progress) => void; clear(): void} {
  let shown = false;
  const show = ({stage, elapsed}: Progress): void => {
    if (elapsed < QUIET_MS) return;
    shown = true;
    process.stderr.write(`${CLEAR_LINE}${stage}… ${(elapsed / 1000).toFixed(1)} s`);
  };
  return {show: process.stderr.isTTY ? show : undefined, clear: () => void (shown && process.stderr.write(CLEAR_LINE))};
}
