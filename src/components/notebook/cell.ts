import {Graph} from "../../../lib/graph/graph.js";
import {fitsPlayground} from "../storage/graph-link.js";
import {sendToPlayground} from "../storage/kept-graphs.js";
import {button, html, setIdle} from "../ui/dom.js";
import {TASK_LIMIT_MS} from "../ui/long-task.js";
import {Memory} from "../ui/memory.js";
import {afterPaint} from "../ui/timing.js";
import {CellLinks} from "./cell-links.js";
import type {Editor} from "./editing/editor.js";
import {loadEditor, loadedEditor} from "./editing/load.js";
import {NOTE_SUMMARY, cellBody} from "./markup.js";
import {Output} from "./output.js";
import {type FigureCell, Trace} from "./rewriting/origins.js";
import type {CellError, Compiled} from "./running/compile.js";
import type {Setback} from "./running/explain.js";
import type {OnSite} from "./running/guard.js";
import type {RunnableCell} from "./running/run.js";
import type {Runner} from "./running/runner.js";
import {failingProgram, noteProgram} from "./running/stand-ins.js";

/** What a cell needs from its page. */
export interface Host {
  runner: Runner;
  changed(cell: Cell): void;
  /** Called just before code that the reader wrote is run. */
  running(cell: Cell): void;
  /** Called when a run has succeeded, and its output is on the page. */
  shown(): void;
  reset(cell: Cell): void;
  addAfter(cell: Cell, kind: CellKind): void;
}

export type CellKind = "code" | "note";

const cells = new WeakMap<Element, Cell>();

/** The cell whose own element this is. */
export function cellAt(element: Element): Cell {
  return cells.get(element)!;
}

/** One editable cell of code or text. It holds the cell's source, editor and buttons, and shows the results of its runs. */
export class Cell implements RunnableCell, FigureCell {
  readonly id: string;
  readonly kind: CellKind;
  /** The author's text; undefined in a cell that the reader added. */
  readonly original: string | undefined;
  /** The names that the author's code uses, and those that it declares. */
  readonly originalNames: Pick<Compiled, "inputs" | "outputs">;
  readonly output: Output;
  readonly memory = new Memory(() => this.id);
  text: string;
  /** The text that was last given to run, and its compiled form once that is ready. */
  ran: string | undefined;
  compiled: Compiled | undefined;
  /** What the last run has made. */
  made: Trace = new Trace(this, undefined);
  /** The factor by which the reader has extended the time limit, with the "Run for up to" button. */
  patience = 1;
  /** False when the browser would not store the edit. */
  kept = true;
  private readonly links: CellLinks;
  private outputs: string[];
  private editor: Editor | undefined;
  private faultyLine: number | undefined;

  static create(id: string, kind: CellKind, host: Host): Cell {
    const element = html`<div class="cell own" data-cell=${id} data-kind=${kind}></div>`;
    element.innerHTML = kind === "note" ? cellBody("fold", "", NOTE_SUMMARY) : cellBody("above", "");
    element.querySelector('[data-action="reset"]')!.textContent = "Remove";
    return new Cell(element, host);
  }

  constructor(
    readonly element: HTMLElement,
    private readonly host: Host
  ) {
    const {cell, kind = "code", source, compiled} = element.dataset;
    [this.id, this.kind, this.original] = [cell!, kind as CellKind, source];
    this.text = source ?? "";
    this.originalNames = compiled ? JSON.parse(compiled) : {inputs: [], outputs: []};
    this.outputs = this.originalNames.outputs;
    cells.set(element, this);
    this.output = new Output(element);
    this.links = new CellLinks(this);
    this.action("run").onclick = () => this.runAfresh();
    this.action("reset").onclick = () => this.edited && host.reset(this);
    this.action("add").onclick = () => host.addAfter(this, "code");
    this.action("note").onclick = () => host.addAfter(this, "note");
    this.part("source").onclick = () => this.editor || void this.focus();
    element.querySelector("details.cell-code")?.addEventListener("toggle", () => void this.attachEditor());
  }

  get edited(): boolean {
    return this.text !== this.original;
  }

  part(name: "source" | "mark" | "offers"): HTMLElement {
    return this.element.querySelector(`.cell-${name}`)!;
  }

  setText(text: string): void {
    this.text = text;
    if (this.editor) this.editor.setText(text);
    else this.part("source").replaceChildren(...text.split("\n").map((line) => html`<div class="line">${line}</div>`));
    this.showState();
  }

  /** Replaces the text after a change on a figure, and runs it. It waits for the figure to be painted first, so that the change shows at once. */
  async rewrite(text: string): Promise<void> {
    [this.text, this.ran, this.compiled] = [text, text, undefined];
    this.host.runner.expect(this);
    await afterPaint();
    this.setText(this.text);
    this.host.changed(this);
    await this.run();
  }

  /** Replaces the text by one whose output is on the page already, as it is when a value has been typed on a figure. Nothing runs. */
  amend(text: string): void {
    this.ran = text;
    this.setText(text);
    this.host.runner.amend(this, loadedEditor!.compile(text));
    this.host.changed(this);
  }

  showState(): void {
    const mark = this.part("mark");
    mark.hidden = !this.edited;
    mark.textContent = [
      this.original !== undefined ? "edited" : this.kind === "note" ? "your note" : "your cell",
      ...(this.ran === this.text ? [] : ["not run yet"]),
      ...(this.kept ? [] : ["not kept"])
    ].join(", ");
    this.element.toggleAttribute("data-edited", this.edited);
    setIdle(this.action("reset"), !this.edited);
  }

  /** Runs the text, and forgets what the reader has done to its figures, such as stepping or turning a dial. */
  runAfresh(): void {
    this.memory.clear();
    this.patience = 1;
    void this.run();
  }

  /** Runs a lazy cell for the first time. It does nothing to a cell that has run. */
  start(): void {
    if (this.ran === undefined) void this.run();
  }

  async run(text = this.text): Promise<void> {
    const isReadersCode = this.kind === "code" && text !== this.original;
    const compile = isReadersCode ? (loadedEditor ?? (await loadEditor())).compile : undefined;
    this.ran = text;
    let compiled: Compiled;
    try {
      compiled =
        this.kind === "note" ? noteProgram(text) : compile ? compile(text) : JSON.parse(this.element.dataset.compiled!);
      this.outputs = compiled.outputs;
      if (isReadersCode) this.host.running(this);
    } catch (error) {
      compiled = failingProgram(error as CellError, this.outputs);
    }
    this.compiled = compiled;
    this.host.runner.define(this, compiled);
    this.showState();
  }

  async attachEditor(): Promise<Editor> {
    const {createEditor} = await loadEditor();
    if (this.editor) return this.editor;
    const isNote = this.kind === "note";
    this.editor = createEditor({
      text: this.text,
      label: isNote
        ? "Text of a note. Put mathematics between dollar signs."
        : `Code of the cell ${this.id}. Shift-Enter runs it.`,
      names: isNote ? undefined : () => this.host.runner.names(),
      onRun: () => (isNote ? this.closeNote() : this.runAfresh()),
      onChange: (text) => {
        this.text = text;
        if (isNote) void this.run();
        this.host.changed(this);
      }
    });
    this.part("source").replaceChildren(this.editor.element);
    if (this.faultyLine) this.editor.markLine(this.faultyLine);
    return this.editor;
  }

  unfold(): void {
    this.element.querySelector("details.cell-code")?.setAttribute("open", "");
  }

  async focus(): Promise<void> {
    this.unfold();
    (await this.attachEditor()).focus();
  }

  trace(compiled: Compiled): OnSite {
    this.made = new Trace(this, compiled);
    return this.made.record;
  }

  succeed(nodes: Node[], declared: Record<string, unknown>): void {
    this.made.declare(declared);
    this.markLine(undefined);
    this.output.show(nodes);
    this.links.show(Object.values(declared).find((value) => value instanceof Graph));
    this.host.shown();
  }

  fail(setback: Setback): void {
    this.markLine(setback.line);
    this.output.settle(setback, setback.stopped && this.remedies(setback.stopped.graph));
  }

  private remedies(graph: Graph<unknown> | undefined): Element[] {
    const patience = 10 * this.patience;
    const longer = button(`Run for up to ${(patience * TASK_LIMIT_MS) / 1000} seconds`, async () => {
      longer.textContent = "Running…";
      await afterPaint();
      this.patience = patience;
      await this.run();
    });
    longer.title = "The page will not answer meanwhile";
    return graph && fitsPlayground(graph)
      ? [longer, button("Go on in the playground", () => sendToPlayground(graph))]
      : [longer];
  }

  private closeNote(): void {
    this.element.querySelector("details")!.removeAttribute("open");
    this.element.querySelector("summary")!.focus();
  }

  private markLine(line: number | undefined): void {
    if (this.faultyLine !== line) this.editor?.markLine(line);
    this.faultyLine = line;
  }

  private action(name: string): HTMLElement {
    return this.element.querySelector(`.cell-bar [data-action="${name}"]`)!;
  }
}
