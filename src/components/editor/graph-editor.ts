import type {PlainGraph} from "../../../lib/graph/plain.js";
import {SplineError} from "../../../lib/support/errors.js";
import {button, errorLine, html, labelled, setIdle, textField} from "../ui/dom.js";
import {sentence} from "../ui/text.js";
import type {Board} from "../views/board.js";
import {Picker, type Selected} from "../views/picker.js";
import * as edits from "./edits.js";

/** How the editor asks its owner to change the graph or the selection. `change` throws a SplineError if the graph is not valid. */
export interface Requests {
  change(plain: PlainGraph, selected: Selected): void;
  select(selected: Selected): void;
}

type Edit = (plain: PlainGraph, typed: string) => PlainGraph;

const KEYS = {
  vertex: "A vertex. Enter selects it, arrow keys move it, and Delete removes it.",
  edge: "An edge. Enter changes its label, and Delete removes it."
};

/**
 * Lets the reader change a graph on a board, in the playground, a lesson's figure or an exercise. The owner holds the
 * graph, and puts `hint`, `controls` and `error` on the page.
 */
export class GraphEditor {
  readonly hint = html`<p class="remark hint" role="status"></p>`;
  readonly controls = html`<div class="inspector controls"></div>`;
  readonly error = errorLine();
  private picker: Picker | undefined;
  private plain!: PlainGraph;
  private selected: Selected;

  constructor(private readonly ask: Requests) {}

  /** Attaches the editor to `board`, which shows `plain` or a quotient of it. `plain` must have a position for each vertex. */
  show(board: Board, plain: PlainGraph, selected: Selected): void {
    const newControls = selected !== this.selected || !this.picker;
    if (plain !== this.plain || newControls) this.error.textContent = "";
    [this.plain, this.selected] = [plain, selected];
    const newBoard = board !== this.picker?.board;
    if (newBoard) {
      this.release();
      this.picker = new Picker(board, {
        pick: (target) => this.pick(target),
        pickPoint: (point) =>
          this.selected ? this.ask.select(undefined) : this.change((graph) => edits.addVertex(graph, point)),
        remove: (target) => this.remove(target),
        describe: KEYS
      });
    }
    if (newBoard || newControls) this.picker!.mark(selected);
    if (newControls) this.showControls();
  }

  /** Detaches the editor, and leaves the board as it was before. */
  release(): void {
    if (this.picker?.board.element.isConnected) this.picker.release();
    this.picker = undefined;
  }

  focus(target: Selected): void {
    this.picker?.focus(target);
  }

  pick(target: Selected): void {
    const {selected} = this;
    if (target && "vertex" in target && selected && "vertex" in selected) {
      const edge = edits.edgeBetween(this.plain, selected.vertex, target.vertex);
      if (selected.vertex === target.vertex) this.ask.select(undefined);
      else this.ask.select(edge >= 0 ? {edge} : {joining: [selected.vertex, target.vertex]});
    } else this.ask.select(target);
    if (!this.selected || "vertex" in this.selected) return;
    const field = this.controls.querySelector("input")!;
    field.focus();
    field.select();
  }

  /** Applies a change, or shows why it cannot be made. */
  change(edit: (plain: PlainGraph) => PlainGraph, selected?: Selected): boolean {
    try {
      this.ask.change(edit(this.plain), selected);
      return true;
    } catch (error) {
      if (!(error instanceof SplineError)) throw error;
      this.error.textContent = sentence(error.reason);
      return false;
    }
  }

  private remove(target: Selected): void {
    if (!target || "joining" in target) return;
    this.change((plain) =>
      "vertex" in target ? edits.deleteVertex(plain, target.vertex) : edits.deleteEdge(plain, target.edge)
    );
    this.controls.querySelector("button")!.focus();
  }

  private showControls(): void {
    const {selected, plain} = this;
    const offer = (hint: string, ...controls: HTMLElement[]): void => {
      this.hint.textContent = hint;
      this.controls.replaceChildren(...controls);
    };
    const remove = button("Delete", () => this.remove(selected));
    if (!selected) {
      const add = button("Add vertex", () => this.change(edits.addVertex));
      offer("Tap a label to change it, two vertices to join them, or a blank spot to add a vertex.", add);
    } else if ("joining" in selected) {
      const join: Edit = (graph, text) => edits.addEdge(graph, ...selected.joining, text);
      const field = this.field("Label", "", join, {edge: plain.edges.length});
      const cancel = button("Cancel", () => this.ask.select(undefined));
      offer("Type the new edge's label and press Enter. Escape cancels it.", field, cancel);
    } else if ("edge" in selected) {
      const relabel: Edit = (graph, text) => edits.relabelEdge(graph, selected.edge, text);
      const field = this.field("Label", plain.edges[selected.edge][2], relabel, selected);
      offer("Type the edge's label and press Enter.", field, remove);
    } else {
      const v = selected.vertex;
      const rename: Edit = (graph, text) => edits.renameVertex(graph, v, text);
      const field = this.field("Name", String(plain.vertices[v]), rename, selected);
      const hint = `Vertex ${v + 1} of ${plain.vertices.length}. Tap another to join them, or a blank spot to let go.`;
      offer(hint, field, this.reorder("Earlier in order", v, v - 1), this.reorder("Later in order", v, v + 1), remove);
    }
  }

  private reorder(label: string, v: number, w: number): HTMLElement {
    const possible = w >= 0 && w < this.plain.vertices.length;
    const control = button(label, () => {
      if (possible && this.change((graph) => edits.swapVertices(graph, v, w), {vertex: w}))
        this.controls.querySelectorAll("button")[w < v ? 0 : 1].focus();
    });
    setIdle(control, !possible);
    return control;
  }

  /**
   * Makes a text field for a label or a name. Enter applies the text and moves the focus to the part `result` of the
   * drawing. Leaving the field also applies the text, and selects `result`.
   */
  private field(label: string, value: string, edit: Edit, result: Selected): HTMLElement {
    const input = textField(value, 8);
    const {selected} = this;
    const apply = (next: Selected): boolean => {
      const before = value;
      // Applying the edit can remove the field, which fires "change" once more. Recording the value first makes that
      // harmless.
      value = input.value;
      if (value === before && value !== "") return true;
      if (this.selected === selected && this.change((plain) => edit(plain, input.value), next)) return true;
      value = before;
      return false;
    };
    input.addEventListener("change", () => input.value !== value && apply(result));
    input.addEventListener("keydown", (event) => {
      if (event.key === "Escape") input.value = value;
      else if (event.key !== "Enter" || !apply(undefined)) return;
      event.preventDefault();
      this.ask.select(undefined);
      const cancelled = event.key === "Escape" && selected && "joining" in selected;
      this.focus(cancelled ? {vertex: selected.joining[1]} : result);
    });
    return labelled(label, input);
  }
}
