import {compact} from "../../../lib/render/drawing.js";
import {colourOf} from "../../../lib/render/shapes.js";
import {button, html, juxtapose, setIdle} from "../common/dom.js";
import {latest} from "../common/latest.js";
import type {Frame} from "../models/frames.js";
import type {Tree} from "../models/tree.js";
import {Board} from "./board.js";
import {heldSource, vectorSet} from "./vectors.js";

/** Steps through an algorithm, with the diagram, the trees of components and the growing set side by side. */
export function stepper(
  load: (step: number) => Frame | Promise<Frame>,
  start = 0,
  onStep?: (step: number) => void
): HTMLElement {
  let [step, count] = [start, Infinity];
  const status = html`<div class="step-title" aria-live="polite"></div>`;
  const body = html`<div></div>`;
  const update = latest(
    body,
    () => load(step),
    (frame) => {
      count = frame.count;
      step = Math.min(step, count - 1);
      status.textContent = `Step ${step + 1} of ${count}: ${juxtapose(frame.title)}`;
      setIdle(back, step === 0);
      setIdle(forward, step === count - 1);
      return frameView(frame);
    }
  );
  const go = (to: number): void => {
    if (to < 0 || to >= count) return;
    step = to;
    onStep?.(step);
    update();
  };
  const back = button("‹ Back", () => go(step - 1));
  const forward = button("Next ›", () => go(step + 1), "primary");
  update();
  return html`<div class="stepper"><div class="step-bar"><div class="controls">${back}${forward}</div>${status}</div>${body}</div>`;
}

function frameView({lines, drawing, paint, trees, set, fresh}: Frame): HTMLElement {
  const board = new Board().show(drawing, paint, [...set.columns.flatMap(({values}) => values ?? []), "0"]);
  return html`<div>
    <div class="step-text">${lines.map((line) => html`<div>${juxtapose(line)}</div>`)}</div>
    <div class="row">
      ${board.element}
      ${trees.length > 0 ? html`<div class="trees"><div class="heading">Tree of components</div>${trees.map(treeView)}</div>` : ""}
      <div><div class="heading">The set so far</div>${vectorSet(heldSource(set), {board, fresh, groups: paint.groups})}</div>
    </div>
  </div>`;
}

function treeView({width, rows}: Tree): HTMLElement {
  const cells = rows.map(({modulus, hidden, cells}) => [
    html`<span class="modulus">mod ${compact(modulus, 14)}</span>`,
    hidden
      ? html`<span class="later" style=${`grid-column: span ${width}`}>…</span>`
      : cells.map(
          ({lead, text, size, marked}) =>
            html`<span class=${marked ? "branch marked" : "branch"} style=${`grid-column: span ${size}; --colour: ${colourOf(lead)}`}>${text}</span>`
        )
  ]);
  const description = rows.flatMap((row) =>
    row.hidden
      ? []
      : `Modulo ${row.modulus}: ${row.cells.map(({text, marked}) => `{${text}}${marked ? " (used now)" : ""}`).join(", ")}.`
  );
  return html`<div class="tree scroll" tabindex="0" role="img" aria-label=${description.join(" ")} style=${`grid-template-columns: max-content repeat(${width}, minmax(1.7em, auto))`}>${cells.flat(2)}</div>`;
}
