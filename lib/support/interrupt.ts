/**
 * The one way to interrupt the library. Every loop that can run long calls `checkpoint`, which now and then asks each
 * watcher whether to go on. A watcher says no by throwing. Whatever is cached must be whole at every checkpoint.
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

/** `subject` is the graph that is being worked on, if that is known. */
export type Watcher = (stage: string, subject: object | undefined) => void;

/** The watchers are asked after this many light steps, since reading the clock costs about as much as one. */
const STRIDE = 32;
const REPORT_MS = 100;

const watchers = new Set<Watcher>();
let current: {stage: string; subject?: object} = {stage: "Computing"};
let countdown = STRIDE;
let asking = false;

/** A light step, such as a division. */
export function checkpoint(): void {
  if (--countdown <= 0) heavyCheckpoint();
}

/** A step that may take as long as all those before it, such as a squaring, or a pass over the whole graph. */
export function heavyCheckpoint(): void {
  countdown = STRIDE;
  if (watchers.size === 0 || asking) return;
  // A watcher may use the library too.
  asking = true;
  try {
    for (const watcher of watchers) watcher(current.stage, current.subject);
  } finally {
    asking = false;
  }
}

/** Names a part of the work, for the watchers. */
export function stage<Result>(name: string, subject: object | undefined, work: () => Result): Result {
  const outer = current;
  current = {stage: name, subject};
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** Returns a function that ends the watch. */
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
