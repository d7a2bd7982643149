import {SplineError} from "../../../../lib/support/errors.js";
import {html} from "../../ui/dom.js";
import type {FigureChange} from "../../ui/figure-changes.js";
import {historyKey, undoKey} from "../../ui/keys.js";
import {sentence} from "../../ui/text.js";
import {toast} from "../../ui/toast.js";
import type {Board} from "../../views/board.js";
import type {Scheduler} from "../running/scheduler.js";
import {Attention} from "./attention.js";
import {markChanges} from "./change-marks.js";
import {FigureEditor, drawnPositions} from "./figure-editor.js";
import {History, checkRun} from "./history.js";
import {offerJoins} from "./joining.js";
import {type FigureCell, type Origin, originOf} from "./origins.js";
import {rewriteMesh, rewritePositions, rewriteSurface, rewriteValues} from "./rewrite.js";
import {rewriteStaircase} from "./staircase.js";

/** For each kind of change, the part of the figure that shows a message if the change cannot be kept. */
const PICTURES: Record<FigureChange["kind"], string> = {
  values: ".board, .mesh-board",
  mesh: ".board, .mesh-board",
  surface: ".surface-stage",
  staircase: ".staircase-pad"
};

/** What the figures need of their page. */
export interface Page {
  cells(): readonly FigureCell[];
  /** Puts the author's text back in these cells, and offers to undo that. */
  reset(cells: FigureCell[], message: string): void;
}

/** Writes what the reader does on a page's figures to its cells, and undoes it. */
export class FigureEdits {
  readonly attention: Attention;
  readonly editor: FigureEditor;
  private readonly history = new History();

  constructor(
    scheduler: Scheduler,
    private readonly page: Page
  ) {
    this.attention = new Attention(scheduler);
    this.editor = new FigureEditor(this.history, this.attention, () => this.travel("undo"));
    offerJoins((board, ends) => this.editor.open(this.hostOf(board.element)!, board, {joining: ends}));
    document.addEventListener("keydown", (event) => this.keydown(event));
  }

  moved(host: FigureCell, board: Board, v: number, byKeys: boolean): void {
    if (!board.element.isConnected) return;
    keeping(board.element, () => {
      const origin = board.subject && originOf(board.subject);
      const {cell, index} = writable(origin, "no cell's code places these vertices one by one");
      const {vertices} = origin!.value;
      if (vertices.length !== board.drawing.names.length) throw new SplineError("this picture is not the whole graph");
      const text = rewritePositions(cell.text, index, drawnPositions(board, vertices), vertices[v]);
      this.attention.holdFrames(host, board);
      this.history.record(cell, text, byKeys ? `vertex ${index} ${v}` : undefined);
      void cell.rewrite(text);
    });
  }

  changed(host: FigureCell, figure: Element, change: FigureChange): void {
    keeping(figure.querySelector(PICTURES[change.kind])!, () => {
      if (change.kind === "staircase") return this.drawn(host, change);
      const written = change.kind === "mesh" ? originOf(change.given) : undefined;
      const origin = written?.site ? written : originOf(figure);
      const {cell, index} = writable(origin, "this figure has no call of its own in the cell's code");
      const part = (before: readonly unknown[], after: readonly unknown[]): string =>
        `${change.kind} ${index} ${after.findIndex((item, k) => String(item) !== String(before[k]))}`;
      this.attention.hold(host);
      if (change.kind === "values") {
        const text = rewriteValues(cell.text, index, change.before, change.after);
        this.history.record(cell, text, part(change.before, change.after));
        cell.amend(text);
      } else if (change.kind === "surface") {
        const text = rewriteSurface(cell.text, index, change);
        this.history.record(cell, text, change.run && `surface ${index} ${change.run}`);
        cell.amend(text);
      } else {
        const text = rewriteMesh(cell.text, index, change.before, change.after);
        this.history.record(cell, text, change.byKeys ? part(change.before.points, change.after.points) : undefined);
        void cell.rewrite(text);
      }
    });
  }

  markChanges(): void {
    markChanges(this.page.cells(), (causes, noun, place) => {
      // The button is about to go, so the focus moves to what held it.
      place.tabIndex = -1;
      place.focus({preventScroll: true});
      this.attention.hold(this.hostOf(place), place);
      for (const cell of causes) this.history.record(cell, cell.original!);
      this.page.reset(causes, `The original ${noun} is back.`);
    });
  }

  /** A staircase belongs to the cell that makes its graph, whichever figure it is drawn on. */
  private drawn(host: FigureCell, {given, after, run}: FigureChange & {kind: "staircase"}): void {
    const {cell, index} = writable(originOf(given), "this graph has no call of its own in a cell's code");
    const text = rewriteStaircase(cell.text, index, after);
    this.attention.hold(host);
    this.history.record(cell, text, run && `staircase ${index} ${run}`);
    void cell.rewrite(text);
  }

  private hostOf(part: Element): FigureCell | undefined {
    return this.page.cells().find(({element}) => element.contains(part));
  }

  private travel(direction: "undo" | "redo"): boolean {
    try {
      return this.history.travel(direction);
    } catch (error) {
      if (!(error instanceof SplineError)) throw error;
      toast(sentence(error.message));
      return true;
    }
  }

  private keydown(event: KeyboardEvent): void {
    const target = event.target as Element;
    const isOurs = target === document.body || target.closest(".cell-result, .figure-editor, [data-about]");
    // A value's box is replaced whenever its cell runs, so its own history is of no use.
    const direction = target.matches(".try .sheet input") ? historyKey(event) : undoKey(event);
    if (isOurs && direction && !event.defaultPrevented && this.travel(direction)) event.preventDefault();
  }
}

function writable(origin: Origin | undefined, whyNot: string): {cell: FigureCell; index: number} {
  if (!origin?.site) throw new SplineError(whyNot);
  checkRun(origin.cell);
  return {cell: origin.cell, index: origin.site.index};
}

/** Runs `write`. If that refuses, the picture says that what it shows is not kept, and why. */
function keeping(picture: Element, write: () => void): void {
  const said = picture.querySelector(".not-kept");
  try {
    write();
    said?.remove();
  } catch (error) {
    if (!(error instanceof SplineError)) throw error;
    const line = said ?? picture.appendChild(html`<p class="not-kept" role="alert"></p>`);
    const words = `This is not kept: ${error.message}.`;
    if (line.textContent !== words) line.textContent = words;
  }
}
