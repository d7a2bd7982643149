/** Holds one immutable state. Actions replace it, and subscribers are told of each change. */
export class Store<State> {
  private readonly subscribers: ((state: State, before: State | undefined) => void)[] = [];

  constructor(private current: State) {}

  get state(): State {
    return this.current;
  }

  dispatch<Details extends unknown[]>(action: (state: State, ...details: Details) => State, ...details: Details): void {
    const before = this.current;
    const next = action(before, ...details);
    if (next === before) return;
    this.current = next;
    for (const subscriber of this.subscribers) subscriber(next, before);
  }

  /** Calls `subscriber` at once, with `before` undefined, and then after every change. */
  subscribe(subscriber: (state: State, before: State | undefined) => void): void {
    this.subscribers.push(subscriber);
    subscriber(this.current, undefined);
  }
}
