import {execFile} from "node:child_process";
import {readFileSync} from "node:fs";
import {join, resolve} from "node:path";
import {promisify} from "node:util";
import {build} from "esbuild";
import {afterAll, afterEach, beforeAll, describe, expect, inject, test} from "vitest";
import {families, splines} from "../../lib/index.js";
import {readFiles, writeFiles} from "../../site/files.ts";
import {seedCache} from "../../site/framework/cache.ts";
import {VIEW_PARAMETERS} from "../../src/components/views/parameters.ts";
import {launch, newContext, isWarning} from "../helpers/chromium.js";
import {packed} from "../helpers/packed.js";
import {serve} from "../helpers/server.js";

const {installed} = await packed();
/** A user's project. It lies in the folder where the tarball is installed, and so has that package and no other. */
const project = join(installed, "views");
const EVERY_VIEW = readFileSync("test/fixtures/every-view.js", "utf8");
const OWN_MARKUP =
  '<div id="own"><div class="row controls"><button>Own</button><figure>A <sub>figure</sub></figure></div><table><tr><td class="katex">1</td></tr></table></div>';

const node = (...args) =>
  promisify(execFile)(process.execPath, args, {cwd: project, env: {...process.env, OBSERVABLE_TELEMETRY_DISABLE: "1"}});

const LESSON = `# Views

${OWN_MARKUP}

\`\`\`js
import {sections} from "./every-view.js";
sections.forEach(display);
\`\`\`

\`\`\`js
import {graph} from "graph-splines";
import {showGraph, textFields} from "graph-splines/views";
showGraph(graph({edges: [[1, 2, 3]]}), {captoin: "Misspelt"});
const typed = view(textFields(["label"]));
\`\`\`

Typed: \${typed[0]}.
`;

let browser, server;
const problems = [];

beforeAll(async () => {
  writeFiles(project, [
    // Framework's default page asks Google for a font, which is no request of ours.
    ["observablehq.config.js", 'export default {root: "src", globalStylesheets: []};'],
    ["src/every-view.js", EVERY_VIEW],
    ["src/index.md", LESSON],
    ["src/coffee.md", `---\ntheme: coffee\n---\n\n${LESSON}`],
    ["main.js", 'window.draw = async () => document.body.append(...(await import("./src/every-view.js")).sections);']
  ]);
  // Framework fetches its own standard library from a CDN, unless that is in its cache.
  const packages = readFiles(join(installed, "node_modules/graph-splines/build/client/packages"));
  await seedCache(join(project, "src"), {packages, library: ""});
  await node(resolve("node_modules/@observablehq/framework/dist/bin/observable.js"), "build");
  await build({absWorkingDir: project, entryPoints: ["main.js"], outfile: "dist/bare.js", bundle: true});
  writeFiles(project, [
    [
      "dist/bare.html",
      `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${OWN_MARKUP}<script src="bare.js"></script>`
    ]
  ]);
  [browser, server] = await Promise.all([launch(inject("chromium")), serve(join(project, "dist"))]);
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));
afterEach(() => expect(problems.splice(0)).toEqual([]));

async function open(path, colorScheme) {
  const page = await (await newContext(browser, {colorScheme, viewport: {width: 1100, height: 900}})).newPage();
  const warnings = [];
  page.on("pageerror", ({message}) => problems.push(message));
  page.on("console", (line) => line.type() === "error" && problems.push(line.text()));
  page.on("console", (line) => isWarning(line) && warnings.push(line.text()));
  page.on("request", (request) => {
    if (/^https?:/.test(request.url()) && !request.url().startsWith(server.url)) problems.push(request.url());
  });
  await page.goto(server.url + path);
  return {page, warnings};
}

const styleOf = (page, selector, name) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, key) => getComputedStyle(element)[key], name);
const BLUE = {light: "rgb(59, 111, 224)", dark: "rgb(108, 155, 255)"};
const firstHue = (page) => styleOf(page, '#showGraph .rim[data-hue="0"]', "stroke");

async function expectEveryView(page) {
  await page.locator("#tryValues .board").waitFor();
  const shown = await page
    .locator("section:has(> .graph-splines)")
    .evaluateAll((sections) => sections.filter((each) => each.offsetHeight > 10).map(({id}) => id));
  expect(shown.sort()).toEqual(Object.keys(VIEW_PARAMETERS).sort());
  expect(await page.locator(".observablehq--error, .problem:not(:empty)").allInnerTexts()).toEqual([]);
  const loadedFonts = () => [...document.fonts].filter(({status}) => status === "loaded").map(({family}) => family);
  await expect.poll(() => page.evaluate(loadedFonts)).toEqual(expect.arrayContaining(["KaTeX_Main", "KaTeX_Math"]));
  // The dimension in degree 13 comes from the worker. It is 105 + 2 · 66, by Schumaker's formula.
  await expect.poll(() => page.locator("#showDimensions").innerText()).toContain("237");
  expect(await page.getByText("playground").count()).toBe(0);
}

describe("in a stock Framework project", () => {
  let page, warnings;
  beforeAll(async () => void ({page, warnings} = await open("index.html", "light")));

  test("every view is drawn, and warns of an option that it does not have", async () => {
    await expectEveryView(page);
    expect(warnings).toEqual(["showGraph() has no option “captoin”, so it was not used. Did you mean “caption”?"]);
  });

  test("steppers, dials, typed values and dragging are live", async () => {
    await page.locator("#showSteps").getByRole("button", {name: "Next"}).click();
    await page.locator("#showSteps").getByText("Step 2 of").waitFor();

    const values = () => page.locator("#mixGenerators .value").allTextContents();
    const before = await values();
    await page.locator("#mixGenerators").getByRole("slider").first().press("ArrowRight");
    await expect.poll(values).not.toEqual(before);

    await page.locator("#tryValues input").first().fill("1");
    await expect.poll(() => page.locator("#tryValues .edge.failing").count()).toBe(2);
    await page.getByLabel("label", {exact: true}).fill("seven");
    await page.getByText("Typed: seven.").waitFor();

    for (const handle of ["#showGraph .vertex", '#showMesh .mesh-board [role="button"]']) {
      const part = page.locator(handle).first();
      await part.hover();
      const {x, y, width, height} = await part.boundingBox();
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + 25, y + height / 2, {steps: 3});
      await page.mouse.up();
      await expect.poll(async () => (await part.boundingBox()).x).toBeGreaterThan(x + 10);
    }
  });

  test("a large graph is solved in the background", async () => {
    await page.getByRole("button", {name: "Solve 500 vertices"}).click();
    const {rank} = splines(families.random(500, {labels: [2, 3, 4], modulus: 12, seed: 1}));
    expect(await page.locator("#solveLarge .rank-line b").innerText()).toBe(`Rank ${rank}`);
  });

  test("the views take the page's theme, whatever the reader's system prefers", async () => {
    expect(await firstHue(page)).toBe(BLUE.light);
    await page.emulateMedia({colorScheme: "dark"});
    await expect.poll(() => firstHue(page)).toBe(BLUE.dark);

    const {page: coffee} = await open("coffee.html", "light");
    expect(await firstHue(coffee)).toBe(BLUE.dark);
    expect(await styleOf(coffee, "#showGraph .plate", "fill")).toBe(await styleOf(coffee, "html", "backgroundColor"));
  });
});

test("on a bare page, a bundler's views are drawn and leave the page's own styles alone", async () => {
  const {page} = await open("bare.html", "dark");
  const ownStyles = () =>
    page.locator("html, body, #own *").evaluateAll((elements) =>
      elements.map(getComputedStyle).map((style) =>
        // The page grows as the views are added.
        Array.from(style)
          .filter((name) => !/height|block-size|origin/.test(name) || name === "line-height")
          .map((name) => `${name}: ${style.getPropertyValue(name)}`)
      )
    );
  const before = await ownStyles();
  await page.evaluate("draw()");
  await expectEveryView(page);
  expect(await ownStyles()).toEqual(before);
  expect(await firstHue(page)).toBe(BLUE.light);
  await page.addStyleTag({content: ":root {color-scheme: light dark}"});
  await expect.poll(() => firstHue(page)).toBe(BLUE.dark);
});

test("a strict program that uses every view compiles, and a wrong call does not", async () => {
  writeFiles(project, [["use.ts", `${EVERY_VIEW}views.showClock({hour: "noon"});\n`]]);
  const flags = ["--strict", "--noEmit", "--module", "nodenext"];
  const {stdout} = await node(resolve("node_modules/typescript/bin/tsc"), ...flags, "use.ts").catch((error) => error);
  expect(stdout.trim()).toMatch(/^use\.ts\(\d+,18\): error TS2322[^\n]*$/);
});

test("without a page, the views can be imported, and say what they need", async () => {
  const program = 'import {showClock} from "graph-splines/views"; showClock();';
  await expect(node("--input-type=module", "--eval", program)).rejects.toThrow("showClock() needs a page to draw on");
});
