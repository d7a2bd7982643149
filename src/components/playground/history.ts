const DEPTH = 200;

/** Undo and redo over whole states. */
export class History<State> {
  private readonly past: State[] = [];
  private future: State[] = [];
  private lastKind: string | undefined;

  constructor(public present: State) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Changes of one `kind` in a row, such as the presses of an arrow key, are undone together. */
  push(state: State, kind?: string): void {
    if (kind === undefined || kind !== this.lastKind) this.past.push(this.present);
    if (this.past.length > DEPTH) this.past.shift();
    [this.present, this.future, this.lastKind] = [state, [], kind];
  }

  undo(): void {
    this.shift(this.past, this.future);
  }

  redo(): void {
    this.shift(this.future, this.past);
  }

  private shift(from: State[], to: State[]): void {
    if (from.length === 0) return;
    to.push(this.present);
    [this.present, this.lastKind] = [from.pop()!, undefined];
  }
}
