import {graph} from "../../../lib/index.js";
import {button, html, labelled, setIdle, undoKey} from "../common/dom.js";
import {Holder} from "../common/holder.js";
import {type Sheet, sheetOf, toSheet} from "../models/sheet.js";
import {addressPanel} from "./address.js";
import {DrawingPane} from "./drawing-pane.js";
import {exportPanel} from "./exports.js";
import {galleryMenu, openingGraph} from "./gallery.js";
import {importControl} from "./imports.js";
import {Intake} from "./intake.js";
import {Results, sourceOf} from "./results.js";
import {RingControls} from "./ring-controls.js";
import {type State, dragged, initial, nudged, opened, picked, redone, revised, undone, viewed} from "./state.js";
import {TextEditor} from "./text-editor.js";

/** Joins the playground's controls to the actions on its state, and has each of its views follow that state. */
export async function mountPlayground(target: HTMLElement): Promise<void> {
  const holder = new Holder(initial(sheetOf(openingGraph())));
  const intake = new Intake(holder);
  const sheet = (): Sheet => holder.state.present.sheet;
  await intake.link((_, linked) => initial(linked));
  addEventListener("hashchange", () => void intake.link(opened));

  const drawing = new DrawingPane(
    {
      change: (plain, selected) => holder.apply(revised, sheetOf(graph(plain)), selected),
      select: (selected) => holder.apply(picked, selected)
    },
    (plain, byKeys) => holder.apply(byKeys ? nudged : dragged, toSheet(graph(plain), sheet().text))
  );
  const text = new TextEditor((typed) => void intake.text(typed));
  const rings = new RingControls((ring, modulus) => void intake.ring(ring, modulus));
  const results = new Results(drawing.canvas, (change) => holder.apply(viewed, change));
  const message = html`<div class="problem" role="alert"></div>`;

  holder.follow((state, before) => {
    const {present, selected, view, arrivals} = state;
    message.textContent = state.message;
    if (present !== before?.present) {
      text.show(present.draft?.text ?? present.sheet.text, present.draft?.error);
      rings.show(present.sheet);
    }
    if (arrivals !== before?.arrivals) drawing.canvas.refit();
    drawing.show(present.sheet, selected);
    results.show(present.sheet, view);
  });

  const gallery = galleryMenu((G) => holder.apply(opened, sheetOf(G)));
  const picker = importControl((input, origin) => void intake.file(input, origin));
  target.replaceChildren(html`<div class="playground">
    <div class="controls toolbar">${labelled("Gallery", gallery)}${picker}${rings.element}${undoControls(holder)}</div>
    ${message}${intake.element}
    <div class="panes">
      ${drawing.element}${results.element}${text.element}
      <div class="sharing">${exportPanel(() => sourceOf(sheet()))}${addressPanel(holder)}</div>
    </div>
  </div>`);
}

function undoControls(holder: Holder<State>): HTMLElement {
  const undo = button("Undo", () => holder.apply(undone));
  const redo = button("Redo", () => holder.apply(redone));
  holder.follow(({past, future}) => {
    setIdle(undo, past.length === 0);
    setIdle(redo, future.length === 0);
  });
  document.addEventListener("keydown", (event) => {
    const direction = undoKey(event);
    if (!direction) return;
    event.preventDefault();
    holder.apply(direction === "undo" ? undone : redone);
  });
  return html`<span>${undo} ${redo}</span>`;
}
