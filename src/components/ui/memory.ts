/** Keeps the state of a cell's views from one run to the next, so that a stepper stays on its step when the graph is changed. */
export class Memory {
  private readonly kept = new Map<string, object>();
  private readonly uses = new Map<string, number>();

  /** Runs `work`, during which calls of `recall` use this memory. */
  during<Result>(work: () => Result): Result {
    this.uses.clear();
    open.push(this);
    try {
      return work();
    } finally {
      open.pop();
    }
  }

  clear(): void {
    this.kept.clear();
  }

  recall<State extends object>(view: string, start: State): State {
    const use = (this.uses.get(view) ?? 0) + 1;
    this.uses.set(view, use);
    const key = `${use} ${view}`;
    if (!this.kept.has(key)) this.kept.set(key, start);
    return this.kept.get(key) as State;
  }
}

const open: Memory[] = [];

/** Returns the state that this view had in its cell's last run, or else `start`. The view changes that object in place. */
export function recall<State extends object>(view: string, start: State): State {
  return open.at(-1)?.recall(view, start) ?? start;
}
