import type {GraphRecords, KeptGraph} from "../storage/kept-graphs.js";
import {uniqueId} from "../storage/local.js";
import type {Saved} from "../storage/records.js";
import {clearButton} from "../storage/saved-work.js";
import {button, html, note} from "../ui/dom.js";
import {offerUndo} from "../ui/toast.js";

const WHEN = new Intl.DateTimeFormat(undefined, {dateStyle: "medium", timeStyle: "short"});

/** A drop-down list of the saved graphs, newest first. */
export function recentMenu(records: GraphRecords, open: (saved: Saved<KeptGraph>) => void): HTMLElement {
  const list = html`<div class="recent-list"></div>`;
  const summary = html`<summary>Recent</summary>`;
  const menu = html<HTMLDetailsElement>`<details class="recent">${summary}${list}</details>`;
  const close = (): void => {
    menu.open = false;
    summary.focus();
  };
  const row = (saved: Saved<KeptGraph>): HTMLElement => {
    const choose = (): void => {
      close();
      open(saved);
    };
    const remove = (): void => {
      records.discard(saved);
      show();
      summary.focus();
      offerUndo(`“${saved.title}” is removed.`, () => records.save({...saved, id: uniqueId()}));
    };
    return html`<li>
      <button type="button" class="choice" onclick=${choose}><b>${saved.title}${saved.changed ? ", changed" : ""}</b> <span>${saved.description}</span> <span>${WHEN.format(new Date(Number(saved.time) || 0))}</span></button>
      ${button("Remove", remove)}
    </li>`;
  };
  const show = (): void => {
    const rows = records.all().reverse().map(row);
    list.replaceChildren(
      rows.length > 0 ? html`<ul>${rows}</ul>` : note("Graphs that you open or draw are listed here."),
      clearButton()
    );
  };
  summary.addEventListener("click", show);
  menu.addEventListener("keydown", ({key}) => key === "Escape" && close());
  document.addEventListener("pointerdown", ({target}) => menu.contains(target as Node) || (menu.open = false));
  return menu;
}
