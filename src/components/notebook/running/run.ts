import {withWarnings} from "../../../../lib/support/warnings.js";
import type {Memory} from "../../ui/memory.js";
import {nextTask} from "../../ui/timing.js";
import {showValue} from "../../views/value.js";
import type {Output} from "../output.js";
import type {Compiled} from "./compile.js";
import type {Setback} from "./explain.js";
import {Guard, HOOKS, type OnSite} from "./guard.js";
import {type Input, valuesOf} from "./input-values.js";
import {cellConsole} from "./log.js";
import type {Program} from "./program.js";
import type {Scheduler} from "./scheduler.js";

/** What a run needs from its cell, and where it sends its results. */
export interface RunnableCell {
  readonly memory: Memory;
  /** The factor by which the reader has extended this cell's time limit. */
  readonly patience: number;
  readonly output: Output;
  /** Called as a run begins. It returns a function that receives the value of each site that a figure can rewrite. */
  trace(compiled: Compiled): OnSite;
  succeed(nodes: Node[], declared: Record<string, unknown>): void;
  fail(setback: Setback): void;
}

/** These names are given to each run directly, and not through the runtime. */
export const LOCALS = ["display", "view", "console", "__result", ...HOOKS];
const MOST_DISPLAYS = 200;
/** If a run takes longer than this, its output is put on the page in a separate task, so that neither task is long. */
const BRIEF_MS = 4;

interface Run {
  compiled: Compiled;
  program: Program;
  scheduler: Scheduler;
  /** Resolves when a newer run replaces this one. */
  invalidation: Promise<void>;
  /** The values of the names that the cell takes from the library and from other cells. */
  scope: Record<string, unknown>;
}

/** Runs a cell once, sends what it displays to `cell`, and resolves to the values that it declares. */
export async function runCell(
  cell: RunnableCell,
  {compiled, program, scheduler, invalidation, scope}: Run
): Promise<unknown> {
  let stale = false;
  void invalidation.then(() => (stale = true));
  const withConsole = await program.load();
  await scheduler.wait(cell);
  if (stale) return undefined;
  cell.output.begin();
  const began = performance.now();
  const warn = (message: string): void => void (stale || cell.output.warn(message));
  const guard = new Guard(cell.patience, warn);
  void invalidation.then(() => guard.abandon());

  let nodes: Node[] | undefined = [];
  const shown: unknown[] = [];
  const display = <V>(value: V): V => {
    if (nodes && shown.push(value) > MOST_DISPLAYS)
      throw new Error(`Stopped after ${MOST_DISPLAYS} displays. Is this an endless loop? Your text is unchanged.`);
    if (nodes) nodes.push(showValue(value));
    // Code can display something after its run has ended, for example from a timer.
    else if (!stale) cell.output.element.append(showValue(value));
    return value;
  };
  const result: {value?: unknown} = {};
  const locals: Record<string, unknown> = {
    ...scope,
    display,
    view: (input: Input) => valuesOf(display(input)),
    console: cellConsole((line) => stale || cell.output.log(line)),
    ...guard.hooks(cell.trace(compiled)),
    __result: result
  };
  try {
    const body = withConsole(locals.console);
    const returned = await cell.memory.during(() =>
      withWarnings(warn, () => body(...compiled.inputs.map((input) => locals[input])))
    );
    const exports = (compiled.expression ? {} : (returned ?? {})) as Record<string, unknown>;
    const declared = compiled.outputs.map((output) => exports[output]);
    // A cell shows its last expression. If it has none and has displayed nothing, it shows the last thing that it
    // declares.
    const closing = compiled.expression ? returned : await result.value;
    const value = closing !== undefined || shown.length > 0 ? closing : declared.at(-1);
    if (typeof closing === "function") display("This is a function. To call it, put ( ) after its name.");
    else if (value !== undefined && typeof value !== "function" && !shown.includes(value)) display(value);
    if (performance.now() - began > BRIEF_MS) await nextTask();
    if (!stale) cell.succeed(nodes, exports);
    return exports;
  } finally {
    nodes = undefined;
    guard.finish();
  }
}
