/** A reader's own notebook, in the form in which it is saved and put in links. Both have format version 1. */
import {siteUrl} from "../ui/site.js";
import {decodeLink, encodeLink} from "./link.js";
import {NOT_KEPT, pageOf, writeStored} from "./local.js";
import {Records, type Saved} from "./records.js";

const KINDS = ["code", "note", "former", "raw"] as const;
const LAYOUTS = ["below", "fold", "margin", "editable"] as const;
const HOLDS = ["foreign", "froze"] as const;
export const MOST_ENTRIES = 1000;

export interface Entry {
  id: string;
  /** Besides code and notes, a lesson may bring a `js former` block, or raw Markdown that only the build can read. */
  kind: (typeof KINDS)[number];
  source: string;
  /** Where the code stands, if not above its output. A note is "editable" if it stays so in the built lesson. */
  layout?: (typeof LAYOUTS)[number];
  /** Whether the cell is marked `lazy` for a built lesson. In the notebook it runs like any other. */
  lazy?: true;
  /** Why this code must not run until the reader asks: it came from a link or a file, or it may have frozen the page. */
  held?: (typeof HOLDS)[number];
}

export interface Contents {
  name: string;
  /** The title's line in the file that the notebook came from, which may hold an anchor. It is dropped on renaming. */
  title?: string;
  cells: Entry[];
}

export interface KeptNotebook extends Contents {
  id: string;
}

export const NOTEBOOK_NOT_KEPT = `This notebook is ${NOT_KEPT}. Use Share or Download, in the Menu, to keep it.`;

export function isCode({kind}: Pick<Entry, "kind">): boolean {
  return kind === "code" || kind === "former";
}

/** The contents with every piece of code held, or with none. */
export function withHold({name, title, cells}: Contents, held: Entry["held"]): Contents {
  const hold = ({id, kind, source, layout, lazy}: Entry): Entry => ({
    id,
    kind,
    source,
    layout,
    lazy,
    ...(isCode({kind}) && {held})
  });
  return {name, title, cells: cells.map(hold)};
}

export async function notebookLink(contents: Contents): Promise<URL> {
  return siteUrl(`notebook.html${await encodeLink("notebook", withHold(contents, undefined))}`);
}

export function readNotebookLink(hash: string): Promise<Contents> {
  return decodeLink(hash, (contents: Contents) => isContents(contents) && contents.cells.length <= MOST_ENTRIES);
}

/** All the reader's notebooks. Each tab saves its own version of one, and those that the browser refuses last as long as the page. */
export class NotebookRecords extends Records<KeptNotebook> {
  private readonly unkept = new Map<string, KeptNotebook>();

  constructor() {
    const isValid = (kept: KeptNotebook): boolean => typeof kept.id === "string" && isContents(kept);
    super({kind: "notebook", version: 1, idOf: ({id}) => id, isValid}, pageOf(siteUrl("notebook.html")));
  }

  override save(notebook: KeptNotebook): boolean {
    const kept = super.save(notebook);
    if (kept) this.unkept.delete(notebook.id);
    else this.unkept.set(notebook.id, notebook);
    return kept;
  }

  isUnkept(id: string): boolean {
    return this.unkept.has(id);
  }

  /** The newest version of each notebook. */
  newest(): KeptNotebook[] {
    return [...new Map([...this.all(), ...this.unkept.values()].map((each) => [each.id, each])).values()];
  }

  /** Returns the newest version of a notebook, which this tab's next save replaces. That save leaves every other version, even this tab's. */
  resume(id: string): KeptNotebook | undefined {
    if (this.unkept.has(id)) return this.unkept.get(id);
    this.detach();
    const newest = this.versionsOf(id).at(-1);
    if (newest) this.adopt(newest);
    return newest;
  }

  /** The different versions of this notebook that other tabs or visits have saved. */
  rivals(mine: KeptNotebook): Saved<KeptNotebook>[] {
    return this.others().filter((saved) => saved.id === mine.id && !isAlike(saved, mine));
  }

  /** Removes every version of a notebook, and returns a function that brings them back. `mine` is then the newest. */
  remove(id: string): (mine: KeptNotebook) => void {
    const versions = this.versionsOf(id);
    const rivals = this.others().filter((saved) => saved.id === id);
    for (const saved of versions) this.discard(saved);
    this.unkept.delete(id);
    return (mine) => {
      for (const saved of rivals) writeStored(saved.key, {...saved, key: undefined});
      this.detach();
      this.save(mine);
    };
  }

  private versionsOf(id: string): Saved<KeptNotebook>[] {
    return this.all().filter((saved) => saved.id === id);
  }
}

/** Whether two notebooks read the same. */
export function isAlike(a: Contents, b: Contents): boolean {
  const words = ({name, cells}: Contents): string =>
    JSON.stringify([name, cells.map(({kind, source, layout}) => [kind, source, layout])]);
  return words(a) === words(b);
}

function isContents({name, title = "", cells}: Contents): boolean {
  return typeof name === "string" && typeof title === "string" && Array.isArray(cells) && cells.every(isEntry);
}

function isEntry(entry: Entry): boolean {
  return (
    typeof entry?.id === "string" &&
    typeof entry.source === "string" &&
    KINDS.includes(entry.kind) &&
    [undefined, ...LAYOUTS].includes(entry.layout) &&
    [undefined, true].includes(entry.lazy) &&
    [undefined, ...HOLDS].includes(entry.held)
  );
}
