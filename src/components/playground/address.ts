import {messageOf, siteUrl} from "../common/dom.js";
import type {LinkState} from "../common/graph-link.js";
import {encodeLink} from "../common/link.js";
import {toast} from "../common/toast.js";
import {copy, copyEmbedCode} from "../common/transfer.js";

/** Keeps the page's address equal to the playground's state. */
export class Address {
  private newest = 0;

  /** `report` is told when the state does not fit, and with "" when it does. */
  constructor(
    private readonly state: () => LinkState,
    private readonly report: (message: string) => void
  ) {}

  async update(): Promise<void> {
    const ticket = ++this.newest;
    const hash = await encodeLink("graph", this.state()).catch(() => "");
    if (ticket !== this.newest) return;
    history.replaceState(null, "", location.pathname + location.search + hash);
    this.report(
      hash ? "" : "This graph is too large for a link, so reloading the page would lose it. Export it to keep it."
    );
  }

  copyLink(): void {
    this.share("playground.html", (url) => copy(url.href, "the link"));
  }

  copyEmbed(): void {
    this.share("embed.html", (url) => copyEmbedCode(url, "Splines on a graph"));
  }

  private share(page: string, send: (url: URL) => Promise<void>): void {
    encodeLink("graph", this.state()).then(
      (hash) => send(siteUrl(page + hash)),
      (error) => toast(messageOf(error))
    );
  }
}
