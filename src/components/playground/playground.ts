import type {PlainGraph} from "../../../lib/graph/plain.js";
import {type Graph, graph, writeGraph} from "../../../lib/index.js";
import {button, html, labelled, messageOf, sentence, setIdle} from "../common/dom.js";
import {Superseded} from "../common/latest.js";
import {hasLink} from "../common/link.js";
import {type Sheet, toSheet} from "../models/sheet.js";
import {Solver} from "../worker/solver.js";
import type {Reading} from "../worker/tasks.js";
import {Address} from "./address.js";
import {DrawingEditor} from "./drawing-editor.js";
import {exportPanel} from "./exports.js";
import {galleryMenu, openingGraph} from "./gallery.js";
import {History} from "./history.js";
import {importControl} from "./imports.js";
import {linkFailure, openLink} from "./open-link.js";
import {Results, sourceOf} from "./results.js";
import {RingControls} from "./ring-controls.js";
import {TextEditor} from "./text-editor.js";

/** The last good graph, and typed text that is not yet one. */
interface State {
  sheet: Sheet;
  draft?: {text: string; error: string};
}

const MOST_BYTES = 200e6;

/** Keeps the drawing, the text, the results and the address in step. */
export class Playground {
  private history = new History<State>({sheet: sheetOf(openingGraph())});
  private readonly reader = new Solver();
  private readonly message = html`<div class="problem" role="alert"></div>`;
  private readonly linkNote = html`<p class="remark" role="status"></p>`;
  private readonly drawing = new DrawingEditor((plain, kind) => this.draw(plain, kind));
  private readonly text = new TextEditor((text) => void this.type(text));
  private readonly rings = new RingControls(
    (ring, modulus) =>
      void this.read(
        {input: this.sheet.text, ring, modulus, positions: this.positions},
        "That ring or modulus does not fit this graph"
      )
  );
  private readonly results = new Results(this.drawing.canvas, () => void this.address.update());
  private readonly address: Address = new Address(
    () => ({
      text: this.sheet.text,
      draft: this.history.present.draft?.text,
      positions: this.positions,
      ...this.results.state
    }),
    (message) => (this.linkNote.textContent = message)
  );
  private readonly undo = button("Undo", () => this.travel("undo"));
  private readonly redo = button("Redo", () => this.travel("redo"));
  private shown: Sheet | undefined;

  readonly element = html`<div class="playground">
    <div class="controls toolbar">
      ${labelled(
        "Gallery",
        galleryMenu((G) => this.open(sheetOf(G)))
      )}${importControl((input, origin) => void this.import(input, origin))}
      ${this.rings.element}<span>${this.undo} ${this.redo}</span>
    </div>
    ${this.message}${this.reader.element}
    <div class="panes">
      ${this.drawing.element}${this.results.element}${this.text.element}
      <div class="sharing">
        ${exportPanel(() => sourceOf(this.sheet))}
        <div class="controls">${button("Copy link", () => this.address.copyLink())}${button("Copy embed code", () => this.address.copyEmbed())}</div>
        ${this.linkNote}
      </div>
    </div>
  </div>`;

  async start(): Promise<void> {
    await this.follow();
    addEventListener(
      "hashchange",
      () => void (hasLink("graph", location.hash) ? this.follow() : this.address.update())
    );
    document.addEventListener("keydown", (event) => {
      const key = event.key.toLowerCase();
      if (
        !(event.ctrlKey || event.metaKey) ||
        (key !== "z" && key !== "y") ||
        (event.target as Element).matches("input, textarea")
      )
        return;
      event.preventDefault();
      this.travel(key === "y" || event.shiftKey ? "redo" : "undo");
    });
  }

  private get sheet(): Sheet {
    return this.history.present.sheet;
  }

  private get positions(): PlainGraph["positions"] {
    return this.sheet.small?.plain.positions;
  }

  /** Opens the link in the address. A bad link is left there, so that it can be mended. */
  private async follow(): Promise<void> {
    if (!hasLink("graph", location.hash)) return this.render();
    try {
      const {sheet, view, draft} = await openLink(this.reader);
      this.results.state = view;
      if (!this.shown) this.history = new History<State>({sheet});
      else this.history.push({sheet});
      this.drawing.canvas.refit();
      this.render();
      if (draft !== undefined) await this.type(draft);
    } catch (error) {
      this.render();
      if (!(error instanceof Superseded)) this.message.textContent = linkFailure(error);
    }
  }

  private async import(input: string | File, origin: string): Promise<void> {
    if (typeof input !== "string" && input.size > MOST_BYTES)
      this.message.textContent = `${origin} is past the limit of 200 MB for a file.`;
    else await this.read({input}, `${origin} could not be read`);
  }

  /** A failure leaves the current graph alone. */
  private async read(reading: Reading, failure: string): Promise<void> {
    this.reader.stop();
    try {
      const {sheet, warnings} = await this.reader.ask("read", reading);
      if (reading.ring === undefined) this.open(sheet);
      else this.commit({sheet: withComments(sheet, this.sheet)});
      this.message.textContent = warnings.join(" ");
    } catch (error) {
      if (!(error instanceof Superseded))
        this.message.textContent = `${failure}, so nothing has changed. ${sentence(messageOf(error))}`;
    }
  }

  private async type(text: string): Promise<void> {
    this.reader.stop();
    try {
      const {sheet, warnings} = await this.reader.ask("read", {input: text, positions: this.positions, verbatim: true});
      this.drawing.canvas.refit();
      this.commit({sheet}, "typing");
      this.message.textContent = warnings.join(" ");
    } catch (error) {
      if (!(error instanceof Superseded))
        this.commit({sheet: this.sheet, draft: {text, error: sentence(messageOf(error))}}, "typing");
    }
  }

  private draw(plain: PlainGraph, kind?: string): void {
    const G = graph(plain) as Graph<unknown>;
    const before = this.sheet.small!.plain;
    // A move changes no text, and leaves a draft as it is.
    const moved = plain.edges === before.edges && plain.vertices === before.vertices;
    this.commit(
      moved
        ? {...this.history.present, sheet: toSheet(G, this.sheet.text)}
        : {sheet: withComments(sheetOf(G), this.sheet)},
      kind,
      true
    );
  }

  private open(sheet: Sheet): void {
    this.drawing.canvas.refit();
    this.commit({sheet});
  }

  private commit(state: State, kind?: string, drawn = false): void {
    this.reader.stop();
    this.history.push(state, kind);
    this.render(drawn, kind === "typing");
    void this.address.update();
  }

  private travel(direction: "undo" | "redo"): void {
    this.reader.stop();
    this.history[direction]();
    this.drawing.canvas.refit();
    this.render();
    void this.address.update();
  }

  private render(drawn = false, typed = false): void {
    const {sheet, draft} = this.history.present;
    this.message.textContent = "";
    this.text.show(draft?.text ?? sheet.text, draft?.error, typed);
    this.rings.show(sheet);
    setIdle(this.undo, !this.history.canUndo);
    setIdle(this.redo, !this.history.canRedo);
    if (sheet === this.shown) return;
    this.shown = sheet;
    this.drawing.show(sheet, drawn);
    this.results.show(sheet);
  }
}

function sheetOf(G: Graph<unknown>): Sheet {
  return toSheet(G, writeGraph(G));
}

/** Rewriting the text from the drawing keeps the reader's comments, at the top. */
function withComments(sheet: Sheet, earlier: Sheet): Sheet {
  const comments = Array.from(
    earlier.text
      .replace(/"(?:[^"\\\n]|\\.)*"/g, (quoted) => quoted.replaceAll("#", "\0"))
      .matchAll(/(?:^|\s)(#(?! graph-splines \d).*)/gm),
    ([, comment]) => `${comment.replaceAll("\0", "#")}\n`
  );
  return {...sheet, text: sheet.text.replace(/^.*\n/, (first) => first + comments.join(""))};
}
