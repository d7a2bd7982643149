import {NOT_KEPT, pageOf, uniqueId} from "../storage/local.js";
import type {Saved} from "../storage/records.js";
import {RunningFlag} from "../storage/running-flag.js";
import {notice} from "../ui/notices.js";
import {nextTask} from "../ui/timing.js";
import {offerUndo, toast} from "../ui/toast.js";
import {Cell, type CellKind, type Host} from "./cell.js";
import {loadEditor} from "./editing/load.js";
import {cellsThatCanWait, startWhenNear} from "./lazy-cells.js";
import {FigureTools} from "./rewriting/figure-tools.js";
import type {Compiled} from "./running/compile.js";
import {Runner} from "./running/runner.js";
import {type Edit, EditRecords} from "./saving/edits.js";

/** The cells of a page, and the reader's edits to them. */
export class Notebook implements Host {
  readonly runner = new Runner((busy) => this.setBusy(busy), formerDeclarations());
  readonly notices = document.querySelector<HTMLElement>(".notices")!;
  readonly cells: Cell[];
  private readonly figures = new FigureTools(this.runner.scheduler, {
    cells: () => this.cells,
    reset: (cells, message) => this.resetCells(cells as Cell[], message)
  });
  private readonly records = new EditRecords();
  private readonly flag = new RunningFlag(pageOf(location));
  /** For each edited cell that the author has changed since, the older text that the reader's edit started from. */
  private readonly outdated = new Map<Cell, string>();
  /** The cells whose saved text has not been run, because the page froze on the last visit. */
  private readonly held = new Set<Cell>();
  private lazy: Cell[] = [];
  private warned = false;
  /** The edits that the last reset removed, for as long as their cells have not been edited again. */
  private undoable: {edits: Edit[]; withdraw(): void} | undefined;

  constructor(private readonly onBusy: (busy: boolean) => void) {
    this.cells = Array.from(
      document.querySelectorAll<HTMLElement>("[data-cell]"),
      (element) => new Cell(element, this)
    );
    for (const cell of this.cells) this.figures.watch(cell);
  }

  /** Runs the page's cells, with the reader's saved edits unless those froze the page last time. */
  async start(): Promise<void> {
    const newest = new Map(this.records.all().map((saved) => [saved.cell, saved]));
    for (const saved of newest.values()) this.records.adopt(saved);
    const restored = this.apply([...newest.values()]);
    if (restored.length > 0 && this.flag.forbidsRunning) {
      for (const cell of restored) if (cell.kind === "code") this.held.add(cell);
      const message =
        "Your saved edits have not been run, since they may have frozen this page. They are in their cells, where you can mend or reset them.";
      this.notices.append(
        notice(message, [], {"Run my edits": () => [...this.held].forEach((cell) => void cell.run())})
      );
    }
    // Edited cells need the compiler. The other cells wait for it too, since they may use names that edited cells
    // declare.
    if (restored.length > 0) await loadEditor();
    this.lazy = cellsThatCanWait(this.cells);
    startWhenNear(this.lazy);
    const due = this.cells.filter((cell) => !this.lazy.includes(cell));
    if (due.length === 0) this.setBusy(false);
    await Promise.all(
      due.map((cell) =>
        !this.held.has(cell) ? cell.run() : cell.original === undefined ? undefined : cell.run(cell.original)
      )
    );
    this.showOffers();
    // If this event is handled then the page has not frozen, so the next visit may run the saved edits.
    addEventListener("pagehide", () => this.setBusy(false));
    addEventListener("storage", () => this.showOffers());
  }

  /** Gives an editor to each cell whose code is in sight. A folded cell gets its own when it is opened. */
  async attachEditors(): Promise<void> {
    await loadEditor();
    for (const cell of this.cells.filter(({element}) => !element.querySelector("details.cell-code:not([open])"))) {
      await cell.attachEditor();
      await nextTask();
    }
  }

  edits(): Edit[] {
    return this.cells.filter((cell) => cell.edited).map((cell) => this.editOf(cell));
  }

  /** Replaces the page's edits by those from a link or a file, and runs them. The reader's own saved edits stay in storage. */
  borrow(edits: Edit[]): void {
    this.records.detach();
    for (const cell of this.cells.filter(({edited}) => edited)) this.revert(cell);
    for (const cell of this.apply(edits)) void cell.run();
    this.showOffers();
  }

  resetAll(): void {
    const cells = this.cells.filter(({edited}) => edited);
    this.resetCells(cells, "The page is back as its author wrote it.");
  }

  reset(cell: Cell): void {
    const removed = `Your ${cell.kind === "note" ? "note" : "cell"} is removed.`;
    this.resetCells([cell], cell.original === undefined ? removed : "The cell is back as its author wrote it.");
  }

  changed(cell: Cell): void {
    this.dropFromUndo(cell);
    if (cell.edited) cell.kept = this.records.save(this.editOf(cell));
    else this.records.forget(cell.id);
    cell.showState();
    if (cell.kept || this.warned) return;
    this.warned = true;
    toast(`Your edits are ${NOT_KEPT}. Use Share or Download to keep them.`);
  }

  running(cell: Cell): void {
    this.held.delete(cell);
    this.flag.raised = true;
    // The reader's code may use a name that a lazy cell declares.
    for (const each of this.lazy) each.start();
  }

  shown(): void {
    void this.figures.markChanges();
  }

  addAfter(cell: Cell, kind: CellKind): void {
    const added = this.insert(`own-${uniqueId()}`, kind, cell);
    void added.run();
    void added.focus();
  }

  private setBusy(busy: boolean): void {
    if (!busy && this.held.size === 0) this.flag.raised = false;
    this.onBusy(busy);
  }

  private editOf(cell: Cell): Edit {
    const edit: Edit = {cell: cell.id, source: cell.text, ...(cell.kind === "note" && {kind: "note"})};
    if (cell.original !== undefined) return {...edit, base: this.outdated.get(cell) ?? cell.original};
    return {...edit, after: this.cells[this.cells.indexOf(cell) - 1]?.id};
  }

  /** Puts edits into their cells without running them. If the author has removed an edit's cell, it is added at the end as the reader's own. */
  private apply(edits: Edit[]): Cell[] {
    const find = (id: string | undefined): Cell | undefined => this.cells.find((cell) => cell.id === id);
    const [pending, applied]: [Edit[], Cell[]] = [[...edits], []];
    while (pending.length > 0) {
      const next = pending.findIndex(({after}) => !pending.some(({cell}) => cell === after));
      const [{cell: id, source, base, after, kind = "code"}] = pending.splice(Math.max(0, next), 1);
      // Text that was offered as a note must never land in a cell that would run it.
      const home = find(id);
      const cell =
        home?.kind === kind
          ? home
          : this.insert(home ? `own-${uniqueId()}` : id, kind, home ?? find(after) ?? this.cells.at(-1)!);
      if (base !== undefined && base !== cell.original && source !== cell.original) this.outdated.set(cell, base);
      cell.setText(source);
      if (kind === "code") cell.unfold();
      applied.push(cell);
    }
    return applied;
  }

  private insert(id: string, kind: CellKind, previous: Cell): Cell {
    const cell = Cell.create(id, kind, this);
    this.figures.watch(cell);
    previous.element.after(cell.element);
    this.cells.splice(this.cells.indexOf(previous) + 1, 0, cell);
    void cell.attachEditor();
    return cell;
  }

  private revert(cell: Cell): void {
    this.outdated.delete(cell);
    this.held.delete(cell);
    if (cell.original === undefined) {
      this.runner.remove(cell);
      this.cells.splice(this.cells.indexOf(cell), 1);
      cell.element.remove();
    } else {
      cell.setText(cell.original);
      cell.runAfresh();
    }
  }

  private resetCells(cells: Cell[], message: string): void {
    if (cells.length === 0) return toast("Nothing on this page is edited.");
    const edits = cells.map((cell) => this.editOf(cell));
    for (const cell of cells) {
      this.records.forget(cell.id);
      this.revert(cell);
    }
    this.showOffers();
    this.undoable = {edits, withdraw: offerUndo(message, () => this.take(this.undoable!.edits))};
  }

  private dropFromUndo({id}: Cell): void {
    if (!this.undoable) return;
    this.undoable.edits = this.undoable.edits.filter(({cell}) => cell !== id);
    if (this.undoable.edits.length === 0) this.undoable.withdraw();
  }

  private take(edits: Edit[]): void {
    for (const cell of this.apply(edits)) {
      this.changed(cell);
      void cell.run();
    }
    this.showOffers();
  }

  /** Under each cell, shows any other versions that the reader can choose: the author's newer text, or an edit from another tab. */
  private showOffers(): void {
    const others = this.records.others();
    for (const cell of this.cells) {
      const fromAuthor = this.outdated.has(cell) ? [this.authorOffer(cell)] : [];
      const fromTabs = others.filter((saved) => saved.cell === cell.id && saved.source !== cell.text);
      cell.part("offers").replaceChildren(...fromAuthor, ...fromTabs.map((saved) => this.tabOffer(cell, saved)));
    }
  }

  private authorOffer(cell: Cell): HTMLElement {
    const keepMine = (): void => {
      this.outdated.delete(cell);
      this.changed(cell);
    };
    const reset = (): void => this.reset(cell);
    if (cell.original === undefined) {
      const message = "The author has removed the cell that you edited. Your version is kept here.";
      return notice(message, [], {"Keep mine": keepMine, "Remove it": reset});
    }
    const message = "The author has changed this cell since you edited it. Yours is above, and theirs now reads:";
    return notice(message, [cell.original], {"Use the author's": reset, "Keep mine": keepMine});
  }

  private tabOffer(cell: Cell, saved: Saved<Edit>): HTMLElement {
    const use = (): void => {
      const before = this.editOf(cell);
      this.records.adopt(saved);
      this.take([saved]);
      offerUndo("The other version is in the cell.", () => this.take([before]));
    };
    return notice("You have another saved version of this cell, from a different tab or visit:", [saved.source], {
      "Use that version": use,
      "Discard it": () => this.records.discard(saved)
    });
  }
}

function formerDeclarations(): Compiled[] {
  return Array.from(document.querySelectorAll<HTMLElement>("[data-former]"), ({dataset}) =>
    JSON.parse(dataset.former!)
  ).flat();
}
