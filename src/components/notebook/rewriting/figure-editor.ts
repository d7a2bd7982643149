import {graph} from "../../../../lib/index.js";
import type {Graph, Positions} from "../../../../lib/graph/graph.js";
import {type PlainGraph, toPlain} from "../../../../lib/graph/plain.js";
import {reduce} from "../../../../lib/graph/reduce.js";
import {graphRingText} from "../../../../lib/graph/summary.js";
import {toDrawing} from "../../../../lib/render/drawing.js";
import {idealsOf} from "../../../../lib/rings/ideals.js";
import {SplineError} from "../../../../lib/support/errors.js";
import {GraphEditor} from "../../editor/graph-editor.js";
import {byName} from "../../models/sheet.js";
import {button, html, labelled, setIdle, textField} from "../../ui/dom.js";
import {undoKey} from "../../ui/keys.js";
import {ScrollAnchor} from "../../ui/scroll-anchor.js";
import {type Board, boardAt} from "../../views/board.js";
import {type Selected, partAt} from "../../views/picker.js";
import type {Scheduler} from "../running/scheduler.js";
import {type FigureCell, type Origin, originOf} from "./origins.js";
import {rewriteGraph} from "./rewrite.js";

interface Change {
  cell: FigureCell;
  before: string;
  after: string;
  layout: {index: number; positions: Positions};
}

/** The state of editing one figure. Its board is replaced whenever its cell runs, so `number` says which of the cell's boards it is. */
interface Session {
  host: FigureCell;
  number: number;
  board: Board;
  origin: Required<Origin>;
  plain: PlainGraph;
  selected: Selected;
}

/** Lets the reader edit the graph on a lesson's figure. Each change rewrites the code of the cell in which that graph is written. */
export class FigureEditor {
  private readonly editor = new GraphEditor({
    change: (plain, selected) => this.change(plain, selected),
    select: (selected) => this.show({selected})
  });
  private readonly modulus = textField("", 4);
  private readonly remark = html`<p class="remark"></p>`;
  private readonly undo = button("Undo", () => this.travel("undo"));
  private readonly panel = html`<div class="figure-editor" role="group" aria-label="Change the graph">
    ${this.editor.hint}${this.remark}${this.editor.controls}
    <div class="controls">${labelled("Modulus", this.modulus)}${this.undo}${button("Done", () => this.close(true), "primary")}</div>
    ${this.editor.error}
  </div>`;
  private readonly changes: Record<"undo" | "redo", Change[]> = {undo: [], redo: []};
  private readonly anchor = new ScrollAnchor();
  private session: Session | undefined;
  /** The vertex or edge that last had the keyboard's focus, which has to be restored when the board is replaced. */
  private lastFocus: Selected;

  constructor(private readonly scheduler: Scheduler) {
    this.modulus.placeholder = "none";
    this.modulus.addEventListener("change", () =>
      this.editor.change((plain) => ({...plain, modulus: this.modulus.value.trim() || "0"}), this.session?.selected)
    );
    document.addEventListener("keydown", (event) => this.keydown(event));
    document.addEventListener("focusin", ({target}) => (this.lastFocus = partAt(target)));
    document.addEventListener("click", (event) => {
      const inside = (part: Element | undefined): boolean => event.composedPath().includes(part!);
      if (this.session && !inside(this.panel) && !inside(this.session.board.element)) this.close(false);
    });
  }

  /** Starts editing a board in the cell `host`, with the focus on `target`: a vertex, an edge or the modulus. */
  open(host: FigureCell, board: Board, target: Selected | "modulus"): void {
    this.close(false);
    this.session = {host, number: boardsIn(host).indexOf(board), board, selected: undefined, ...readBoard(board)!};
    this.scheduler.urgent = host;
    this.anchor.hold(host.element);
    host.element.querySelector(".cell-result")!.after(this.panel);
    this.show({});
    board.element.scrollIntoView({block: "nearest"});
    if (target === "modulus") {
      this.modulus.focus();
      this.modulus.select();
    } else if (target) this.editor.pick(target);
    else this.editor.focus(undefined);
  }

  /** Called when a cell's output has changed. If that removed the board being edited, editing goes on with the board that replaced it. */
  follow(cell: FigureCell): void {
    const {session} = this;
    if (session?.host !== cell || session.board.element.isConnected) return;
    const board = boardsIn(cell)[session.number] ?? boardsIn(cell).at(-1);
    const found = board && readBoard(board);
    if (!found) return this.close(false);
    // This board comes from older text, and the cell has yet to run the latest change. Wait for that run, since the
    // selection belongs to it.
    if (
      found.origin.written.source !== found.origin.cell.text &&
      found.origin.cell.text === session.origin.written.source
    )
      return;
    const same = found.origin.written.source === session.origin.written.source;
    this.show({board, ...found, selected: same ? session.selected : undefined});
    // Focusing forces a layout, so it is put off until the next frame, when the browser lays the page out anyway.
    requestAnimationFrame(() => {
      if (this.session?.board === board && document.activeElement === document.body) this.editor.focus(this.lastFocus);
    });
  }

  private close(refocus: boolean): void {
    const {session} = this;
    if (!session) return;
    this.session = undefined;
    this.scheduler.urgent = undefined;
    this.editor.release();
    this.anchor.release();
    this.panel.remove();
    if (refocus) session.board.bar.querySelector<HTMLElement>(".edit")?.focus();
  }

  private show(change: Partial<Session>): void {
    const session = Object.assign(this.session!, change);
    const {board, origin, plain, selected} = session;
    this.editor.show(board, plain, selected);
    if (document.activeElement !== this.modulus) this.modulus.value = plain.modulus === "0" ? "" : plain.modulus;
    const isQuotient = board.drawing.ring !== graphRingText(origin.graph);
    this.remark.textContent = isQuotient
      ? `This picture is over ${board.drawing.ring}. You are changing the graph over ${graphRingText(origin.graph)} that it comes from.`
      : "";
    setIdle(this.undo, this.changes.undo.length === 0);
  }

  private change(given: PlainGraph, selected: Selected): void {
    const {board, origin, plain: before} = this.session!;
    const {cell, written} = origin;
    if (cell.text !== written.source)
      throw new SplineError(
        `the code of this graph has changes that have not been run; run or reset the cell ${cell.id} first`
      );
    // Keep the vertices where they are on this board, since the reader may have dragged them.
    const plain = {...given, positions: {...given.positions, ...byName(before.vertices, board.drawing.positions)}};
    const G = graph({...plain, ring: origin.graph.ring});
    const drawing = toDrawing(asShown(G, board.subject!, origin.graph));
    const source = rewriteGraph(written.source, written.index, before, plain);
    const layout = {index: written.index, positions: plain.positions};
    this.changes.undo.push({cell, before: written.source, after: source, layout});
    this.changes.redo = [];

    // The picture is redrawn at once. The rest of the figure follows when the cell has run.
    const sameVertices = plain.vertices === before.vertices;
    board.show(drawing, sameVertices ? {...board.colours, failing: []} : {}, board.room);
    this.show({plain, selected, origin: {cell, graph: G, written: {...written, source}}});
    cell.layouts.set(layout.index, layout.positions);
    void cell.rewrite(source);
  }

  private travel(direction: "undo" | "redo"): void {
    const change = this.changes[direction].pop();
    if (!change) return;
    const {cell, before, after, layout} = change;
    const [from, to] = direction === "undo" ? [after, before] : [before, after];
    if (cell.text !== from) {
      Object.assign(this.changes, {undo: [], redo: []});
      this.editor.error.textContent = `The cell ${cell.id} has been changed in another way since. Its own editor can undo that.`;
      return;
    }
    this.changes[direction === "undo" ? "redo" : "undo"].push(change);
    this.show({selected: undefined});
    cell.layouts.set(layout.index, layout.positions);
    void cell.rewrite(to);
  }

  private keydown(event: KeyboardEvent): void {
    const {session} = this;
    const target = event.target as Element;
    const isOurs = target === document.body || this.panel.contains(target) || session?.board.element.contains(target);
    if (!session || event.defaultPrevented || !isOurs) return;
    const direction = undoKey(event);
    if (direction) this.travel(direction);
    else if (event.key === "Escape") this.close(true);
    else return;
    event.preventDefault();
  }
}

function boardsIn({output}: FigureCell): Board[] {
  return Array.from(output.element.querySelectorAll(".board"), (element) => boardAt(element)!);
}

/** Finds the graph in a cell's text that a board shows, with the board's positions. It is undefined if the graph is not written out. */
function readBoard({subject, drawing}: Board): Pick<Session, "origin" | "plain"> | undefined {
  const origin = subject && originOf(subject);
  if (!origin?.written) return undefined;
  const plain = {...toPlain(origin.graph), positions: byName(origin.graph.vertices, drawing.positions)};
  return {origin: {...origin, written: origin.written}, plain};
}

/** If the board showed a quotient `shown` of the graph `before`, returns the same quotient of the changed graph G. Otherwise returns G. */
function asShown(G: Graph<unknown>, shown: Graph<unknown>, before: Graph<unknown>): Graph<unknown> {
  const isQuotient =
    !G.ring.equals(shown.modulus, before.modulus) && idealsOf(G.ring).includes(shown.modulus, G.modulus);
  return isQuotient ? reduce(G, shown.modulus) : G;
}
