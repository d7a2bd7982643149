import type {Graph} from "../../../../lib/graph/graph.js";
import {isPapersFigure} from "../../models/paper.js";
import {button, html} from "../../ui/dom.js";
import {onAnnounced} from "../../ui/figure-changes.js";
import {afterPaint} from "../../ui/timing.js";
import {type Board, boardAt} from "../../views/board.js";
import {type Selected, partAt} from "../../views/picker.js";
import {loadEditor, loadedEditor} from "../editing/load.js";
import type {Scheduler} from "../running/scheduler.js";
import type {FigureEdits, Page} from "./figure-edits.js";
import {type FigureCell, nameOf, originOf} from "./origins.js";

/** Makes the figures in the cells' outputs editable. The code that does the editing is loaded when it is first needed. */
export class FigureTools {
  private edits: FigureEdits | undefined;
  private willMark = false;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly page: Page
  ) {}

  watch(cell: FigureCell): void {
    const {element} = cell.output;
    const equipAll = (): void => {
      for (const bar of element.querySelectorAll(".board-bar:not(.equipped)")) this.equip(cell, boardAt(bar));
      this.edits?.editor.follow(cell);
    };
    // Steppers and pagers make boards long after the cell has run.
    new MutationObserver(equipAll).observe(element, {childList: true, subtree: true});
    cell.output.onReplace = () => {
      equipAll();
      this.edits?.attention.replaced(cell);
    };
    onAnnounced(element, (figure, change) => this.use((edits) => edits.changed(cell, figure, change)));
    element.addEventListener("pointerdown", () => this.use(() => {}));
  }

  /** This looks at the whole page, so it runs once for all the cells that a frame shows, and in a task of its own. */
  async markChanges(): Promise<void> {
    // No graph can have been changed before the editor's code has loaded.
    if (!loadedEditor || this.willMark) return;
    this.willMark = true;
    await afterPaint();
    this.willMark = false;
    this.use((edits) => edits.markChanges());
  }

  private use(action: (edits: FigureEdits) => void): void {
    if (loadedEditor) action((this.edits ??= new loadedEditor.FigureEdits(this.scheduler, this.page)));
    else void loadEditor().then(() => this.use(action));
  }

  private equip(host: FigureCell, board: Board | undefined): void {
    if (!board) return;
    board.bar.classList.add("equipped");
    // A board that is the reader's answer, and not a figure of a cell's graph, sees to its own moves.
    board.onMove ??= (byKeys, v) => this.use((edits) => edits.moved(host, board, v, byKeys));
    if (!board.subject) return;
    const {cell = host, value = board.subject, site} = originOf(board.subject) ?? {};
    if (cell.edited) dropNumber(board.element.closest("figure"), value);
    if (site?.kind !== "written graph" || board.overlay) return board.bar.append(pointerTo(cell, host));

    const open = (target: Selected | "modulus"): void =>
      this.use(({editor}) => board.element.isConnected && editor.open(host, board, target));
    board.element.classList.add("editable");
    board.bar.append(html`<span class="controls">${button("Edit graph", () => open(undefined), "edit quiet")}</span>`);
    board.bar.querySelector(".ring")!.addEventListener("click", () => open("modulus"));
    board.svg.addEventListener("click", ({target}) => {
      const part = partAt(target);
      // The editor opens after this click has finished, or its picker would receive the same click again.
      if (part && !board.overlay) setTimeout(() => open(part));
    });
  }
}

function pointerTo(cell: FigureCell, host: FigureCell): HTMLElement {
  const label = cell === host ? "Change it in this cell's code" : `Change it in the cell ${nameOf(cell)}`;
  return html`<span class="controls">${button(label, () => void cell.focus(), "link quiet")}</span>`;
}

/** Removes a caption such as "Figure 3.4" if the graph is no longer the one in the paper. The figure's anchor is kept. */
function dropNumber(figure: HTMLElement | null, G: Graph<unknown>): void {
  const number = figure?.dataset.number;
  if (number && !isPapersFigure(number, G)) figure.querySelector("figcaption > b")?.remove();
}
