/**
 * Lets long computations be interrupted. Every loop that can run long calls `checkpoint`, which now and then calls each
 * registered watcher. A watcher stops the work by throwing. The same objects may be used again afterwards, so every
 * cache must be in a consistent state at every checkpoint.
 */
import {SplineError} from "./errors.js";
import {quote} from "./words.js";

/** Work was stopped before it finished. Graphs and their splines stay usable, and the same call can be made again. */
export class Interrupted extends Error {
  override name = "Interrupted";
}

export interface Progress {
  /** What the library is doing, such as "Finding coprime factors". */
  stage: string;
  /** Milliseconds since the work began. */
  elapsed: number;
}

export interface Limit {
  /** In milliseconds. */
  timeout?: number;
  /** Called up to ten times a second. It stops the work by throwing. */
  onProgress?: (progress: Progress) => void;
}

/**
 * A function that is called at checkpoints, and may throw to stop the work. `subject` is the graph being worked on, if
 * known.
 */
type Watcher = (stage: string, subject: object | undefined) => void;

/**
 * The watchers are called only once in this many checkpoints, since reading the clock costs about as much as a cheap
 * step.
 */
const STRIDE = 32;
const REPORT_MS = 100;

const watchers = new Set<Watcher>();
let current: {stage: string; subject?: object} = {stage: "Computing"};
let countdown = STRIDE;
let asking = false;

/** Call this at each cheap step of a loop, such as a division. */
export function checkpoint(): void {
  if (--countdown <= 0) heavyCheckpoint();
}

/**
 * Call this at a step that may be slow by itself, such as a squaring or a pass over the whole graph. It always calls
 * the watchers.
 */
export function heavyCheckpoint(): void {
  countdown = STRIDE;
  if (watchers.size === 0 || asking) return;
  // A watcher may call the library, whose checkpoints must not call the watcher again.
  asking = true;
  try {
    for (const watcher of watchers) watcher(current.stage, current.subject);
  } finally {
    asking = false;
  }
}

/** Runs `work` under a name, such as "Finding generators", that watchers can show as progress. */
export function stage<Result>(name: string, subject: object | undefined, work: () => Result): Result {
  const outer = current;
  current = {stage: name, subject};
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** Registers a watcher, and returns a function that removes it. */
export function watch(watcher: Watcher): () => void {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

/** Runs synchronous `work`. Once `timeout` has passed, the library call that it is in throws `Interrupted`. */
export function interruptible<Result>(work: () => Result, {timeout = Infinity, onProgress}: Limit = {}): Result {
  if (typeof timeout !== "number" || !(timeout > 0))
    throw new SplineError(`timeout must be a positive number of milliseconds, not ${quote(timeout)}`);
  if (timeout === Infinity && !onProgress) return work();
  const start = Date.now();
  let reported = 0;
  const unwatch = watch((stage) => {
    const elapsed = Date.now() - start;
    if (elapsed > timeout)
      throw new Interrupted(
        `stopped at the time limit of ${timeout / 1000} s, while ${stage[0].toLowerCase() + stage.slice(1)}`
      );
    if (elapsed - reported < REPORT_MS) return;
    reported = elapsed;
    onProgress?.({stage, elapsed});
  });
  try {
    return work();
  } finally {
    unwatch();
  }
}
