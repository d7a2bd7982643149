import {button, html, messageOf, siteUrl} from "../common/dom.js";
import type {LinkState} from "../common/graph-link.js";
import type {Holder} from "../common/holder.js";
import {encodeLink, hasLink} from "../common/link.js";
import {toast} from "../common/toast.js";
import {copy, copyEmbedCode} from "../common/transfer.js";
import {positionsOf} from "../models/sheet.js";
import type {State} from "./state.js";

/** Keeps the page's address equal to the playground's state, and offers it as a link. */
export function addressPanel(holder: Holder<State>): HTMLElement {
  const warning = html`<p class="remark" role="status"></p>`;
  let newest = 0;
  const update = async (): Promise<void> => {
    const ticket = ++newest;
    const hash = await encodeLink("graph", linkState(holder.state)).catch(() => "");
    if (ticket !== newest) return;
    history.replaceState(null, "", location.pathname + location.search + hash);
    warning.textContent = hash
      ? ""
      : "This graph is too large for a link, so reloading the page would lose it. Export it to keep it.";
  };
  holder.follow(({present, view}, before) => {
    if (before && (present !== before.present || view !== before.view)) void update();
  });
  addEventListener("hashchange", () => hasLink("graph", location.hash) || void update());

  const share = (page: string, send: (url: URL) => Promise<void>) => (): void =>
    void encodeLink("graph", linkState(holder.state)).then(
      (hash) => send(siteUrl(page + hash)),
      (error) => toast(messageOf(error))
    );
  const copyLink = share("playground.html", (url) => copy(url.href, "the link"));
  const copyEmbed = share("embed.html", (url) => copyEmbedCode(url, "Splines on a graph"));
  return html`<div><div class="controls">${button("Copy link", copyLink)}${button("Copy embed code", copyEmbed)}</div>${warning}</div>`;
}

function linkState({present: {sheet, draft}, view}: State): LinkState {
  return {text: sheet.text, draft: draft?.text, positions: positionsOf(sheet), ...view};
}
