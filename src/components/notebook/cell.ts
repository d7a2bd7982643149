import {Graph} from "../../../lib/graph/graph.js";
import {html, messageOf, note, setIdle} from "../common/dom.js";
import {graphLink} from "../common/graph-link.js";
import {copyEmbedCode} from "../common/transfer.js";
import type {CellError, Compiled} from "./compile.js";
import type {Editor} from "./editor.js";
import {CELL_BAR, CELL_MESSAGES} from "./markup.js";
import type {Outlet, Runner} from "./runner.js";

/** What a cell needs from its page. */
export interface Host {
  runner: Runner;
  changed(cell: Cell): void;
  /** The reader's own code is about to run. */
  running(cell: Cell): void;
  reset(cell: Cell): void;
  addAfter(cell: Cell): void;
  names(): string[];
}

let loaded: typeof import("./editor.js") | undefined;

export async function loadEditor(): Promise<typeof import("./editor.js")> {
  return (loaded ??= await import("./editor.js"));
}

/** One editable cell: its text, editor, buttons, error and output. */
export class Cell implements Outlet {
  readonly id: string;
  /** The author's text; undefined in a cell that the reader added. */
  readonly original: string | undefined;
  text: string;
  outputs: string[] = [];
  /** False when the browser would not store the edit. */
  kept = true;
  private editor: Editor | undefined;
  private ran: string | undefined;
  private faultyLine: number | undefined;
  private graph: Graph<unknown> | undefined;

  static create(id: string, host: Host): Cell {
    const element = html`<div class="cell own" data-cell=${id}><div class="cell-code"><div class="cell-source"></div></div><div class="cell-output"></div></div>`;
    element.firstElementChild!.insertAdjacentHTML("beforeend", CELL_BAR + CELL_MESSAGES);
    element.querySelector('[data-action="reset"]')!.textContent = "Remove";
    return new Cell(element, host);
  }

  constructor(
    readonly element: HTMLElement,
    private readonly host: Host
  ) {
    this.id = element.dataset.cell!;
    this.original = element.dataset.source;
    this.text = this.original ?? "";
    this.action("run").onclick = () => void this.run();
    this.action("reset").onclick = () => this.edited && host.reset(this);
    this.action("add").onclick = () => host.addAfter(this);
    this.action("embed").onclick = () => void this.copyEmbed();
    this.part("source").onclick = () => this.editor || void this.focus();
  }

  get edited(): boolean {
    return this.text !== this.original;
  }

  part(name: "source" | "output" | "error" | "mark" | "offers" | "links"): HTMLElement {
    return this.element.querySelector(`.cell-${name}`)!;
  }

  setText(text: string): void {
    this.text = text;
    if (this.editor) this.editor.setText(text);
    else this.part("source").replaceChildren(...text.split("\n").map((line) => html`<div class="line">${line}</div>`));
    this.showState();
  }

  showState(): void {
    const mark = this.part("mark");
    mark.hidden = !this.edited;
    mark.textContent = [
      this.original === undefined ? "your cell" : "edited",
      ...(this.ran === this.text ? [] : ["not run yet"]),
      ...(this.kept ? [] : ["not kept"])
    ].join(", ");
    this.element.toggleAttribute("data-edited", this.edited);
    if (this.edited) this.element.querySelector("details.cell-code")?.setAttribute("open", "");
    setIdle(this.action("reset"), !this.edited);
  }

  async run(text = this.text): Promise<void> {
    const compile = text === this.original ? undefined : (loaded ?? (await loadEditor())).compile;
    this.ran = text;
    try {
      const compiled: Compiled = compile ? compile(text) : JSON.parse(this.element.dataset.compiled!);
      this.outputs = compiled.outputs;
      if (compile) this.host.running(this);
      this.host.runner.define(this, compiled);
    } catch (error) {
      // Text that does not parse still defines its old names, as errors, so that no result below looks current.
      const failure = JSON.stringify({message: messageOf(error), cellLine: (error as CellError).cellLine});
      const outputs =
        this.outputs.length > 0 || !this.original
          ? this.outputs
          : (JSON.parse(this.element.dataset.compiled!) as Compiled).outputs;
      this.host.runner.define(this, {
        body: `() => {throw Object.assign(new SyntaxError(), ${failure})}`,
        inputs: [],
        outputs,
        expression: false,
        lines: {}
      });
    }
    this.showState();
  }

  async attachEditor(): Promise<Editor> {
    const {createEditor} = await loadEditor();
    if (this.editor) return this.editor;
    this.editor = createEditor({
      text: this.text,
      label: `Code of the cell ${this.id}. Shift-Enter runs it.`,
      names: () => this.host.names(),
      onRun: () => void this.run(),
      onChange: (text) => {
        this.text = text;
        this.host.changed(this);
      }
    });
    this.part("source").replaceChildren(this.editor.element);
    if (this.faultyLine) this.editor.markLine(this.faultyLine);
    return this.editor;
  }

  async focus(): Promise<void> {
    (await this.attachEditor()).focus();
  }

  succeed(nodes: Node[], declared: unknown[]): void {
    this.showError(undefined);
    this.part("output").replaceChildren(...nodes);
    const graph = (this.graph = declared.find((value) => value instanceof Graph));
    const link = this.action("playground") as HTMLAnchorElement;
    this.part("links").hidden = !graph;
    link.removeAttribute("href");
    // Only a graph that fits in a link gets one.
    if (graph && typeof CompressionStream !== "undefined")
      graphLink("playground.html", graph).then(
        (url) => graph === this.graph && (link.href = url.href),
        () => (this.part("links").hidden = true)
      );
  }

  append(node: Node): void {
    this.part("output").append(node);
  }

  fail(error: CellError, upstream: boolean): void {
    this.showError(upstream ? undefined : error);
    this.part("output").replaceChildren(upstream ? note(error.message) : "");
  }

  private showError(error: CellError | undefined): void {
    const place = error?.cellLine ? `Line ${error.cellLine}: ` : "Error: ";
    this.part("error").replaceChildren(...(error ? [place, html`<span class="reason">${error.message}</span>`] : []));
    this.part("error").dataset.line = String(error?.cellLine ?? "");
    if (this.faultyLine !== error?.cellLine) this.editor?.markLine(error?.cellLine);
    this.faultyLine = error?.cellLine;
  }

  /** The cell's section as the author wrote it; or, once the cell is edited, the reader's graph. */
  private async copyEmbed(): Promise<void> {
    let heading: Element | null = this.element;
    while (heading && !heading.matches("h2[id]")) heading = heading.previousElementSibling;
    if (!heading || this.edited) return copyEmbedCode(await graphLink("embed.html", this.graph!), "Splines on a graph");
    const url = new URL(location.pathname, location.href);
    url.searchParams.set("embed", heading.id);
    return copyEmbedCode(url, heading.textContent!);
  }

  private action(name: string): HTMLElement {
    return this.element.querySelector(`.cell-bar [data-action="${name}"]`)!;
  }
}
