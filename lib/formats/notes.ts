/** The notes that a reader makes about a file: what it skipped, and what it may have misread. */

export type InputFormat =
  "text" | "csv" | "matrix" | "json" | "script" | "mathematica" | "dot" | "off" | "obj" | "gmsh" | "triangle";

export interface Note {
  /**
   * A doubt means that the graph may not be the one that the author meant. Something skipped has no bearing on the
   * graph.
   */
  kind: "doubt" | "skipped";
  line: number | undefined;
  /** A sentence, without the line. */
  message: string;
  /** If the file could also be read in another format, that format. The playground offers to switch to it. */
  otherFormat?: InputFormat;
}

const MOST_OF_A_KIND = 100;

export class Notes {
  private readonly kept: Note[] = [];
  private readonly counts = {doubt: 0, skipped: 0};

  doubt(line: number | undefined, message: string, otherFormat?: InputFormat): void {
    this.add({kind: "doubt", line, message, ...(otherFormat && {otherFormat})});
  }

  skip(line: number, what: string): void {
    this.add({kind: "skipped", line, message: `Skipped ${what}.`});
  }

  /**
   * The notes in the order of their lines. Only the first hundred of each kind are listed, and the rest are counted.
   */
  list(): Note[] {
    const more = (["doubt", "skipped"] as const).flatMap((kind): Note[] => {
      const count = this.counts[kind] - MOST_OF_A_KIND;
      const message = `${count.toLocaleString("en-US")} more ${kind === "doubt" ? "doubts" : "skips"} are not listed.`;
      return count > 0 ? [{kind, line: undefined, message}] : [];
    });
    return [...this.kept.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0)), ...more];
  }

  private add(note: Note): void {
    if (++this.counts[note.kind] <= MOST_OF_A_KIND) this.kept.push(note);
  }
}

export function noteText({line, message}: Note): string {
  return line === undefined ? message : `Line ${line}: ${message}`;
}
