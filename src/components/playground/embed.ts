import {sheetOfMesh} from "../models/mesh/sheet.js";
import {type ViewState, readGraphLink} from "../storage/graph-link.js";
import {hasLink} from "../storage/link.js";
import {button, html, note} from "../ui/dom.js";
import {siteUrl} from "../ui/site.js";
import {Store} from "../ui/store.js";
import {Board} from "../views/board.js";
import {Solver} from "../worker/solver.js";
import {arrivalOf, hashOf, linkFailure} from "./links.js";
import type {MeshPane} from "./mesh-pane.js";
import {Results} from "./results.js";
import {type State, initial, reshaped, revised, sculpted, viewed} from "./state.js";

/** Shows the graph in the address and its results, for use in an iframe. There is no editor, but a mesh's points and its surface can be dragged. */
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
    target.replaceChildren(...(await figure(new Store(initial(work, view)))));
  } catch (error) {
    target.replaceChildren(note(linkFailure(error)));
  } finally {
    reader.close();
  }
}

async function figure(store: Store<State>): Promise<HTMLElement[]> {
  const given = store.state.present.sheet;
  const board = new Board();
  const choose = (change: ViewState): void => store.dispatch(viewed, change);
  const pane = given.mesh && (await meshPane(store));
  const results = new Results(board, choose, (pieces) => pane?.showPieces(pieces));
  if (given.small) board.show(given.small.drawing, {}, ["0"]);
  const picture = pane ? pane.element : given.small ? board.element : "";
  const open = html<HTMLAnchorElement>`<a href=${siteUrl(`playground.html${location.hash}`).href} target="_blank">Open in the playground</a>`;
  const putBack = button("Put the points back", () => store.dispatch(revised, given), "link");
  store.subscribe((state, before) => {
    const {sheet} = state.present;
    results.show(sheet, state.view);
    putBack.hidden = sheet === given;
    if (before && state.present !== before.present)
      hashOf(state).then(
        (hash) => state.present === store.state.present && (open.hash = hash),
        // If the mesh has grown too large for a link, the link keeps the last version that fitted.
        () => {}
      );
  });
  return [
    html`<div class="row">${picture}${results.element}</div>`,
    html`<div class="controls">${note(open)}${putBack}</div>`
  ];
}

async function meshPane(store: Store<State>): Promise<MeshPane> {
  const {MeshPane} = await import("./mesh-pane.js");
  const pane = new MeshPane({
    sculpt: (surface) => store.dispatch(sculpted, surface),
    reshape: (mesh, surface) => store.dispatch(reshaped, sheetOfMesh(mesh), surface)
  });
  store.subscribe(({present, view}) => pane.show(present.sheet.mesh!, view));
  return pane;
}
