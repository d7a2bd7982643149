/** Draws the six vertices of the graph of Gr(2,4) as the six edges of a tetrahedron. */
import {svg} from "htl";
import type {Name} from "../../../../lib/index.js";
import {html} from "../../ui/dom.js";

const LINES = ["12", "13", "14", "23", "24", "34"];
const CORNERS: Record<string, [x: number, y: number]> = {1: [14, 112], 2: [118, 146], 3: [186, 92], 4: [92, 14]};
/** The edge at the back, which is dashed. */
const HIDDEN = "13";

export function isTetrahedron(vertices: readonly Name[]): boolean {
  return String(vertices) === String(LINES);
}

/** `marked` says of each line, in the order of the graph's vertices, whether it is drawn heavy. */
export function tetrahedron(marked: readonly boolean[]): HTMLElement {
  const edges = LINES.map(
    (line, k) =>
      svg`<path class=${marked[k] ? "marked" : ""} stroke-dasharray=${line === HIDDEN ? "7 5" : null} d=${`M${CORNERS[line[0]]}L${CORNERS[line[1]]}`} />`
  );
  const corners = Object.entries(CORNERS).map(
    ([name, place]) => svg`<g transform=${`translate(${place})`}><circle r="11" /><text y="5">${name}</text></g>`
  );
  const label = `A tetrahedron. The class is not 0 at its edges ${LINES.filter((_, k) => marked[k]).join(", ")}.`;
  return html`<div class="tetrahedron">
    <svg viewBox="0 0 200 160" role="img" aria-label=${label}>${edges}${corners}</svg>
    <span>The class is not 0 at the heavy lines.</span>
  </div>`;
}
