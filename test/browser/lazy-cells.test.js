import {expect, inject, test} from "vitest";
import {open} from "../helpers/browser.js";
import {cell, downloaded, pageMenu, poll, press, ready, run} from "../helpers/page.js";

/** An `init` script that notes the outputs that the build wrote. A run replaces them. */
function noteBuiltOutputs() {
  document.addEventListener("readystatechange", () => {
    if (document.readyState !== "interactive") return;
    for (const output of document.querySelectorAll(".cell-output")) output.built = output.firstChild;
  });
}

const hasRun = (target) => target.locator(".cell-output").evaluate(({built}) => !built.isConnected);

test("a lazy cell shows what the build gave it, and runs when the reader comes near", async () => {
  const page = await open("reference.html", {init: noteBuiltOutputs});
  const lazy = cell(page, "problem");
  const built = await lazy.locator(".cell-output").textContent();
  expect([built.startsWith("Kinds: "), await hasRun(lazy), await hasRun(cell(page, "lines"))]).toEqual([
    true,
    false,
    true
  ]);
  await lazy.scrollIntoViewIfNeeded();
  await expect.poll(() => hasRun(lazy)).toBe(true);
  expect(await lazy.locator(".cell-output").textContent()).toBe(built);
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

test("a download for Jupyter runs the lazy cells first", async () => {
  const page = await open("reference.html", {init: noteBuiltOutputs});
  const {cells} = JSON.parse(await downloaded(page, () => pageMenu(page, "Download for Jupyter")));
  const {outputs} = cells.find(({source}) => String(source).includes("const problem"));
  expect([JSON.stringify(outputs).includes("Kinds: "), await hasRun(cell(page, "problem"))]).toEqual([true, true]);
});

/** Opens a page as if its author had marked every cell as lazy. */
async function allLazy(path) {
  const page = await open(undefined, {init: noteBuiltOutputs});
  await page.route(`**/${path}`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({response, body: (await response.text()).replaceAll(" data-cell=", " data-lazy data-cell=")});
  });
  await page.goto(inject("site") + path);
  await ready(page);
  return page;
}

test("a lazy cell that shares a name with another does not wait", async () => {
  const page = await allLazy("reference.html");
  // All three are far down the page. Another cell uses P, overZ uses G, and `lines` stands alone.
  const ran = await Promise.all(["P", "overZ", "lines"].map((id) => hasRun(cell(page, id))));
  expect(ran).toEqual([true, true, false]);
  expect(await page.locator(".cell-error:not(:empty)").count()).toBe(0);
});
