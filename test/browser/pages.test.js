import {expect, test} from "vitest";
import {PAGES, PHONE, open} from "../helpers/browser.js";
import {pageWidth, poll, storedSample, violations} from "../helpers/page.js";

const released = storedSample("addresses");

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

/** Text that is set under 11 px once its picture is scaled, and boxes whose content is cut off. */
function hardToRead() {
  const shown = [...document.querySelectorAll("main *:not(.katex-mathml, .katex-mathml *, title)")].filter((node) =>
    node.checkVisibility()
  );
  const hasText = (node) =>
    [...node.childNodes].some((child) => child.nodeType === Node.TEXT_NODE && /[^\s\u200b]/.test(child.data));
  const size = (node) => parseFloat(getComputedStyle(node).fontSize) * (node.getScreenCTM?.().a ?? 1);
  const clipped = shown.filter((node) => node.matches(".scroll, .viewport") && node.scrollWidth > node.clientWidth + 2);
  return [
    ...shown
      .filter((node) => hasText(node) && size(node) < 11)
      .map((node) => `${size(node).toFixed(1)} px: ${node.textContent}`),
    ...clipped.map((node) => `clipped by ${node.scrollWidth - node.clientWidth} px: ${node.textContent.slice(0, 60)}`)
  ];
}

/** Whatever is drawn in red without being a failing edge. */
function strayRed() {
  const isRed = (colour) => {
    const [r, g, b] = colour.match(/[\d.]+/g)?.map(Number) ?? [];
    return r > 150 && r > 1.45 * g && Math.abs(g - b) < 60;
  };
  return [...document.querySelectorAll("main *:not(.failing, .failing *)")]
    .filter((node) => ["color", "fill", "stroke"].some((property) => isRed(getComputedStyle(node)[property])))
    .map((node) => node.outerHTML.slice(0, 80));
}

test.each(PAGES)(
  "%s, wide and light: runs without a warning, holds true, keeps its anchors and is accessible",
  async (path) => {
    const page = await open(path);
    expect(await page.locator(".cell-error:not(:empty), .katex-error, .observablehq--error").allTextContents()).toEqual(
      []
    );
    expect(await page.locator(".cell-warnings p").allTextContents()).toEqual([]);
    expect(await page.getByText(/^(False here|What was computed differs|Waiting for)/).count()).toBe(0);
    expect(await page.locator("[data-cell] .cm-editor").count()).toBe(await page.locator("[data-cell]").count());
    expect(await page.getByText(/\[object \w+\]/).count()).toBe(0);
    expect(await page.evaluate(strayRed)).toEqual([]);
    expect(await page.locator(".board:not(:has(.ring:not(:empty)))").count()).toBe(0);
    const present = await page.evaluate(() => ({
      anchors: [...document.querySelectorAll("main [id]")].map(({id}) => id),
      cells: [...document.querySelectorAll("[data-cell]")].map(({dataset}) => dataset.cell)
    }));
    expect(present).toMatchObject({
      anchors: expect.arrayContaining(released[path]?.anchors ?? []),
      cells: expect.arrayContaining(released[path]?.cells ?? [])
    });
    expect(await violations(page)).toEqual([]);
  }
);

test.each(PAGES)("%s, on a dark phone: fits, overlaps nothing and is accessible", async (path) => {
  const page = await open(path, {...PHONE, colorScheme: "dark"});
  await page.evaluate(() => document.querySelectorAll("main details").forEach((details) => (details.open = true)));
  expect(await pageWidth(page)).toBeLessThanOrEqual(375);
  for (const tool of await page.locator(".page-tools button:visible").all())
    expect((await tool.boundingBox()).x).toBeGreaterThan(47);
  expect(await page.evaluate(overlappingLabels)).toEqual([]);
  expect(await page.evaluate(hardToRead)).toEqual([]);
  for (const next of await page.locator('[data-step="1"]').all())
    while ((await next.getAttribute("aria-disabled")) === "false") {
      await next.evaluate((button) => button.click());
      expect(await page.evaluate(hardToRead)).toEqual([]);
    }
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
