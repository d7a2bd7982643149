import {type Files, asText} from "./files.js";
import {unescapeHtml} from "./html.js";

const ROOT = "https://site.invalid/root/";
const LINK = /(<a\b[^>]*?) href="([^"]*)"/g;

export interface BrokenLink {
  target: string;
  missing: "page" | "anchor";
}

/**
 * Returns a function that finds a page's broken links. Framework's own check only warns, and misses anchors that cells
 * create.
 */
export function linkChecker(site: Files): (page: string) => BrokenLink[] {
  const anchors = new Map<string, Set<string>>();
  const anchorsOf = (page: string): Set<string> => {
    if (!anchors.has(page))
      anchors.set(
        page,
        new Set(Array.from(asText(site.get(page)!).matchAll(/ id="([^"]*)"/g), ([, id]) => unescapeHtml(id)))
      );
    return anchors.get(page)!;
  };
  const check = (page: string, target: string): BrokenLink[] => {
    const url = resolveLink(page, target);
    if (url?.origin !== new URL(ROOT).origin) return [];
    const path = decodeUrl(url.pathname).replace(/\/$/, "/index.html").slice("/root/".length);
    if (!url.href.startsWith(ROOT) || !site.has(path)) return [{target, missing: "page"}];
    const anchor = decodeUrl(url.hash.slice(1));
    // A fragment with "=" holds the state of a playground or a notebook, and is not an anchor.
    const found = anchor === "" || anchor.includes("=") || !path.endsWith(".html") || anchorsOf(path).has(anchor);
    return found ? [] : [{target, missing: "anchor"}];
  };
  return (page) => {
    const targets = new Set(Array.from(asText(site.get(page)!).matchAll(LINK), ([, , target]) => unescapeHtml(target)));
    return [...targets].flatMap((target) => check(page, target));
  };
}

/**
 * Whether a link in the built page came from this link in the Markdown. Framework may have made it relative and added
 * ".html".
 */
export function isSameLink(page: string, written: string, built: string): boolean {
  const plain = (link: string): string | undefined =>
    resolveLink(page, link.replace(/^\/(?!\/)/, ROOT))?.href.replace(/(index)?\.html(?=$|[?#])/, "");
  return plain(written) === plain(built);
}

/** The page with its links to `target` turned into plain text. */
export function unlink(page: string, target: string): string {
  return page.replace(LINK, (link, opening: string, href: string) => (unescapeHtml(href) === target ? opening : link));
}

function resolveLink(page: string, target: string): URL | undefined {
  return URL.canParse(target, ROOT + page) ? new URL(target, ROOT + page) : undefined;
}

/** A part of an address as plain text. A malformed one is left as it is. */
export function decodeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
