import {runInNewContext} from "node:vm";
import {Interrupted, type Limit, interruptible} from "../lib/index.js";

const GRACE_MS = 500;
/** The largest timeout that Node's `vm` module accepts. */
const MOST_MS = 2 ** 31 - 1;

/**
 * Like `interruptible`, but also stops work that reaches no checkpoint, such as another package's parser. Node's `vm`
 * module ends such work shortly after the time limit.
 */
export function withinLimit<Result>(work: () => Result, limit: Limit): Result {
  const {timeout} = limit;
  const run = (): Result => interruptible(work, limit);
  if (timeout === undefined) return run();
  try {
    return runInNewContext(
      "run()",
      {run},
      {timeout: Math.min(Math.ceil(timeout) + GRACE_MS, MOST_MS), displayErrors: false}
    );
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new Interrupted(`stopped at the time limit of ${timeout / 1000} s`);
  }
}
