import {type Entry, isCode} from "../../storage/kept-notebooks.js";
import {button, html, select, setIdle} from "../../ui/dom.js";
import {Cell, type Host} from "../cell.js";
import {loadedEditor} from "../editing/load.js";
import {NOTE_SUMMARY, cellBody} from "../markup.js";
import type {CellError, Compiled} from "../running/compile.js";
import {renderOwnNote, renderRaw} from "./own-note.js";

export interface OwnHost extends Host {
  move(cell: OwnCell, by: -1 | 1): void;
  /** Called when a `js former` block has been compiled. */
  formerChanged(): void;
}

const SUMMARIES = {code: "Code", note: NOTE_SUMMARY, former: "Former names", raw: "Kept markup"};
const HINTS: Partial<typeof SUMMARIES> = {
  former: "Names that this lesson once declared. They are defined while no cell declares them",
  raw: "A notebook does not render this, but keeps it in the download"
};
const LAYOUTS = [
  ["", "Code above"],
  ["below", "Code below"],
  ["fold", "Code folded"],
  ["margin", "In the margin"]
] as const;

/** A cell of a reader's own notebook. Unlike a lesson's it can be moved and laid out, and it has no original to go back to. */
export class OwnCell extends Cell {
  readonly form: Entry["kind"];
  held: Entry["held"];
  /** What a `js former` block declares, once it has been run. */
  former: Compiled[] = [];
  readonly tools = {
    up: tool("↑", "Move up", () => this.notebook.move(this, -1)),
    down: tool("↓", "Move down", () => this.notebook.move(this, 1)),
    remove: button("Delete", () => this.notebook.reset(this))
  };
  private layout: Entry["layout"];
  private readonly lazy: Entry["lazy"];

  constructor(
    entry: Entry,
    private readonly notebook: OwnHost
  ) {
    const element = html`<div class="cell movable" data-cell=${entry.id} data-kind=${isCode(entry) ? "code" : "note"}></div>`;
    element.innerHTML = cellBody("fold", "");
    super(element, notebook);
    [this.form, this.layout, this.lazy, this.held] = [entry.kind, entry.layout, entry.lazy, entry.held];
    const [reset, ...adders] = element.querySelectorAll(
      '[data-action="reset"], [data-action="add"], [data-action="note"]'
    );
    reset.replaceWith(this.form === "code" ? this.layoutMenu() : "");
    element.append(html`<div class="cell-bar cell-order controls quiet">${adders}${Object.values(this.tools)}</div>`);
    this.layOut();
    this.setText(entry.source);
  }

  get entry(): Entry {
    return {id: this.id, kind: this.form, source: this.text, layout: this.layout, lazy: this.lazy, held: this.held};
  }

  get isFolded(): boolean {
    return this.element.querySelector("details.cell-code:not([open])") !== null;
  }

  showPlace(isFirst: boolean, isLast: boolean): void {
    setIdle(this.tools.up, isFirst);
    setIdle(this.tools.down, isLast);
  }

  override showState(): void {
    const isBehind = this.kind === "code" && this.ran !== this.text;
    Object.assign(this.part("mark"), {hidden: !isBehind, textContent: "not run yet"});
    this.element.toggleAttribute("data-edited", isBehind);
  }

  /** Only the reader's own action runs a held cell, so that also releases it. */
  override async run(): Promise<void> {
    if (this.held) {
      this.held = undefined;
      this.notebook.changed(this);
    }
    if (this.form === "code") return super.run();
    this.ran = this.text;
    if (this.form === "former") this.declareFormer();
    else this.succeed([(this.form === "note" ? renderOwnNote : renderRaw)(this.text)], {});
    this.showState();
  }

  /** Puts the code where the layout wants it. Held code is never folded away, since the reader has to read it. */
  layOut(isOpen = this.held !== undefined): void {
    const {element, form, layout} = this;
    const parts = [this.part("source"), element.querySelector(".cell-bar")!];
    const folds = form !== "code" || layout === "fold" || layout === "margin";
    const code = folds
      ? html`<details class="cell-code" open=${isOpen} ontoggle=${() => void this.toggled()}><summary class=${form === "note" && "quiet"} title=${HINTS[form]}>${SUMMARIES[form]}</summary></details>`
      : html`<div class="cell-code"></div>`;
    code.append(...parts);
    element.querySelector(".cell-code")!.remove();
    if (folds || layout === "below") element.querySelector(".cell-log")!.after(code);
    else element.prepend(code);
    element.classList.toggle("in-margin", layout === "margin");
  }

  private async toggled(): Promise<void> {
    if (this.isFolded) return;
    await this.attachEditor();
    if (this.form !== "note") return;
    await this.focus();
    this.part("source").scrollIntoView({block: "nearest"});
  }

  private layoutMenu(): HTMLElement {
    const menu = select(LAYOUTS, this.layout ?? "", (layout) => {
      this.layout = (layout || undefined) as Entry["layout"];
      this.layOut(true);
      menu.focus();
      this.notebook.changed(this);
    });
    menu.setAttribute("aria-label", "Where the code stands");
    menu.classList.add("quiet");
    return menu;
  }

  private declareFormer(): void {
    try {
      this.former = loadedEditor!.compileFormer(this.text);
      this.succeed([], {});
    } catch (error) {
      const {message, cellLine} = error as CellError;
      this.former = [];
      this.fail({kind: "fault", message, line: cellLine});
    }
    this.notebook.formerChanged();
  }
}

function tool(sign: string, label: string, act: () => void): HTMLElement {
  return html`<button type="button" aria-label=${label} title=${label} onclick=${act}>${sign}</button>`;
}
