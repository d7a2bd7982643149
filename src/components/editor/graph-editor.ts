import type {PlainGraph} from "../../../lib/graph/plain.js";
import {SplineError} from "../../../lib/index.js";
import {button, html, labelled, sentence, setIdle, textField} from "../common/dom.js";
import type {Sheet} from "../models/sheet.js";
import {Canvas, type Selected} from "../playground/canvas.js";
import * as edits from "./edits.js";

/** What the reader asks for. `change` throws if the graph is not a valid one. */
export interface Requests {
  change(plain: PlainGraph, selected: Selected): void;
  move(plain: PlainGraph, byKeys: boolean): void;
  select(selected: Selected): void;
}

/** The canvas, with the controls for whatever is selected on it. */
export class DrawingEditor {
  readonly canvas: Canvas;
  private readonly inspector = html`<div class="inspector controls"></div>`;
  private readonly hint = html`<p class="remark hint" role="status"></p>`;
  private readonly error = html`<div class="problem" role="alert"></div>`;
  private readonly summary = html`<p class="remark" hidden></p>`;
  private readonly drawn: HTMLElement;
  readonly element: HTMLElement;
  private sheet: Sheet | undefined;

  constructor(private readonly ask: Requests) {
    this.canvas = new Canvas({
      pick: (target) => this.pick(target),
      pickPoint: (point) =>
        this.canvas.selected ? this.ask.select(undefined) : this.change((plain) => edits.addVertex(plain, point)),
      remove: (target) => this.remove(target),
      move: (points, byKeys) => ask.move(edits.placeVertices(this.plain, points), byKeys)
    });
    this.drawn = html`<div>${this.hint}${this.canvas.element}${this.inspector}${this.error}</div>`;
    this.element = html`<div class="drawing">${this.drawn}${this.summary}</div>`;
  }

  show(sheet: Sheet, selected: Selected): void {
    const {small, description} = sheet;
    const newSelection = selected !== this.canvas.selected || !this.sheet?.small;
    if (sheet !== this.sheet) {
      this.sheet = sheet;
      this.drawn.hidden = !small;
      this.summary.hidden = Boolean(small);
      this.summary.textContent = `This graph has ${description}. Past 300 vertices or 1,500 edges a graph is summarised, and not drawn.`;
      this.error.textContent = "";
      if (small) this.canvas.show(small.drawing, {}, ["0"]);
    }
    if (newSelection) this.showControls(selected);
  }

  private get plain(): PlainGraph {
    return this.sheet!.small!.plain;
  }

  private pick(target: Selected): void {
    const {selected} = this.canvas;
    if (target && "vertex" in target && selected && "vertex" in selected) {
      if (selected.vertex === target.vertex) return this.ask.select(undefined);
      this.change((plain) => edits.addEdge(plain, selected.vertex, target.vertex), {edge: this.plain.edges.length});
    } else this.ask.select(target);
    if (this.canvas.selected && "edge" in this.canvas.selected) {
      const field = this.inspector.querySelector("input")!;
      field.focus();
      field.select();
    }
  }

  private remove(target: Selected): void {
    if (!target) return;
    this.change((plain) =>
      "vertex" in target ? edits.deleteVertex(plain, target.vertex) : edits.deleteEdge(plain, target.edge)
    );
    this.inspector.querySelector("button")!.focus();
  }

  private change(edit: (plain: PlainGraph) => PlainGraph, selected?: Selected): boolean {
    try {
      this.ask.change(edit(this.plain), selected);
    } catch (error) {
      if (!(error instanceof SplineError)) throw error;
      this.error.textContent = sentence(error.reason);
      return false;
    }
    return true;
  }

  private showControls(selected: Selected): void {
    this.canvas.select(selected);
    this.error.textContent = "";
    if (!this.sheet?.small) return;
    const {plain} = this;
    const remove = button("Delete", () => this.remove(selected));
    if (!selected) {
      const add = button(
        "Add vertex",
        () => this.change(edits.addVertex) && this.inspector.querySelector("button")!.focus()
      );
      this.inspector.replaceChildren(add, html`<span class="remark">Keys: Tab, Enter, arrows, Delete</span>`);
      this.hint.textContent = "Tap a blank spot to add a vertex, two vertices to join them, or a label to change it.";
    } else if ("edge" in selected) {
      this.inspector.replaceChildren(
        this.field("Label", plain.edges[selected.edge][2], (graph, text) =>
          edits.relabelEdge(graph, selected.edge, text)
        ),
        remove
      );
      this.hint.textContent = "Type the edge's label and press Enter.";
    } else {
      const v = selected.vertex;
      const shift = (label: string, w: number): HTMLElement => {
        const possible = w >= 0 && w < plain.vertices.length;
        const control = button(
          label,
          () =>
            possible &&
            this.change((graph) => edits.swapVertices(graph, v, w), {vertex: w}) &&
            this.inspector.querySelectorAll("button")[w < v ? 0 : 1].focus()
        );
        setIdle(control, !possible);
        return control;
      };
      this.inspector.replaceChildren(
        this.field("Name", String(plain.vertices[v]), (graph, text) => edits.renameVertex(graph, v, text)),
        shift("Earlier in order", v - 1),
        shift("Later in order", v + 1),
        remove
      );
      this.hint.textContent = `Vertex ${v + 1} of ${plain.vertices.length}. Tap another to join them, or a blank spot to let go.`;
    }
  }

  /** Enter applies the text and returns to the drawing. Leaving the field applies it too, and keeps the controls as they are. */
  private field(label: string, value: string, edit: (plain: PlainGraph, text: string) => PlainGraph): HTMLElement {
    const input = textField(value, 8);
    const {selected} = this.canvas;
    const apply = (): boolean => {
      if (input.value === value) return true;
      if (this.canvas.selected !== selected || !this.change((plain) => edit(plain, input.value), selected))
        return false;
      value = input.value;
      return true;
    };
    input.addEventListener("change", apply);
    input.addEventListener("keydown", (event) => {
      if (event.key === "Escape") input.value = value;
      else if (event.key !== "Enter" || !apply()) return;
      event.preventDefault();
      this.ask.select(undefined);
      this.canvas.focus(selected);
    });
    return labelled(label, input);
  }
}
