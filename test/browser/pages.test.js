import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {PAGES, PHONE, poll, useBrowser, violations} from "../support/browser.js";

const open = useBrowser();
const released = JSON.parse(readFileSync("test/fixtures/stored/addresses.json", "utf8"));

/** Texts of one diagram that lie on each other, as the browser really set them. */
function overlappingLabels() {
  return [...document.querySelectorAll(".sheet > svg")].flatMap((svg) => {
    const boxes = [...svg.querySelectorAll(".vertex .body, .edge-label text")].map((node) => ({
      text: node.textContent,
      box: node.getBoundingClientRect()
    }));
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return boxes.flatMap((a, k) =>
      boxes
        .slice(0, k)
        .filter((b) => meet(a.box, b.box))
        .map((b) => [a.text, b.text])
    );
  });
}

test.each(PAGES)("%s, wide and light: runs, holds true, keeps its anchors and is accessible", async (path) => {
  const page = await open(path);
  expect(await page.locator(".cell-error:not(:empty), .katex-error, .observablehq--error").allTextContents()).toEqual(
    []
  );
  expect(await page.getByText(/^(False here|What was computed differs|Waiting for)/).count()).toBe(0);
  expect(await page.locator("[data-cell] .cm-editor").count()).toBe(await page.locator("[data-cell]").count());
  const present = await page.evaluate(() => ({
    anchors: [...document.querySelectorAll("main [id]")].map(({id}) => id),
    cells: [...document.querySelectorAll("[data-cell]")].map(({dataset}) => dataset.cell)
  }));
  expect(present).toMatchObject({
    anchors: expect.arrayContaining(released[path]?.anchors ?? []),
    cells: expect.arrayContaining(released[path]?.cells ?? [])
  });
  expect(await violations(page)).toEqual([]);
});

test.each(PAGES)("%s, on a dark phone: fits, overlaps nothing and is accessible", async (path) => {
  const page = await open(path, {...PHONE, colorScheme: "dark"});
  await page.evaluate(() => document.querySelectorAll("main details").forEach((details) => (details.open = true)));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  expect(await page.evaluate(overlappingLabels)).toEqual([]);
  expect(await violations(page)).toEqual([]);
});

test("no released page is gone", () => expect(PAGES).toEqual(expect.arrayContaining(Object.keys(released))));

test.each(["index.html", "prime-powers.html", "classical.html"])(
  "%s is as tall before any script has run as after",
  async (path) => {
    for (const viewport of [{width: 900, height: 800}, PHONE.viewport]) {
      const [before, after] = [await open(path, {viewport, javaScriptEnabled: false}), await open(path, {viewport})];
      expect(await before.locator(".cell-output svg").count()).toBeGreaterThan(0);
      const [a, b] = await Promise.all([before, after].map((page) => page.locator("main").boundingBox()));
      expect(Math.abs(a.height - b.height)).toBeLessThan(2);
    }
  }
);

test("search finds a lesson", async () => {
  const page = await open("");
  await page.getByLabel("Search the site").click();
  await page.keyboard.type("draughtsman");
  await poll(page.locator("#observablehq-search-results")).toContain("Why they are called splines");
  await page.keyboard.press("Enter");
  await page.waitForURL(/course\/classical\.html$/);
});

test("print shows figures and no controls", async () => {
  const page = await open("prime-powers.html", {colorScheme: "dark"});
  await page.emulateMedia({media: "print"});
  expect(await page.locator(":is(button:not(.vector), input, textarea, nav):visible").count()).toBe(0);
  expect(
    await page
      .locator("#figure-3-4")
      .evaluate((node) => [getComputedStyle(node).breakInside, getComputedStyle(node).color])
  ).toEqual(["avoid", "rgb(0, 0, 0)"]);
});
