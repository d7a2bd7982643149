import {cpSync, readFileSync, readdirSync, statSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {Script} from "node:vm";
import {JSDOM, VirtualConsole} from "jsdom";
import {bundlePrerenderer} from "./bundle.js";
import {type PageLinks, brokenLinks} from "./links.js";
import {cachedName} from "./offline.js";
import {prerender} from "./prerender.js";

/** The fonts that nearly every formula needs. Loaded late, they would shift the text. */
const EARLY_FONTS = ["Main-Regular", "Main-Bold", "Math-Italic", "AMS-Regular"];

/** Completes Framework's output: figures in place, accessible markup, fonts, and no broken link. */
export async function finishSite(folder: string): Promise<void> {
  const fonts = `_npm/${cachedName("katex")}/dist/fonts`;
  cpSync("node_modules/katex/dist/fonts", join(folder, fonts), {
    recursive: true,
    filter: (path) => path.endsWith(".woff2") || statSync(path).isDirectory()
  });
  // GitHub Pages drops folders that start with "_" without this.
  writeFileSync(join(folder, ".nojekyll"), "");

  const script = new Script(await bundlePrerenderer());
  const files = readdirSync(folder, {recursive: true, encoding: "utf8"})
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /^[^_].*\.html$/.test(file));
  const pages: PageLinks[] = [];
  for (const file of files) {
    const path = join(folder, file);
    const dom = new JSDOM(readFileSync(path, "utf8"), {
      url: `https://site.invalid/${file}`,
      runScripts: "outside-only",
      pretendToBeVisual: true,
      virtualConsole: new VirtualConsole()
    });
    const {document} = dom.window;
    for (const problem of await prerender(dom, script))
      console.warn(`Warning: src/${file.replace(/html$/, "md")}: ${problem}`);
    mendMarkup(document, "../".repeat(file.split("/").length - 1) + fonts);
    writeFileSync(path, dom.serialize());
    const all = (name: string, selector: string): string[] =>
      Array.from(document.querySelectorAll(selector), (element) => element.getAttribute(name)!);
    pages.push({file, ids: new Set(all("id", "[id]")), links: all("href", "a[href]")});
    dom.window.close();
  }
  const broken = brokenLinks(folder, pages);
  if (broken.length > 0) throw new Error(broken.join("\n"));
}

/** Framework's page has no language, forbids zooming, and puts a label directly in a list. */
function mendMarkup(document: Document, fonts: string): void {
  document.documentElement.lang = "en";
  document.querySelector('meta[name="viewport"]')!.setAttribute("content", "width=device-width, initial-scale=1");
  document
    .querySelector("#observablehq-sidebar-close + li")
    ?.append(document.querySelector("#observablehq-sidebar-close")!);
  document.querySelector("#observablehq-search input")?.setAttribute("aria-label", "Search the site");
  for (const font of EARLY_FONTS)
    document.head.insertAdjacentHTML(
      "beforeend",
      `<link rel="preload" as="font" type="font/woff2" crossorigin href="${fonts}/KaTeX_${font}.woff2">`
    );
}
