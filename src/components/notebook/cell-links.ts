import type {Graph} from "../../../lib/graph/graph.js";
import {fitsPlayground, graphLink} from "../storage/graph-link.js";
import {copyEmbedCode} from "../ui/clipboard.js";
import {headingAbove} from "../ui/site.js";

/** The links "Open in the playground" and "Copy embed code", under a cell that declares a graph. */
export class CellLinks {
  private readonly element: HTMLElement;
  private readonly playground: HTMLAnchorElement;
  private graph: Graph<unknown> | undefined;

  constructor(private readonly cell: {element: HTMLElement; edited: boolean}) {
    this.element = cell.element.querySelector(".cell-links")!;
    this.playground = this.element.querySelector("a")!;
    this.element.querySelector("button")!.onclick = () => void this.copyEmbed();
  }

  show(graph: Graph<unknown> | undefined): void {
    this.graph = graph;
    this.element.hidden = !graph || !fitsPlayground(graph);
    this.playground.removeAttribute("href");
    // The links are hidden again if the graph turns out to be too large to fit in an address.
    if (graph && !this.element.hidden && typeof CompressionStream !== "undefined")
      graphLink("playground.html", graph).then(
        (url) => graph === this.graph && (this.playground.href = url.href),
        () => graph === this.graph && (this.element.hidden = true)
      );
  }

  /** Copies code that embeds the cell's section of the lesson. If the cell has been edited, it embeds the reader's graph instead. */
  private copyEmbed(): Promise<void> {
    const heading = headingAbove(this.cell.element);
    if (!heading || this.cell.edited) return copyEmbedCode(graphLink("embed.html", this.graph!), "Splines on a graph");
    const url = new URL(location.pathname, location.href);
    url.searchParams.set("embed", heading.id);
    return copyEmbedCode(url, heading.textContent!);
  }
}
