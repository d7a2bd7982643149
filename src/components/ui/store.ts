/** Holds one immutable state, and tells its followers of each next one. */
export class Holder<State> {
  private readonly followers: ((state: State, before: State | undefined) => void)[] = [];

  constructor(private current: State) {}

  get state(): State {
    return this.current;
  }

  apply<Details extends unknown[]>(action: (state: State, ...details: Details) => State, ...details: Details): void {
    const before = this.current;
    const next = action(before, ...details);
    if (next === before) return;
    this.current = next;
    for (const follower of this.followers) follower(next, before);
  }

  /** `follower` is called at once, with no state before, and then after every change. */
  follow(follower: (state: State, before: State | undefined) => void): void {
    this.followers.push(follower);
    follower(this.current, undefined);
  }
}
