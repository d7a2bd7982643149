import {readdirSync} from "node:fs";
import {inject} from "vitest";
import {ready} from "./page.js";
import {borrowTab, newTab, returnTab} from "./tabs.js";

export const PAGES = readdirSync("src")
  .filter((file) => file.endsWith(".md"))
  .map((file) => file.replace(".md", ".html"));
export const PHONE = {viewport: {width: 375, height: 700}, hasTouch: true, isMobile: true};

const opened = [];
let sharing;
const problems = [];

/** Gives up the test's pages, and returns the errors that pages have logged and what they asked of other sites. */
export async function closePages(hasPassed) {
  for (const page of opened.splice(0)) await returnTab(page, hasPassed);
  return problems.splice(0);
}

export async function closeSharedPage() {
  if (sharing) await returnTab(sharing.page, true);
  sharing = undefined;
}

/**
 * `beside` is a page whose storage the new one shares, and `init` a script to run before the page's own.
 * `workerInit` is one for its workers. With no `path` the page is blank.
 */
export async function open(path, {beside, init, workerInit, ...options} = {}) {
  // A script cannot be taken out of a tab again.
  const getTab = init || workerInit ? newTab : borrowTab;
  const page = await (beside?.context().newPage() ?? getTab(options));
  if (!beside) opened.push(page);
  watch(page);
  if (init) await page.addInitScript(init);
  if (workerInit)
    await page.route("**/worker.js", async (route) => {
      const response = await route.fetch();
      await route.fulfill({response, body: workerInit + (await response.text())});
    });
  if (path !== undefined) await visit(page, path, options);
  return page;
}

/** One load of a page for all the tests in a row that ask for it. Each finds it as the one before has left it. */
export async function shared(path, options = {}) {
  if (sharing?.path === path) return sharing.page;
  await closeSharedPage();
  sharing = {path, page: await borrowTab(options)};
  watch(sharing.page);
  await visit(sharing.page, path, options);
  return sharing.page;
}

function watch(page) {
  const site = inject("site");
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => {
    const url = request.url();
    if (/^https?:/.test(url) && !url.startsWith(site)) problems.push(`Asked for ${url}`);
  });
}

async function visit(page, path, {javaScriptEnabled = true}) {
  await page.goto(new URL(path, inject("site")).href);
  if (javaScriptEnabled) await ready(page);
  // A page waits only briefly for its fonts, and its layout depends on them.
  await page.evaluate(() => document.fonts.ready.then(() => {}));
}
