import {existsSync} from "node:fs";
import {join} from "node:path";

export interface PageLinks {
  /** From the site's root, such as "rank.html". */
  file: string;
  ids: Set<string>;
  links: string[];
}

/** Framework only warns of these, and knows nothing of anchors that cells make. */
export function brokenLinks(folder: string, pages: PageLinks[]): string[] {
  const root = "https://site.invalid/root/";
  return pages.flatMap(({file, links}) =>
    links.flatMap((link) => {
      const url = new URL(link, root + file);
      if (url.origin !== new URL(root).origin) return [];
      const path = decodeURIComponent(url.pathname).replace(/\/$/, "/index.html").slice("/root/".length);
      const anchor = decodeURIComponent(url.hash.slice(1));
      const exists = url.href.startsWith(root) && existsSync(join(folder, path));
      // Hashes with "=" hold the state of a playground or a notebook.
      const anchored =
        anchor === "" || anchor.includes("=") || (pages.find((page) => page.file === path)?.ids.has(anchor) ?? true);
      return exists && anchored
        ? []
        : [
            `src/${file.replace(/html$/, "md")}: the link to ${link} is broken: there is no such ${exists ? "anchor" : "page"}`
          ];
    })
  );
}
