import {graph} from "../../../../lib/index.js";
import type {Graph, Point, Positions} from "../../../../lib/graph/graph.js";
import type {Name} from "../../../../lib/graph/names.js";
import {type PlainGraph, toPlain} from "../../../../lib/graph/plain.js";
import {reduce} from "../../../../lib/graph/reduce.js";
import {graphRingText} from "../../../../lib/graph/summary.js";
import {toDrawing} from "../../../../lib/render/drawing.js";
import {unlessRefused} from "../../../../lib/support/errors.js";
import {GraphEditor} from "../../editor/graph-editor.js";
import {byName} from "../../models/sheet.js";
import {button, html, labelled, setIdle, textField} from "../../ui/dom.js";
import {type Board, toPixel} from "../../views/board.js";
import type {Selected} from "../../views/picker.js";
import {type Attention, boardsIn} from "./attention.js";
import {type History, checkRun} from "./history.js";
import {sitesOf} from "./options.js";
import {type FigureCell, type Origin, originOf} from "./origins.js";
import {rewriteGraph, rewriteValues} from "./rewrite.js";

/** The state of editing one figure. Its board is replaced whenever its cell runs, so `number` says which of the cell's boards it is. */
interface Session {
  host: FigureCell;
  number: number;
  board: Board;
  origin: Origin<Graph<unknown>>;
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
  private readonly undo = button("Undo", () => this.onUndo());
  private readonly panel = html`<div class="figure-editor" role="group" aria-label="Change the graph">
    ${this.editor.controls}
    <div class="controls">${labelled("Modulus", this.modulus)}${this.undo}${button("Done", () => this.close(true), "primary")}</div>
    ${this.editor.hint}${this.remark}${this.editor.error}
  </div>`;
  private session: Session | undefined;

  constructor(
    private readonly history: History,
    private readonly attention: Attention,
    private readonly onUndo: () => void
  ) {
    this.modulus.placeholder = "none";
    this.modulus.addEventListener("change", () =>
      this.editor.change((plain) => ({...plain, modulus: this.modulus.value.trim() || "0"}), this.session?.selected)
    );
    document.addEventListener("keydown", (event) => this.keydown(event));
    document.addEventListener("click", (event) => {
      const inside = (part: Element | undefined): boolean => event.composedPath().includes(part!);
      if (this.session && !inside(this.panel) && !inside(this.session.board.element)) this.close(false);
    });
  }

  /** Starts editing a board in the cell `host`, with the focus on `target`: a vertex, an edge, two vertices to join, or the modulus. */
  open(host: FigureCell, board: Board, target: Selected | "modulus"): void {
    this.close(false);
    this.session = {host, number: boardsIn(host).indexOf(board), board, selected: undefined, ...readBoard(board)!};
    this.attention.hold(host);
    host.element.querySelector(".cell-result")!.after(this.panel);
    this.show({});
    board.element.scrollIntoView({block: "nearest"});
    if (target === "modulus") {
      this.modulus.focus();
      this.modulus.select();
    } else if (target && "joining" in target) for (const vertex of target.joining) this.editor.pick({vertex});
    else if (target) this.editor.pick(target);
    else this.editor.focus(undefined);
    // The first parse on a page is slow, so it is done now, and not between Enter and the changed picture.
    const {cell, compiled} = this.session.origin;
    if (cell.compiled === compiled) sitesOf(cell.ran!);
  }

  /** Called when a cell's output has changed. If that removed the board being edited, editing goes on with the board that replaced it. */
  follow(cell: FigureCell): void {
    const {session} = this;
    if (session?.host !== cell) return;
    setIdle(this.undo, !this.history.canUndo);
    if (session.board.element.isConnected) return;
    const board = boardsIn(cell)[session.number] ?? boardsIn(cell).at(-1);
    const found = board && readBoard(board);
    if (!found) return this.close(false);
    // This board comes from older text, and the cell has yet to run the latest change. Wait for that run, since the
    // selection belongs to it.
    if (found.origin.compiled !== found.origin.cell.compiled) return;
    const parts = ({vertices, edges}: PlainGraph): string => JSON.stringify([vertices, edges]);
    const isSame = parts(found.plain) === parts(session.plain);
    this.show({board, ...found, selected: isSame ? session.selected : undefined});
  }

  private close(refocus: boolean): void {
    const {session} = this;
    if (!session) return;
    this.session = undefined;
    this.editor.release();
    this.panel.remove();
    if (refocus) session.board.bar.querySelector<HTMLElement>(".edit")?.focus();
  }

  private show(change: Partial<Session>): void {
    const session = Object.assign(this.session!, change);
    const {board, origin, plain, selected} = session;
    this.editor.show(board, plain, selected);
    if (document.activeElement !== this.modulus) this.modulus.value = plain.modulus === "0" ? "" : plain.modulus;
    const isQuotient = board.drawing.ring !== graphRingText(origin.value);
    this.remark.textContent = isQuotient
      ? `This picture is over ${board.drawing.ring}. You are changing the graph over ${graphRingText(origin.value)} that it comes from.`
      : "";
    setIdle(this.undo, !this.history.canUndo);
  }

  private change(given: PlainGraph, selected: Selected): void {
    const {host, board, origin, plain: before} = this.session!;
    const {cell, site, value: old} = origin;
    checkRun(cell);
    // Keep the vertices where they are on this board, since the reader may have dragged them.
    const plain = {...given, positions: {...given.positions, ...drawnPositions(board, before.vertices)}};
    const G = graph({...plain, ring: old.ring});
    const drawing = toDrawing(asShown(G, board.drawing.modulus, old));
    const edited = rewriteGraph(cell.text, site!.index, {...before, positions: old.positions}, plain);
    const text = withValuesInOrder(edited, cell, board, before.vertices, plain.vertices);
    this.history.record(cell, text);
    this.attention.hold(host);

    // The picture is redrawn at once. The rest of the figure follows when the cell has run.
    const sameVertices = plain.vertices === before.vertices;
    board.show(drawing, sameVertices ? {...board.colours, failing: []} : {}, board.room);
    this.show({plain: {...toPlain(G), positions: plain.positions}, selected, origin: {...origin, value: G}});
    void cell.rewrite(text);
  }

  private keydown(event: KeyboardEvent): void {
    const target = event.target as Element;
    const isOurs =
      target === document.body || this.panel.contains(target) || this.session?.board.element.contains(target);
    if (!this.session || event.defaultPrevented || !isOurs || event.key !== "Escape") return;
    event.preventDefault();
    this.close(true);
  }
}

/** Where a board draws the vertices. A position that the graph gives is kept exactly, and the others are rounded. */
export function drawnPositions({drawing, scene, subject}: Board, vertices: readonly Name[]): Positions {
  const rounded = (point: Point, v: number): Point =>
    String(point) === String(subject?.positions?.[vertices[v]])
      ? point
      : [toPixel(point[0], scene.scale), toPixel(point[1], scene.scale)];
  return byName(vertices, drawing.positions.map(rounded));
}

/** Finds the graph in a cell's text that a board shows, with the board's positions. It is undefined if the graph is not written out. */
function readBoard(board: Board): Pick<Session, "origin" | "plain"> | undefined {
  const origin = board.subject && originOf(board.subject);
  if (origin?.site?.kind !== "written graph") return undefined;
  return {origin, plain: {...toPlain(origin.value), positions: drawnPositions(board, origin.value.vertices)}};
}

/** Values are listed in the order of the vertices. If the board has boxes for them, they follow their vertices when one is deleted or reordered. */
function withValuesInOrder(text: string, cell: FigureCell, board: Board, before: Name[], after: Name[]): string {
  const figure = board.element.closest(".try");
  const [origin, values] = [figure && originOf(figure), board.colours.values];
  const isRearranged = after.every((name) => before.includes(name)) && String(after) !== String(before);
  if (!isRearranged || !values || origin?.cell !== cell || !origin.site) return text;
  return rewriteValues(
    text,
    origin.site.index,
    [...values],
    after.map((name) => values[before.indexOf(name)])
  );
}

/** If the board showed the graph `before` with a smaller modulus, returns the same quotient of the changed graph G. */
function asShown(G: Graph<unknown>, shownModulus: string, before: Graph<unknown>): Graph<unknown> {
  const isQuotient = shownModulus !== G.ring.format(before.modulus);
  // The new modulus may have no such quotient.
  return (isQuotient && unlessRefused(() => reduce(G, shownModulus))) || G;
}
