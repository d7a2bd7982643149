const CLOSING: Record<string, string> = {"(": ")", "[": "]", "{": "}"};

/** A place in a short text, which moves on over the pieces that a grammar asks for. White space before a piece is skipped. */
export class Cursor {
  position = 0;

  constructor(readonly text: string) {}

  /** What has not been taken yet. */
  get rest(): string {
    return this.text.slice(this.position).trim();
  }

  /** `pattern` must be sticky. Gives its first group, or else all of the match. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.afterSpace();
    const match = pattern.exec(this.text);
    if (!match) return undefined;
    this.position = pattern.lastIndex;
    return match[1] ?? match[0];
  }

  /** What is inside the bracket `opening`, if that comes next and is closed. */
  bracketed(opening: "(" | "[" | "{"): string | undefined {
    const start = this.afterSpace();
    if (this.text[start] !== opening) return undefined;
    for (let k = start, depth = 0; k < this.text.length; k++) {
      if (this.text[k] === opening) depth++;
      else if (this.text[k] === CLOSING[opening] && --depth === 0) {
        this.position = k + 1;
        return this.text.slice(start + 1, k).trim();
      }
    }
    return undefined;
  }

  /** Goes back if `read` finds nothing. */
  attempt<Found>(read: () => Found | undefined): Found | undefined {
    const {position} = this;
    const found = read();
    if (found === undefined) this.position = position;
    return found;
  }

  private afterSpace(): number {
    let k = this.position;
    while (k < this.text.length && /\s/.test(this.text[k])) k++;
    return k;
  }
}
