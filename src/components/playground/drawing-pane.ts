import type {Point} from "../../../lib/graph/graph.js";
import {GraphEditor, type Requests} from "../editor/graph-editor.js";
import type {Sheet} from "../models/sheet.js";
import {html} from "../ui/dom.js";
import type {Selected} from "../views/picker.js";
import {Canvas} from "./canvas.js";

/** Shows the canvas and its editor, or a summary if the graph is too large to draw. */
export class DrawingPane {
  readonly canvas = new Canvas();
  readonly element: HTMLElement;
  private readonly editor: GraphEditor;
  private readonly drawn: HTMLElement;
  private readonly summary = html`<p class="remark" hidden></p>`;
  private sheet: Sheet | undefined;

  constructor(ask: Requests, move: (points: readonly Point[], byKeys: boolean) => void) {
    this.editor = new GraphEditor(ask);
    this.canvas.onMove = (byKeys) => move(this.canvas.drawing.positions, byKeys);
    this.drawn = html`<div class="drawn">${this.canvas.element}<div class="editing">${this.editor.controls}${this.editor.hint}</div>${this.editor.error}</div>`;
    this.element = html`<div class="drawing">${this.drawn}${this.summary}</div>`;
  }

  show(sheet: Sheet, selected: Selected): void {
    const {small, description} = sheet;
    if (small) this.editor.show(this.canvas, small.plain, selected);
    if (sheet === this.sheet) return;
    const onlyMoved = sheet.text === this.sheet?.text;
    this.sheet = sheet;
    this.drawn.hidden = !small;
    this.summary.hidden = Boolean(small);
    this.summary.textContent = `This graph has ${description}. Past 300 vertices or 1,500 edges a graph is summarised, and not drawn.`;
    if (small) this.canvas.present(small.drawing, onlyMoved);
  }
}
