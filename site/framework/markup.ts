/** Changes to the page that Framework writes round a lesson. Its version is pinned, so its markup can be matched as text. */

const CLOSE_SIDEBAR = /(<label id="observablehq-sidebar-close".*?<\/label>)\s*(<li.*?)(<\/li>)/;

/** Framework's page has no language, forbids zooming, leaves its search field unnamed, and puts a label directly in a list. */
export function mendMarkup(page: string): string {
  return page
    .replace("<html>", '<html lang="en">')
    .replace(", maximum-scale=1", "")
    .replace(CLOSE_SIDEBAR, "$2$1$3")
    .replace(
      '<input type="search" placeholder="Search">',
      '<input type="search" placeholder="Search" aria-label="Search the site">'
    );
}

const PRELOADS = /<link rel="modulepreload" href="[./]*_observablehq\/(client|runtime|stdlib)\.\w+\.js">\n/g;
const BARE_CLIENT = /<script type="module">\s*import "[./]*_observablehq\/client\.\w+\.js";\s*<\/script>/;

/** A page with none of Framework's own cells needs no runtime for them, only the script of its sidebar and contents. */
export function withoutRuntime(page: string, navigation: string): string {
  if (!BARE_CLIENT.test(page)) return page;
  return page.replace(PRELOADS, "").replace(BARE_CLIENT, `<script type="module" src="${navigation}"></script>`);
}

/** Ahead of the page's own styles and scripts, so that an author's rules win and our first script runs first. */
export function withHead(page: string, head: string): string {
  return page.replace(/<meta name="generator".*>/, (generator) => `${generator}\n${head}`);
}

/** At the end of the header, which a page has only if its author gave it one. */
export function withHeader(page: string, content: string): string {
  return page.replace(
    /(<div id="observablehq-center">)(?:\n<header id="observablehq-header">([^]*?)<\/header>)?/,
    (_, opening: string, authors = "") => `${opening}\n<header id="observablehq-header">${authors}${content}</header>`
  );
}

/** Framework's pages, apart from the files that it copies. */
export function isPage(path: string): boolean {
  return /^[^_].*\.html$/.test(path);
}
