import type {Graph} from "../../../lib/graph/graph.js";
import {hueOf} from "../../../lib/render/colours.js";
import {shorten} from "../../../lib/support/words.js";
import type {ComponentPage, Range} from "../models/results.js";
import {html} from "../ui/dom.js";
import {vertexName} from "../ui/math.js";
import {Board} from "./board.js";
import {paged} from "./paged.js";

/** Shows groups of vertices as outlines on the graph, and lists them as sets in the same colours. */
export function componentList(
  count: number,
  load: (range: Range) => ComponentPage | Promise<ComponentPage>,
  subject?: Graph<unknown>
): HTMLElement {
  return paged({count, perPage: 24, noun: "components"}, undefined, load, ({drawing, groups, listed}) => {
    const sets = listed.map(({lead, names, size}) => {
      const members = names.flatMap((name, k) => [k > 0 ? ", " : "", vertexName(shorten(name, 24))]);
      const more = size > names.length ? `, … (${size.toLocaleString("en-US")})` : "";
      return html`<li data-hue=${hueOf(lead)} data-key=${`group${lead}`} data-members=${names.join()}>{${members}${more}}</li>`;
    });
    return html`<div>${drawing ? new Board(subject).show(drawing, {groups}).element : ""}<ul class="groups">${sets}</ul></div>`;
  });
}
