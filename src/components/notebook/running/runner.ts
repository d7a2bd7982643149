import {type Module, Runtime, RuntimeError, type Variable} from "@observablehq/runtime";
import type {Graph} from "../../../../lib/graph/graph.js";
import {withWarnings} from "../../../../lib/support/warnings.js";
import type {Memory} from "../../ui/memory.js";
import {nextTask} from "../../ui/timing.js";
import {showValue} from "../../views/value.js";
import type {Compiled} from "./compile.js";
import {type Setback, explain} from "./explain.js";
import {FormerNames} from "./former.js";
import {Guard, HOOKS} from "./guard.js";
import {type Input, valuesOf} from "./input-values.js";
import {cellConsole} from "./log.js";
import {type Program, toProgram} from "./program.js";
import {Scheduler} from "./scheduler.js";
import {builtins} from "./scope.js";

/** Where a cell's runs end up. */
export interface Outlet {
  readonly memory: Memory;
  /** How many times the usual time its runs may take. */
  readonly patience: number;
  /** A run has begun. */
  begin(): void;
  /** The run has made the graph that stands at `index` among those written out in its text. */
  wrote(index: number, G: Graph<unknown>): void;
  log(line: string): void;
  warn(message: string): void;
  succeed(nodes: Node[], declared: unknown[]): void;
  /** For what is displayed after the run has ended, as from a timer. */
  append(node: Node): void;
  fail(setback: Setback): void;
}

/** These are given to each run directly, and not through the runtime. */
const LOCALS = ["display", "view", "console", "__result", ...HOOKS];
const MOST_DISPLAYS = 200;
/** A run that takes longer than this leaves putting its output on the page to a task of its own. */
const BRIEF_MS = 4;

/** The reactive graph of a page's cells, on Observable's runtime. */
export class Runner {
  private readonly module: Module = new Runtime(builtins).module();
  private readonly variables = new Map<Outlet, Variable[]>();
  private readonly busy = new Set<Outlet>();
  private readonly declared = new Map<Outlet, string[]>();
  private readonly former: FormerNames;
  readonly scheduler = new Scheduler();
  private count = 0;

  /** `onBusy` hears when the first cell starts and when the last has settled. */
  constructor(
    private readonly onBusy: (busy: boolean) => void,
    former: readonly Compiled[]
  ) {
    this.former = new FormerNames(this.module, former);
    // A library error can lie many calls below the cell's own line.
    (Error as {stackTraceLimit?: number}).stackTraceLimit = 60;
  }

  /** The names that the page's cells declare. */
  names(): string[] {
    return [...this.declared.values()].flat();
  }

  /** The cell is about to be defined anew, and counts as busy from now. */
  expect(outlet: Outlet): void {
    this.setBusy(outlet, true);
  }

  define(outlet: Outlet, compiled: Compiled): void {
    this.setBusy(outlet, true);
    for (const variable of this.variables.get(outlet) ?? []) variable.delete();
    this.declared.set(outlet, compiled.outputs);
    this.former.yieldTo(this.names());
    const name = `cell-${++this.count}`;
    const program = toProgram(compiled.body, name);
    const inputs = compiled.inputs.filter((input) => !LOCALS.includes(input));
    const current = (): boolean => this.variables.get(outlet) === variables;
    const cell = this.module.variable({
      pending: () => current() && this.setBusy(outlet, true),
      fulfilled: () => current() && this.setBusy(outlet, false),
      rejected: (error) => {
        if (!current()) return;
        outlet.fail(explain(error, compiled, program.frame, [...Object.keys(builtins), ...LOCALS, ...this.names()]));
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
            program,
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
          outlet.fail({
            kind: "fault",
            message: `Two cells on this page define ${output}. Give one of them another name.`
          });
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
    this.declared.delete(outlet);
    this.former.yieldTo(this.names());
    this.setBusy(outlet, false);
  }

  private async run(
    outlet: Outlet,
    compiled: Compiled,
    program: Program,
    invalidation: Promise<void>,
    scope: Record<string, unknown>
  ): Promise<unknown> {
    let stale = false;
    void invalidation.then(() => (stale = true));
    const withConsole = await program.load();
    await this.scheduler.wait(outlet);
    if (stale) return undefined;
    outlet.begin();
    const began = performance.now();
    const warn = (message: string): void => void (stale || outlet.warn(message));
    const guard = new Guard(outlet.patience, warn);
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
      console: cellConsole((line) => stale || outlet.log(line)),
      ...guard.hooks((index, G) => outlet.wrote(index, G)),
      __result: result
    };
    try {
      const body = withConsole(locals.console);
      const returned = await outlet.memory.during(() =>
        withWarnings(warn, () => body(...compiled.inputs.map((input) => locals[input])))
      );
      const exports = (compiled.expression ? {} : (returned ?? {})) as Record<string, unknown>;
      const declared = compiled.outputs.map((output) => exports[output]);
      // A cell shows its closing expression; or, if it would otherwise show nothing, the last thing that it declares.
      const closing = compiled.expression ? returned : await result.value;
      const value = closing !== undefined || shown.length > 0 ? closing : declared.at(-1);
      if (typeof closing === "function") display("This is a function. To call it, put ( ) after its name.");
      else if (value !== undefined && typeof value !== "function" && !shown.includes(value)) display(value);
      if (performance.now() - began > BRIEF_MS) await nextTask();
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
