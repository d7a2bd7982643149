/** Saved edits in localStorage. Each tab writes only under keys of its own, so that two tabs cannot overwrite each other. */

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

export interface Saved extends Edit {
  key: string;
  time: number;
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

export function uniqueId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (n) => n.toString(36)).join("");
}

export class Store {
  private readonly page = location.pathname.replace(/(\/index)?(\.html)?$/, "").replace(/\/$/, "");
  private readonly prefix = `graph-splines:edit:${this.page}:`;
  private readonly runningKey = `graph-splines:running:${this.page}`;
  private tab = uniqueId();
  /** For each cell, the saved versions that this tab's text continues from, and that its next save replaces. */
  private readonly continued = new Map<string, Saved[]>();

  /** Every saved version on this page, oldest first. Records of a later format are left untouched. */
  all(): Saved[] {
    const keys = attempt(() => Object.keys(localStorage)) ?? [];
    const records = keys
      .filter((key) => key.startsWith(this.prefix))
      .map((key) => attempt(() => ({...JSON.parse(localStorage.getItem(key)!), key})));
    return records.filter((record) => record?.version <= VERSION && isEdit(record)).sort((a, b) => a.time - b.time);
  }

  adopt(saved: Saved): void {
    this.continued.set(saved.cell, [...(this.continued.get(saved.cell) ?? []), saved]);
  }

  /** From now on, saves leave every existing version as it is. */
  detach(): void {
    this.tab = uniqueId();
    this.continued.clear();
  }

  /** Saved versions that this tab is not working on. */
  others(): Saved[] {
    return this.all().filter((saved) => saved.key !== this.keyOf(saved.cell) && !this.isContinued(saved));
  }

  /** False if the browser would not store it. */
  save(edit: Edit): boolean {
    try {
      localStorage.setItem(
        this.keyOf(edit.cell),
        JSON.stringify({version: versionOf([edit]), ...edit, time: Date.now()})
      );
    } catch {
      return false;
    }
    this.release(edit.cell);
    return true;
  }

  forget(cell: string): void {
    this.discard(this.keyOf(cell));
    this.release(cell);
  }

  discard(key: string): void {
    attempt(() => localStorage.removeItem(key));
  }

  /** Set while the reader's code runs. Finding it set on arrival means that the last visit hung. */
  get running(): boolean {
    return attempt(() => localStorage.getItem(this.runningKey) !== null) ?? false;
  }

  set running(value: boolean) {
    attempt(() => (value ? localStorage.setItem(this.runningKey, "1") : localStorage.removeItem(this.runningKey)));
  }

  /** A version that another tab has changed since is no longer the one that was continued, and stays. */
  private release(cell: string): void {
    if (!this.continued.has(cell)) return;
    for (const saved of this.all()) if (saved.cell === cell && this.isContinued(saved)) this.discard(saved.key);
    this.continued.delete(cell);
  }

  private isContinued({cell, key, source}: Saved): boolean {
    return this.continued.get(cell)?.some((saved) => saved.key === key && saved.source === source) ?? false;
  }

  private keyOf(cell: string): string {
    return `${this.prefix}${cell}:${this.tab}`;
  }
}

/** Blocked storage throws on any access, and full storage on writing. */
function attempt<V>(work: () => V): V | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
