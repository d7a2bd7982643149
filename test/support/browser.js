import {readdirSync} from "node:fs";
import {deflateSync} from "node:zlib";
import {afterAll, afterEach, beforeAll, expect, inject} from "vitest";
import {launch} from "./chromium.js";

export const PAGES = readdirSync("src")
  .filter((file) => file.endsWith(".md"))
  .map((file) => file.replace(".md", ".html"));
export const PHONE = {viewport: {width: 375, height: 700}, hasTouch: true, isMobile: true};

/** Gives a test file `open`. Every test fails if its pages log an error, or ask for anything that the site does not hold. */
export function useBrowser() {
  let browser;
  const [contexts, problems] = [[], []];
  beforeAll(async () => void (browser = await launch(inject("chromium"))));
  afterAll(() => browser.close());
  afterEach(async () => {
    for (const context of contexts.splice(0)) await context.close();
    expect(problems.splice(0)).toEqual([]);
  });

  /** `beside` is a page whose storage the new one shares, and `init` a script to run before the page's own. */
  return async function open(path, {beside, init, site = inject("site"), ...options} = {}) {
    const context =
      beside?.context() ??
      (await browser.newContext({
        viewport: {width: 1280, height: 850},
        permissions: ["clipboard-read", "clipboard-write"],
        ...options
      }));
    contexts.push(context);
    const page = await context.newPage();
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on(
      "request",
      (request) =>
        /^https?:/.test(request.url()) && !request.url().startsWith(site) && problems.push(`Asked for ${request.url()}`)
    );
    if (init) await page.addInitScript(init);
    await page.goto(new URL(path, site).href);
    if (options.javaScriptEnabled !== false) await ready(page);
    return page;
  };
}

export const ready = (page) => page.waitForSelector("html[data-ready]:not([data-busy])", {state: "attached"});
export const cell = (page, id) => page.locator(`[data-cell="${id}"]`);
export const press = (scope, name) => scope.getByRole("button", {name, exact: true}).click();
export const poll = (locator) => expect.poll(() => locator.textContent());
export const vectors = (scope) =>
  scope.locator(".vector").evaluateAll((all) => all.map((item) => item.dataset.entries));
export const codeOf = (target) =>
  target
    .locator(".cm-line")
    .allTextContents()
    .then((lines) => lines.join("\n"));

export async function reload(page) {
  await page.reload();
  await ready(page);
}

export async function write(target, text) {
  await target.locator(".cm-content").click();
  await target.page().keyboard.press("ControlOrMeta+A");
  await target.page().keyboard.insertText(text);
}

export async function run(target, text) {
  await write(target, text);
  await target.page().keyboard.press("Shift+Enter");
}

export async function copied(page, act) {
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await act();
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(read).not.toBe("");
  return read();
}

export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return Buffer.concat(await (await download.createReadStream()).toArray());
}

export async function violations(page) {
  await page.addScriptTag({path: "node_modules/axe-core/axe.min.js"});
  const result = await page.evaluate(() =>
    window.axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], resultTypes: ["violations"]})
  );
  return result.violations.map(
    ({id, nodes}) =>
      `${id}: ${nodes
        .slice(0, 3)
        .map(({html}) => html.slice(0, 150))
        .join(" | ")}`
  );
}

/** The playground's address for a state, made without the site's own code. */
export const graphLink = (state) =>
  `playground.html#graph=1.${deflateSync(JSON.stringify(state)).toString("base64url")}`;
