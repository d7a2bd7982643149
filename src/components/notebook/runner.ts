import {type Module, Runtime, RuntimeError, type Variable} from "@observablehq/runtime";
import {SplineError} from "../../../lib/errors.js";
import {nextTask} from "../common/dom.js";
import {showValue} from "../views/value.js";
import type {CellError, Compiled} from "./compile.js";
import {Guard} from "./guard.js";
import {builtins} from "./scope.js";

/** Where a cell's runs end up. */
export interface Outlet {
  succeed(nodes: Node[], declared: unknown[]): void;
  /** For what is displayed after the run has ended, as from a timer. */
  append(node: Node): void;
  /** `upstream` says that the fault lies in a cell that this one uses. */
  fail(error: CellError, upstream: boolean): void;
}

/** These are given to each run directly, and not through the runtime. */
const LOCALS = ["display", "view", "__tick", "__result"];
const MOST_DISPLAYS = 200;

/** The reactive graph of a page's cells, on Observable's runtime. */
export class Runner {
  private readonly module: Module = new Runtime(builtins).module();
  private readonly variables = new Map<Outlet, Variable[]>();
  private readonly busy = new Set<Outlet>();
  private turn: Promise<void> = Promise.resolve();
  private count = 0;

  /** `onBusy` hears when the first cell starts and when the last has settled. */
  constructor(private readonly onBusy: (busy: boolean) => void) {
    // A library error can lie many calls below the cell's own line.
    (Error as {stackTraceLimit?: number}).stackTraceLimit = 60;
  }

  define(outlet: Outlet, compiled: Compiled): void {
    this.setBusy(outlet, true);
    for (const variable of this.variables.get(outlet) ?? []) variable.delete();
    const name = `cell-${++this.count}`;
    const inputs = compiled.inputs.filter((input) => !LOCALS.includes(input));
    const current = (): boolean => this.variables.get(outlet) === variables;
    const cell = this.module.variable({
      pending: () => current() && this.setBusy(outlet, true),
      fulfilled: () => current() && this.setBusy(outlet, false),
      rejected: (error) => {
        if (!current()) return;
        outlet.fail(...explain(error, compiled, name));
        this.setBusy(outlet, false);
      }
    });
    const variables = [
      cell.define(name, ["invalidation", ...inputs], (invalidation: Promise<void>, ...values: unknown[]) =>
        // The runtime waits for a run before it starts the next, so one that never ends must give way.
        Promise.race([
          invalidation,
          this.run(
            outlet,
            compiled,
            name,
            invalidation,
            Object.fromEntries(inputs.map((input, k) => [input, values[k]]))
          )
        ])
      ),
      ...compiled.outputs.map((output) => {
        const rejected = (error: unknown): void => {
          if (
            !current() ||
            !(error instanceof RuntimeError) ||
            error.input !== undefined ||
            !error.message.endsWith("more than once")
          )
            return;
          outlet.fail(new Error(`Two cells on this page define ${output}. Give one of them another name.`), false);
          // The cell must be shown again once the other one gives the name up.
          clashed = true;
        };
        let clashed = false;
        const fulfilled = (): void => void (clashed && current() && this.define(outlet, compiled));
        return this.module
          .variable({rejected, fulfilled})
          .define(output, [name], (exports?: Record<string, unknown>) => exports?.[output]);
      })
    ];
    this.variables.set(outlet, variables);
  }

  remove(outlet: Outlet): void {
    for (const variable of this.variables.get(outlet) ?? []) variable.delete();
    this.variables.delete(outlet);
    this.setBusy(outlet, false);
  }

  private async run(
    outlet: Outlet,
    compiled: Compiled,
    name: string,
    invalidation: Promise<void>,
    scope: Record<string, unknown>
  ): Promise<unknown> {
    let stale = false;
    void invalidation.then(() => (stale = true));
    // Each cell gets a task of its own, so that a page of cells never blocks input for long.
    await (this.turn = this.turn.then(nextTask));
    if (stale) return undefined;
    const guard = new Guard();
    void invalidation.then(() => guard.abandon());

    let nodes: Node[] | undefined = [];
    const shown: unknown[] = [];
    const display = <V>(value: V): V => {
      if (nodes && shown.push(value) > MOST_DISPLAYS)
        throw new Error(`Stopped after ${MOST_DISPLAYS} displays. Is this an endless loop? Your text is unchanged.`);
      if (nodes) nodes.push(showValue(value));
      else if (!stale) outlet.append(showValue(value));
      return value;
    };
    const result: {value?: unknown} = {};
    const locals: Record<string, unknown> = {
      ...scope,
      display,
      view: (input: Input) => valuesOf(display(input)),
      __tick: guard.tick,
      __result: result
    };
    try {
      const body = (0, eval)(`"use strict";(${compiled.body})\n//# sourceURL=${name}`) as (
        ...values: unknown[]
      ) => unknown;
      const returned = await body(...compiled.inputs.map((input) => locals[input]));
      const exports = (compiled.expression ? {} : (returned ?? {})) as Record<string, unknown>;
      const declared = compiled.outputs.map((output) => exports[output]);
      // A cell shows its closing expression; or, if it would otherwise show nothing, the last thing that it declares.
      const closing = compiled.expression ? returned : await result.value;
      const value = closing !== undefined || shown.length > 0 ? closing : declared.at(-1);
      if (typeof closing === "function") display("This is a function. To call it, put ( ) after its name.");
      else if (value !== undefined && typeof value !== "function" && !shown.includes(value)) display(value);
      if (!stale) outlet.succeed(nodes, declared);
      return exports;
    } finally {
      nodes = undefined;
      guard.finish();
    }
  }

  private setBusy(outlet: Outlet, busy: boolean): void {
    const wasBusy = this.busy.size > 0;
    if (busy) this.busy.add(outlet);
    else this.busy.delete(outlet);
    const isBusy = this.busy.size > 0;
    if (isBusy !== wasBusy) this.onBusy(isBusy);
  }
}

type Input = EventTarget & {value: unknown};

/** An input's values as they change. The runtime reruns the cells that use a variable holding this. */
function valuesOf(input: Input): AsyncIterator<unknown> {
  let changed = true;
  let wake: (() => void) | undefined;
  const listener = (): void => {
    changed = true;
    wake?.();
  };
  input.addEventListener("input", listener);
  return {
    async next() {
      if (!changed) await new Promise<void>((resolve) => (wake = resolve));
      changed = false;
      return {done: false, value: input.value};
    },
    async return() {
      input.removeEventListener("input", listener);
      return {done: true, value: undefined};
    }
  };
}

function adviceFor(unknown: string): string {
  const meant = Object.keys(builtins).find(
    (name) => name.toLowerCase().replace(/s$/, "") === unknown.toLowerCase().replace(/s$/, "")
  );
  return meant ? `Did you mean ${meant}?` : `If it is a vertex or a label, put it in quotes: "${unknown}".`;
}

function explain(thrown: unknown, {lines, expression}: Compiled, name: string): [CellError, upstream: boolean] {
  if (thrown instanceof RuntimeError && thrown.input !== undefined) {
    const {input, message} = thrown;
    if (message === `${input} is not defined`)
      return [Object.assign(new Error(`${message}. ${adviceFor(input)}`), {cellLine: lines[input]}), false];
    return [new Error(`Waiting for ${input}, whose cell has an error.`), true];
  }
  const error: CellError = thrown instanceof Error ? thrown : new Error(String(thrown));
  // The transpiler puts one line before a program, and two before an expression.
  const frame = new RegExp(`${name}:(\\d+)`).exec(error.stack ?? "");
  const cellLine = error.cellLine ?? (frame ? Math.max(1, Number(frame[1]) - (expression ? 2 : 1)) : undefined);
  return [Object.assign(new Error(wordingOf(error)), {cellLine}), false];
}

/** A graph that is typed as text has lines of its own, which must not be taken for the cell's. */
function wordingOf(error: Error): string {
  if (!(error instanceof SplineError) || error.line === undefined) return error.message;
  return `in line ${error.line} of the graph's text, ${error.place ? `${error.place}: ` : ""}${error.reason}`;
}
