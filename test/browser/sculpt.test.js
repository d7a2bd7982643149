import {expect, onTestFinished, test} from "vitest";
import {PHONE, open, shared} from "../helpers/browser.js";
import {cell, centreOf, codeOf, pageWidth, poll, press, ready, reload, run, violations} from "../helpers/page.js";

const creases = async () => cell(await shared("triangulations.html"), "creases");
const code = (figure) => expect.poll(() => codeOf(figure));
const ringOf = (figure) => figure.locator(".net .ring");
const heightOf = async (figure) => Number(await ringOf(figure).getAttribute("aria-valuenow"));
const marks = async (figure, kind) => (await figure.locator(`g.net .${kind}`).getAttribute("d")).split("M").length - 1;
const SQUARES =
  "{points: [[0, 0], [1, 0], [2, 0], [0, 1], [1, 1], [2, 1]], cells: [[0, 1, 4, 3], [1, 2, 5, 4]], smoothness: 0}";
const FAN =
  "const fan = {points: [[0, 0], [8, 0], [0, 8], [-8, -8]], cells: [[0, 1, 2], [0, 2, 3], [0, 3, 1]], smoothness: 1};";

test("a surface turns, follows its smoothness, and prints as contours", async () => {
  const figure = await creases();
  const [page, words] = [figure.page(), figure.locator(".in-words")];
  await poll(words).toContain("may have creases");
  const before = await figure.locator("g.net .free").getAttribute("d");
  await figure.locator(".surface-picture").press("ArrowRight");
  expect(await figure.locator("g.net .free").getAttribute("d")).not.toBe(before);
  await figure.getByLabel("Smoothness").selectOption("1");
  await poll(figure.locator(".dial-head")).toContain("Dimension 12.");
  await poll(words).toContain("has no creases");
  await page.emulateMedia({media: "print"});
  onTestFinished(() => page.emulateMedia({media: null}));
  await figure.locator("svg.contours").waitFor();
  expect(await figure.locator("canvas").isVisible()).toBe(false);
});

test("a lift is written to the cell with the chosen smoothness, is undone, and is kept", async () => {
  const figure = await creases();
  const page = figure.page();
  const original = await codeOf(figure);
  const start = await heightOf(figure);
  for (let k = 0; k < 2; k++) await ringOf(figure).press("ArrowDown");
  expect(await heightOf(figure)).toBeCloseTo(start - 0.2, 1);
  expect(await marks(figure, "follows")).toBeGreaterThan(0);
  await code(figure).toMatch(/showSurface\(\{\.\.\.fan, smoothness: 1\}, \{degree: 3, heights: \[\s*\[/);
  await page.keyboard.press("Control+z");
  await code(figure).toBe(original);
  await poll(figure.locator(".dial-head")).toContain("Dimension 19.");

  await press(figure, "Set all to 0");
  await code(figure).toContain("heights: []");
  const {x, y} = await centreOf(ringOf(figure));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - 40, {steps: 3});
  expect((await centreOf(ringOf(figure))).y).toBeCloseTo(y - 40, -0.7);
  await page.mouse.up();
  const height = await heightOf(figure);
  await code(figure).toMatch(new RegExp(`heights: \\[\\[[\\d, ]+, ${height}\\]\\]`));
  const words = await figure.locator(".in-words").textContent();
  await reload(page);
  await poll(figure.locator(".in-words")).toBe(words);
  await poll(figure.locator(".cell-mark")).toBe("edited");
  expect(await page.locator(".changed").count()).toBe(0);
});

test("a determining set is chosen on a surface, and a chosen point is lifted", async () => {
  const figure = await creases();
  await run(figure, `${FAN}\nshowSurface(fan, {degree: 3, heights: []})`);
  await poll(figure.locator(".dial-head")).toContain("Dimension 12.");
  await press(figure, "Choose a determining set");
  await poll(figure.locator(".count")).toBe("0 chosen, 0 determined, and 12 left to choose.");
  const {x, y} = await centreOf(ringOf(figure));
  await figure.page().mouse.click(x, y);
  await poll(figure.locator(".count")).toContain("11 left");
  await press(figure, "Finish the set");
  await poll(figure.locator(".count")).toContain("the dimension is 12");
  await ringOf(figure).press("ArrowUp");
  expect(await heightOf(figure)).toBeCloseTo(0.1, 2);
  expect(await violations(figure.page())).toEqual([]);
});

test("picking every free point by the keyboard ends at the dimension", async () => {
  const figure = await creases();
  await run(figure, `${FAN}\nshowDeterminingSet(fan, {degree: 3})`);
  await poll(figure.locator(".determining-set .count")).toContain("12 left");
  await ringOf(figure).focus();
  for (let k = 0; k < 19; k++) for (const key of ["Enter", "ArrowRight"]) await figure.page().keyboard.press(key);
  await poll(figure.locator(".count")).toContain("12 chosen of 19");
  expect([await marks(figure, "chosen"), await marks(figure, "free")]).toEqual([12, 0]);
  await press(figure, "Clear the set");
  expect(await marks(figure, "free")).toBe(19);
});

test("other cells have dials, and given pieces are drawn and judged", async () => {
  const figure = await creases();
  await run(figure, `${FAN}\nshowSurface(${SQUARES}, {degree: 1})`);
  await poll(figure.locator(".dial-head")).toContain("Dimension 4.");
  await press(figure, "Set all to 0");
  await poll(figure.locator(".in-words")).toContain("0 at point 0, 0 at point 1");
  await figure.getByRole("slider", {name: /^f ?2$/}).fill("0.5");
  await poll(figure.locator(".in-words")).toContain("0.5 at point 0, 0.5 at point 1");
  await code(figure).toMatch(/mix: \[[0, ]*0\.5[0, ]*\]/);

  await run(figure, `${FAN}\nshowSurface(${SQUARES}, {spline: ["x", "2 - x"]})`);
  await poll(figure.locator(".in-words")).toContain("0 at point 0, 1 at point 1, 0 at point 2");
  await poll(figure.locator(".verdict")).toContain("are a spline");
  await figure.getByLabel("Smoothness").selectOption("1");
  await poll(figure.locator(".verdict")).toContain("are not a spline");
  await run(figure, `${FAN}\nshowDeterminingSet(${SQUARES})`);
  await poll(figure.locator(".determining-set")).toMatch(/triangle/);
});

test("a finger lifts a control point, and the page stays where it is", async () => {
  const page = await open("triangulations.html", PHONE);
  const figure = cell(page, "creases");
  const [start, {x, y}] = [await heightOf(figure), await centreOf(ringOf(figure))];
  const scrolled = await page.evaluate(() => scrollY);
  const session = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) => session.send("Input.dispatchTouchEvent", {type, touchPoints});
  await touch("touchStart", [{x, y}]);
  for (const down of [20, 40]) await touch("touchMove", [{x, y: y + down}]);
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  await touch("touchEnd", []);
  await code(figure).toMatch(/heights: \[\s*\[/);
  await ready(page);
  expect(await heightOf(figure)).toBeLessThan(start - 0.2);
  expect(await pageWidth(page)).toBe(PHONE.viewport.width);
});
