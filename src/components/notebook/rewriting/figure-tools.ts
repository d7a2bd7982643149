import type {Graph} from "../../../../lib/graph/graph.js";
import {isPapersFigure} from "../../models/paper.js";
import {byName} from "../../models/sheet.js";
import {button, html} from "../../ui/dom.js";
import {type Board, boardAt} from "../../views/board.js";
import {type Selected, partAt} from "../../views/picker.js";
import {loadEditor} from "../editing/load.js";
import type {Scheduler} from "../running/scheduler.js";
import type {FigureEditor} from "./figure-editor.js";
import {type FigureCell, originOf} from "./origins.js";

/** Adds "Edit graph" to each figure in a cell's output, and removes the paper's figure number once the graph has been changed. */
export class FigureTools {
  private editor: FigureEditor | undefined;

  constructor(private readonly scheduler: Scheduler) {}

  /** Watches a cell's output for new boards, since steppers and pagers make them long after the cell has run. */
  watch(cell: FigureCell): void {
    const {element} = cell.output;
    new MutationObserver(() => {
      for (const bar of element.querySelectorAll(".board-bar:not(.equipped)")) this.equip(cell, boardAt(bar));
      this.editor?.follow(cell);
    }).observe(element, {childList: true, subtree: true});
  }

  private equip(host: FigureCell, board: Board | undefined): void {
    if (!board?.subject) return;
    board.bar.classList.add("equipped");
    const origin = originOf(board.subject) ?? {cell: host, graph: board.subject};
    const {cell, graph, written} = origin;
    if (cell.edited) dropNumber(board.element.closest("figure"), graph);
    if (!written) return board.bar.append(pointerTo(cell, host));

    const open = async (target: Selected | "modulus"): Promise<void> => {
      this.editor ??= new (await loadEditor()).FigureEditor(this.scheduler);
      if (board.element.isConnected) this.editor.open(host, board, target);
    };
    board.element.classList.add("editable");
    board.bar.append(html`<span class="controls">${button("Edit graph", () => void open(undefined), "edit")}</span>`);
    board.bar.querySelector(".ring")!.addEventListener("click", () => void open("modulus"));
    board.svg.addEventListener("click", ({target}) => {
      const part = partAt(target);
      // The editor opens after this click has finished, or its picker would receive the same click again.
      if (part && !board.overlay) setTimeout(() => void open(part));
    });
    board.onMove = () => {
      if (board.drawing.names.length === graph.vertices.length)
        cell.layouts.set(written.index, byName(graph.vertices, board.drawing.positions));
    };
  }
}

function pointerTo(cell: FigureCell, host: FigureCell): HTMLElement {
  const label = cell === host ? "Change it in this cell's code" : `Change it in the cell ${cell.id}`;
  return html`<span class="controls">${button(label, () => void cell.focus(), "link")}</span>`;
}

/** Removes a caption such as "Figure 3.4" if the graph is no longer the one in the paper. The figure's anchor is kept. */
function dropNumber(figure: HTMLElement | null, G: Graph<unknown>): void {
  const number = figure?.dataset.number;
  if (number && !isPapersFigure(number, G)) figure.querySelector("figcaption > b")?.remove();
}
