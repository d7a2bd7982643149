import {messageOf} from "../common/dom.js";
import {decodeLink, encodeLink, hasLink} from "../common/link.js";
import {toast} from "../common/toast.js";
import {copy, download} from "../common/transfer.js";
import type {Notebook} from "./notebook.js";
import {notice} from "./notices.js";
import {type Edit, isEdit} from "./store.js";

const MOST_CELLS = 200;

/** Wires the page's buttons, and offers the edits that a link brings. */
export function enableSharing(notebook: Notebook): void {
  const actions = {
    "reset-page": () => notebook.resetAll(),
    share: () => void share(notebook),
    download: () => downloadMarkdown(notebook)
  };
  for (const [name, action] of Object.entries(actions))
    document.querySelector(`[data-action="${name}"]`)?.addEventListener("click", action);
  void receive(notebook);
  addEventListener("hashchange", () => void receive(notebook));
}

async function share(notebook: Notebook): Promise<void> {
  const cells = notebook.edits();
  try {
    const hash = cells.length > 0 ? await encodeLink("edits", {cells}) : "";
    await copy(
      new URL(location.search + hash, location.href).href,
      cells.length > 0 ? "a link with your edits" : "a link to this page"
    );
  } catch (error) {
    toast(messageOf(error));
  }
}

/** Code from a link is only ever shown as text until the reader agrees to run it. */
async function receive(notebook: Notebook): Promise<void> {
  if (!hasLink("edits", location.hash)) return;
  const dismiss = (): void => history.replaceState(null, "", location.pathname + location.search);
  let offer: HTMLElement;
  try {
    const {cells} = await decodeLink<{cells: Edit[]}>(
      location.hash,
      (state) => state.cells.length <= MOST_CELLS && state.cells.every(isEdit)
    );
    const message =
      "This link brings someone's edits, which have not been run. They are JavaScript, so read them, and run them only if you trust the sender. Your own saved edits will be kept.";
    offer = notice(
      message,
      cells.map(({source}) => source),
      {"Run these edits": () => notebook.borrow(cells), "Ignore them": dismiss}
    );
  } catch (error) {
    offer = notice(messageOf(error), [], {Close: dismiss});
  }
  notebook.notices.querySelector(".shared")?.remove();
  offer.classList.add("shared");
  notebook.notices.prepend(offer);
  scrollTo(0, 0);
}

/** The lesson's own file with the reader's cells in it, which builds as a lesson again. */
function downloadMarkdown({cells, notices}: Notebook): void {
  const lines = notices.dataset.markdown!.split("\n");
  const output: string[] = [];
  let position = 0;
  for (const {element, text} of cells) {
    const [start, end] = element.dataset.lines?.split(",").map(Number) ?? [position, position];
    const fence = "`".repeat(Math.max(3, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length + 1)));
    const info = end > start ? lines[start].replace(/^\s*[`~]+/, "") : "js edit";
    output.push(...(end > start ? lines.slice(position, start) : [""]), fence + info, text, fence);
    position = end;
  }
  const name = /([^/]+?)(\.html)?$/.exec(location.pathname)?.[1] ?? "index";
  download([...output, ...lines.slice(position)].join("\n").trimStart(), `${name}.md`);
}
