/** What a reader sees round the figures: a cell's tools, the page's menu, the margin, and the way back. */
import {expect, test} from "vitest";
import {PHONE, open, shared} from "../helpers/browser.js";
import {cell, poll, press, ready, run, violations} from "../helpers/page.js";

const toolsInSight = (scope) =>
  scope
    .locator(":is(.cell-code, .board-bar) :is(button, a, summary)")
    .evaluateAll((all) => all.filter((tool) => tool.checkVisibility({opacityProperty: true})).length);

test("a cell's tools come with the pointer or the focus, and the page's are in one menu", async () => {
  const page = await shared("gluing.html");
  for (const each of await page.locator(".cell").all()) expect(await toolsInSight(each)).toBeLessThanOrEqual(2);
  const source = cell(page, "G");
  await source.hover();
  await expect.poll(() => toolsInSight(source)).toBeGreaterThan(5);
  await page.locator("main h1").hover();
  await expect.poll(() => toolsInSight(source)).toBe(1);
  await source.getByRole("button", {name: "Add note"}).focus();
  await expect.poll(() => toolsInSight(source)).toBeGreaterThan(5);

  const header = () => page.locator(".page-tools button:visible").allTextContents();
  expect(await header()).toEqual(["Present", "Menu"]);
  await page.getByRole("button", {name: "Menu"}).press("Enter");
  expect(await header()).toEqual(expect.arrayContaining(["Share", "Download", "Open", "Reset page"]));
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  expect(await header()).toHaveLength(2);
});

test("the paper's numbers stand in the margin, and a method is a recipe", async () => {
  const page = await shared("gluing.html");
  const column = await page.locator("main > p").first().boundingBox();
  const notes = await page.locator(".margin-note:visible").all();
  expect(notes.length).toBeGreaterThan(2);
  for (const note of notes) expect((await note.boundingBox()).x).toBeGreaterThan(column.x + column.width);
  expect(await page.locator("blockquote.recipe li").count()).toBeGreaterThan(2);
});

test("Back to the course returns to the place that was left", async () => {
  const page = await shared("gluing.html");
  await cell(page, "G").getByRole("link", {name: "Open in the playground"}).click();
  await page.getByRole("link", {name: "Back to the course"}).and(page.locator('[href$="gluing.html"]')).click();
  await page.waitForURL(/gluing\.html$/);
  await ready(page);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(300);
});

test("a cell has gcd and lcm, and is told of a function that it lacks", async () => {
  const page = await shared("gluing.html");
  await press(cell(page, "G"), "Add cell");
  const own = page.locator(".cell.own");
  await run(own, "`${gcd(8, 12) + 1} ${lcm(4, 6)}`");
  await poll(own.locator(".cell-output")).toBe("5 12");
  await run(own, "sqrt(4)");
  await poll(own.locator(".cell-error")).toContain("JavaScript calls it Math.sqrt");
});

test("on a phone, a tap brings out a cell's tools", async () => {
  const page = await open("splines.html", PHONE);
  const source = cell(page, "path");
  expect(await toolsInSight(source)).toBe(1);
  await source.locator(".verdict").tap();
  await source.getByRole("button", {name: "Add note"}).tap();
  await page.locator(".cell.own").waitFor();
});

test.each(["PageDown", "ArrowRight"])(
  "Present has the statements, and %s goes on after a dial is touched",
  async (key) => {
    const page = await shared("splines.html");
    await cell(page, "mixing").evaluate((node) => scrollBy(0, node.getBoundingClientRect().top));
    await press(page, "Present");
    const dial = page.locator(".presented").getByRole("slider").first();
    await dial.click();
    await page.keyboard.press(key);
    await page.locator("blockquote.presented").waitFor();
    await page.keyboard.press("Escape");
    await page.locator("main h1").waitFor();
  }
);
