import type {Client} from "./client.js";
import {type Files, asText} from "./files.js";

/** Runs before the first paint, and before Framework's own scripts, which fail where storage is blocked. */
const EARLY_SCRIPT = `
if (new URLSearchParams(location.search).has("embed")) document.documentElement.dataset.embed = "";
try { sessionStorage.setItem("probe", ""); sessionStorage.removeItem("probe"); }
catch { Object.defineProperty(window, "sessionStorage", {value: {getItem: () => null, setItem() {}, removeItem() {}}}); }`;

const ICON =
  "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32'><path d='M6 25 16 7 26 25Z' fill='none' stroke='gray' stroke-width='3'/><circle cx='6' cy='25' r='6' fill='royalblue'/><circle cx='16' cy='7' r='6' fill='orange'/><circle cx='26' cy='25' r='6' fill='seagreen'/></svg>";

/** The fonts that nearly every page needs. Loaded late, they would shift the text. */
const EARLY_FONTS = [
  ...["source-serif-4", "source-sans-3"].flatMap((family) =>
    ["400-normal", "400-italic", "600-normal"].map((face) => `${family}-latin-${face}`)
  ),
  "source-code-pro-latin-400-normal",
  ...["Main-Regular", "Main-Bold", "Math-Italic", "AMS-Regular"].map((face) => `KaTeX_${face}`)
];

/**
 * Hides the page until its fonts have loaded, for at most half a second. Text in a fallback font wraps differently, and
 * would jump.
 */
const FONT_SCRIPT = `
if (document.fonts) {
  const {style} = document.documentElement;
  const texts = ["Source Serif 4", "Source Sans 3"].flatMap((name) => ["", "italic", "600"].map((face) => face + " 1em '" + name + "'"));
  const faces = [...texts, "1em 'Source Code Pro'", "1em KaTeX_Main", "bold 1em KaTeX_Main", "italic 1em KaTeX_Math", "1em KaTeX_AMS"];
  style.visibility = "hidden";
  Promise.race([Promise.allSettled(faces.map((face) => document.fonts.load(face))), new Promise((go) => setTimeout(go, 500))])
    .then(() => style.removeProperty("visibility"));
}`;

/** Holds the first paint until the lesson is parsed. Half a figure would be centred alone, and jump when the rest came. */
const WHOLE_LESSON = '<link rel="expect" href="#observablehq-footer" blocking="render">';

/** The relative path from a page, such as "unit/one.html", to the site's root. */
export function siteRoot(page: string): string {
  return `./${"../".repeat(page.split("/").length - 1)}`;
}

/** The tags that we add to a page's head. `stylesheet` is the course's own, if it has one. */
export function headOf(page: string, client: Client, stylesheet: string | undefined): string {
  const root = siteRoot(page);
  const assets = root + client.folder;
  return [
    `<script>${EARLY_SCRIPT}</script>`,
    `<meta name="site-root" content="${root}">`,
    `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">`,
    `<link rel="stylesheet" href="${assets}/site.css">`,
    ...(stylesheet ? [`<link rel="stylesheet" href="${root}${stylesheet}">`] : []),
    ...EARLY_FONTS.map(
      (font) => `<link rel="preload" as="font" type="font/woff2" crossorigin href="${assets}/fonts/${font}.woff2">`
    ),
    `<script>${FONT_SCRIPT}</script>`,
    WHOLE_LESSON,
    ...staticImports(client.assets, "page.js").map((script) => `<link rel="modulepreload" href="${assets}/${script}">`),
    `<script type="module" src="${assets}/page.js" onerror="${addScript(`${assets}/still.js`)}"></script>`
  ].join("\n");
}

/** Code that loads a classic script. */
function addScript(address: string): string {
  return `document.head.appendChild(document.createElement('script')).src = '${address}'`;
}

/** The chunks that an entry point loads at once. esbuild names all of them in the entry point itself. */
function staticImports(assets: Files, entry: string): string[] {
  return Array.from(asText(assets.get(entry)!).matchAll(/(?:from|import)"\.\/([\w-]+\.js)"/g), ([, name]) => name);
}

/**
 * Without scripts a page cannot read its own address. A link with an empty `href` still leads to the page, but it drops
 * the fragment, which holds an embed's graph.
 */
export function noScriptNotice(page: string): string {
  const advice =
    page === "embed.html"
      ? "This figure needs scripts, which are not allowed here. Follow the link under this frame, or ask the page’s author to add <code>allow-scripts allow-same-origin</code> to the frame’s sandbox."
      : 'Scripts are not allowed here, so nothing on this page can be changed. If it is in a frame, right-click or hold <a href="" target="_blank">this link to it</a>, and open that in a new tab.';
  return `<noscript><div class="notice way-out"><p>${advice}</p></div></noscript>`;
}

export const PAGE_TOOLS = `<div class="page-tools controls">
<button type="button" data-action="present" title="Show one figure or statement at a time, filling the screen">Present</button>
<button type="button" popovertarget="page-menu">Menu</button>
<div id="page-menu" class="menu" popover>
<button type="button" data-action="share" title="Copy a link that holds your edits">Share</button>
<button type="button" data-action="download" title="Save this page, with your edits, as Markdown">Download</button>
<button type="button" data-action="jupyter" title="Save this page, with your edits and its pictures, as an .ipynb file">Download for Jupyter</button>
<button type="button" data-action="open" title="Open a lesson that was saved with Download">Open</button>
<button type="button" data-action="reset-page">Reset page</button>
</div>
</div>`;
