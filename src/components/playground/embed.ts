import {type ViewState, readGraphLink} from "../storage/graph-link.js";
import {hasLink} from "../storage/link.js";
import {html, note} from "../ui/dom.js";
import {siteUrl} from "../ui/site.js";
import {Store} from "../ui/store.js";
import {Board} from "../views/board.js";
import {Solver} from "../worker/solver.js";
import {arrivalOf, linkFailure} from "./links.js";
import {Results} from "./results.js";
import {initial, viewed} from "./state.js";

/** Shows the graph in the address and its results, without the editor, for use in an iframe. */
export async function embed(target: HTMLElement): Promise<void> {
  addEventListener("hashchange", () => location.reload());
  if (!hasLink("graph", location.hash))
    return target.replaceChildren(
      note("This page shows a graph inside another site. Make its address with “Copy embed code” in the playground.")
    );
  const reader = new Solver();
  target.replaceChildren(reader.element);
  try {
    const {work, view} = await arrivalOf(reader, await readGraphLink(location.hash));
    const {sheet} = work;
    const board = new Board();
    const store = new Store(initial(work, view));
    const choose = (change: ViewState): void => store.dispatch(viewed, change);
    const results = new Results(board, choose);
    if (sheet.small) board.show(sheet.small.drawing, {}, ["0"]);
    const pane = sheet.mesh && new (await import("./mesh-pane.js")).MeshPane(choose);
    store.subscribe((state) => {
      pane?.show(sheet.mesh!, state.view);
      results.show(sheet, state.view);
    });
    const open = html`<a href=${siteUrl(`playground.html${location.hash}`).href} target="_blank">Open in the playground</a>`;
    target.replaceChildren(
      html`<div class="row">${pane?.element ?? (sheet.small ? board.element : "")}${results.element}</div>`,
      note(open)
    );
  } catch (error) {
    target.replaceChildren(note(linkFailure(error)));
  } finally {
    reader.close();
  }
}
