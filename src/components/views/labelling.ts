import {toVector} from "../../../lib/graph/graph.js";
import {type Graph, SplineError, type Value, splines} from "../../../lib/index.js";
import {toDrawing} from "../../../lib/render/drawing.js";
import {notationOf} from "../../../lib/rings/notation.js";
import {plural} from "../../../lib/words.js";
import {html, note, sentence, textField, verdict} from "../common/dom.js";
import {type Labelling, testLabelling} from "../models/labelling.js";
import {Board} from "./board.js";
import {combination} from "./table.js";

/** A diagram with a field on every vertex, which says of the typed values which edges fail and why. */
export function tryValues<T>(
  G: Graph<T>,
  {values, coordinates = false}: {values?: readonly Value<T>[]; coordinates?: boolean} = {}
): HTMLElement {
  const S = splines(G);
  const drawing = toDrawing(G);
  // Starting values that no longer fit an edited graph are padded or cut, and not refused.
  const start = toVector(
    G,
    G.vertices.map((_, v) => values?.[v] ?? 0)
  ).map((a) => G.ring.format(a));
  const board = new Board();
  const report = html`<div class="report" aria-live="polite"></div>`;
  const fields = start.map((value, v) => {
    const field = textField(value, 4);
    field.setAttribute("aria-label", `Value at ${drawing.names[v]}`);
    field.addEventListener("input", update);
    field.addEventListener("focus", () => field.select());
    return field;
  });

  function update(): void {
    const typed = fields.map(({value}) => value.trim());
    try {
      const result = typed.includes("") ? undefined : testLabelling(S, typed);
      board.paint({values: typed, failing: result?.failing});
      report.replaceChildren(result ? labellingReport(result, coordinates) : note("Give every vertex a value."));
    } catch (error) {
      if (!(error instanceof SplineError)) throw error;
      board.paint({values: typed});
      report.replaceChildren(note(sentence(error.message)));
    }
  }

  board.onRender = () => {
    const {frame, nodes} = board.scene;
    const across = (pixels: number): string => `${((100 * pixels) / frame.width).toFixed(2)}cqw`;
    nodes.forEach(({x, y, width}, v) => {
      const [left, top] = [x - frame.x + (frame.width - width) / 2 + 4, y - frame.y + frame.height / 2 - 2];
      fields[v].style.cssText =
        `left: ${across(left)}; top: ${across(top)}; width: ${across(width - 8)}; height: ${across(21)}; font-size: ${across(16)}`;
    });
  };
  board.sheet.classList.add("typed");
  board.sheet.append(...fields);
  board.show(drawing, {values: start}, [...start, "0".repeat(notationOf(G.ring).fieldWidth)]);
  update();
  return html`<div class="row try">${board.element}${report}</div>`;
}

export function labellingReport({failing, reasons, terms}: Labelling, coordinates: boolean): HTMLElement {
  if (terms)
    return html`<div>${verdict(true, "This is a spline: every edge is satisfied.")}${coordinates ? html`<p class="scroll" tabindex="0">It equals ${combination(terms)}.</p>` : ""}</div>`;
  const more = failing.length - reasons.length;
  return html`<div>
    ${verdict(false, `This is not a spline: ${plural(failing.length, "edge fails", "edges fail")}.`)}
    <ul>${reasons.map((reason) => html`<li>${sentence(reason)}</li>`)}${more > 0 ? html`<li>And ${more.toLocaleString("en-US")} more.</li>` : ""}</ul>
  </div>`;
}
