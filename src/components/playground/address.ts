import {encodeLink, hasLink} from "../storage/link.js";
import {copyEmbedCode, copyLink} from "../ui/clipboard.js";
import {button, html} from "../ui/dom.js";
import {siteUrl} from "../ui/site.js";
import type {Store} from "../ui/store.js";
import {linkState} from "./links.js";
import type {State} from "./state.js";

/** Safari refuses more than 100 changes of the address in 30 seconds, and a held key asks for far more. */
const WINDOW_MS = 30_000;
/** This many changes in that time are made at once, and any more are spaced out. */
const PROMPT_CHANGES = 20;
const INTERVAL_MS = 400;

/** Keeps the page's address equal to the playground's state, and offers it as a link. */
export function addressPanel(store: Store<State>): HTMLElement {
  const hash = (): Promise<string> =>
    encodeLink("graph", linkState(store.state), store.state.present.sheet.linkVersion);
  let [stale, busy] = [false, false];
  let changes: number[] = [];
  const update = async (): Promise<void> => {
    stale = true;
    if (busy) return;
    busy = true;
    while (stale) {
      stale = false;
      // A graph that is too large for a link has the bare address, which opens the last kept graph.
      const [before, next] = [location.hash, await hash().catch(() => "")];
      if (location.hash === before) history.replaceState(null, "", location.pathname + location.search + next);
      changes = [...changes.filter((time) => time > Date.now() - WINDOW_MS), Date.now()];
      if (changes.length > PROMPT_CHANGES) await new Promise((resolve) => setTimeout(resolve, INTERVAL_MS));
    }
    busy = false;
  };
  store.subscribe(({present, view}, before) => {
    if (before && (present !== before.present || view !== before.view)) void update();
  });
  addEventListener("hashchange", () => (hasLink("graph", location.hash) ? (stale = false) : void update()));

  const link = async (page: string): Promise<URL> => siteUrl(page + (await hash()));
  return html`<div class="controls">
    ${button("Copy link", () => void copyLink(link("playground.html")))}
    ${button("Copy embed code", () => void copyEmbedCode(link("embed.html"), "Splines on a graph"))}
  </div>`;
}
