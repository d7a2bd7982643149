/** Gives each browser test `open`. A test fails if its pages log an error, or ask for anything that the site does not hold. */
import {readdirSync} from "node:fs";
import {afterAll, afterEach, beforeAll, expect, inject} from "vitest";
import {launch, newContext} from "./chromium.js";
import {ready} from "./page.js";

export const PAGES = readdirSync("src")
  .filter((file) => file.endsWith(".md"))
  .map((file) => file.replace(".md", ".html"));
export const PHONE = {viewport: {width: 375, height: 700}, hasTouch: true, isMobile: true};

let browser;
const problems = [];
const sharedPages = new Map();

beforeAll(async () => void (browser = await launch(inject("chromium"))));
afterAll(() => browser.close());
afterEach(async () => {
  const kept = [...sharedPages.values()].map((page) => page.context());
  for (const context of browser.contexts()) if (!kept.includes(context)) await context.close();
  expect(problems.splice(0)).toEqual([]);
});

/**
 * `beside` is a page whose storage the new one shares, and `init` a script to run before the page's own.
 * `workerInit` is one for its workers.
 */
export async function open(path, {beside, init, workerInit, ...options} = {}) {
  const site = inject("site");
  const context =
    beside?.context() ??
    (await newContext(browser, {
      viewport: {width: 1280, height: 850},
      permissions: ["clipboard-read", "clipboard-write"],
      ...options
    }));
  const page = await context.newPage();
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on(
    "request",
    (request) =>
      /^https?:/.test(request.url()) && !request.url().startsWith(site) && problems.push(`Asked for ${request.url()}`)
  );
  if (init) await page.addInitScript(init);
  if (workerInit)
    await page.route("**/worker.js", async (route) => {
      const response = await route.fetch();
      await route.fulfill({response, body: workerInit + (await response.text())});
    });
  await page.goto(new URL(path, site).href);
  if (options.javaScriptEnabled !== false) await ready(page);
  return page;
}

/** A page that is loaded once for a file's tests. None of them may change what another reads. */
export async function shared(path) {
  if (!sharedPages.has(path)) sharedPages.set(path, await open(path));
  return sharedPages.get(path);
}
