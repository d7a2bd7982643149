import {expect, inject, test} from "vitest";
import {open} from "../helpers/browser.js";
import {cell, downloaded, pageMenu, poll, press, ready, run} from "../helpers/page.js";

/** Opens the reference page with a mark in each output that the build wrote. `edit` changes the page's HTML further. */
async function openMarked(edit = (html) => html) {
  const page = await open();
  await page.route("**/reference.html", async (route) => {
    const response = await route.fetch();
    const body = edit(await response.text()).replaceAll('<div class="cell-output">', '$&<i class="built"></i>');
    await route.fulfill({response, body});
  });
  await page.goto(`${inject("site")}reference.html`);
  await ready(page);
  return page;
}

const hasRun = async (page, id) => (await cell(page, id).locator(".built").count()) === 0;

test("a lazy cell shows what the build gave it, and runs when the reader comes near", async () => {
  const page = await openMarked();
  const output = cell(page, "problem").locator(".cell-output");
  const built = await output.textContent();
  expect(built).toMatch(/^Kinds: /);
  expect([await hasRun(page, "problem"), await hasRun(page, "lines")]).toEqual([false, true]);
  await output.scrollIntoViewIfNeeded();
  await expect.poll(() => hasRun(page, "problem")).toBe(true);
  expect(await output.textContent()).toBe(built);
});

test("the reader's code can use a lazy cell's name before that cell has been seen", async () => {
  const page = await open("reference.html");
  await cell(page, "m").hover();
  await press(cell(page, "m"), "Add cell");
  await run(page.locator(".cell.own"), "problem.kind");
  await poll(page.locator(".cell.own .cell-output")).toBe("rank");
  await page.reload();
  await poll(page.locator(".cell.own .cell-output")).toBe("rank");
});

test("a lazy cell that shares a name with another does not wait, and a download for Jupyter runs the rest", async () => {
  const page = await openMarked((html) => html.replaceAll(" data-cell=", " data-lazy data-cell="));
  // All three are far down the page. Another cell uses P, overZ uses G, and `lines` stands alone.
  expect(await Promise.all(["P", "overZ", "lines"].map((id) => hasRun(page, id)))).toEqual([true, true, false]);
  const {cells} = JSON.parse(await downloaded(page, () => pageMenu(page, "Download for Jupyter")));
  const {outputs} = cells.find(({source}) => String(source).includes("const problem"));
  expect(JSON.stringify(outputs)).toContain("Kinds: ");
  expect(await page.locator(".built, .cell-error:not(:empty)").count()).toBe(0);
});
