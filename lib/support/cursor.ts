export const CLOSING: Record<string, string> = {"(": ")", "[": "]", "{": "}"};

/**
 * A position in a short text, for writing small parsers. Each method skips white space, and advances past what it
 * reads.
 */
export class Cursor {
  position = 0;

  constructor(readonly text: string) {}

  /** The text that has not been read yet, trimmed. */
  get rest(): string {
    return this.text.slice(this.position).trim();
  }

  /**
   * Reads a match of `pattern`, which must have the flag y. Returns its first group if it has one, or else the whole
   * match.
   */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.afterSpace();
    const match = pattern.exec(this.text);
    if (!match) return undefined;
    this.position = pattern.lastIndex;
    return match[1] ?? match[0];
  }

  /** If the bracket `opening` comes next and is closed, reads to its end and returns what is inside. */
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

  /** Runs `read`, and restores the position if it returns undefined. */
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
