/** What a reader has to say about a file besides the graph in it. */

export type InputFormat =
  "text" | "csv" | "matrix" | "json" | "script" | "mathematica" | "dot" | "off" | "obj" | "gmsh" | "triangle";

export interface Note {
  /** A doubt may mean that this is not the author's graph. What is skipped has no bearing on the graph. */
  kind: "doubt" | "skipped";
  line: number | undefined;
  /** A sentence, without the line. */
  message: string;
  /** The format that gives the other plausible reading. */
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

  /** In the order of their lines. Past the first hundred of a kind, they are only counted. */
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
