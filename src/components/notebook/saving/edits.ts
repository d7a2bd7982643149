import {keyOf, pageOf, readStored, removeStored, writeStored} from "../../storage/local.js";
import {Records} from "../../storage/records.js";

const VERSION = 2;

/** A reader's version of a cell, as it is stored and as it travels in a link. */
export interface Edit {
  cell: string;
  source: string;
  /** The author's text when the reader began; absent for a cell that the reader added. */
  base?: string;
  /** For an added cell, the cell that it follows. */
  after?: string;
  /** Absent for code. */
  kind?: "note";
}

export function isEdit(edit: Edit): boolean {
  return (
    typeof edit?.cell === "string" &&
    typeof edit.source === "string" &&
    [undefined, "note"].includes(edit.kind) &&
    [edit.base, edit.after].every((text) => text === undefined || typeof text === "string")
  );
}

/** Notes came with version 2. Code alone is still written as version 1, which older copies of the site can read. */
export function versionOf(edits: readonly Edit[]): number {
  return edits.some(({kind}) => kind === "note") ? VERSION : 1;
}

/** This page's saved edits. */
export class EditRecords extends Records<Edit> {
  private readonly runningKey = keyOf("running", pageOf(location));

  constructor() {
    super({
      kind: "edit",
      version: VERSION,
      versionOf: (edit) => versionOf([edit]),
      idOf: ({cell}) => cell,
      isValid: isEdit
    });
  }

  /** Set while the reader's code runs. Finding it set on arrival means that the last visit hung. */
  get running(): boolean {
    return readStored(this.runningKey) !== undefined;
  }

  set running(value: boolean) {
    if (value) writeStored(this.runningKey, 1);
    else removeStored(this.runningKey);
  }
}
