import {expect, test} from "vitest";
import {exercise} from "../../lib/index.js";
import {PHONE, open, shared} from "../helpers/browser.js";
import {cell, centreOf, codeOf, pageWidth, poll, press, ready, reload, run, violations} from "../helpers/page.js";

const numbersOn = (figure) => figure.locator(".net-board [data-point]").allTextContents().then(String);
const code = (figure) => expect.poll(() => codeOf(figure));
const ringOf = (figure) => figure.getByRole("slider");
const dotsOf = (figure) => figure.locator(".net .free").getAttribute("d");
const hasFocus = (part) => part.evaluate((node) => node === document.activeElement);
const rowOf = (figure, point) =>
  expect.poll(() => figure.locator("tbody tr").nth(point).locator("td").allTextContents());

async function lift(page, handle, pixels) {
  await handle.scrollIntoViewIfNeeded();
  const {x, y} = await centreOf(handle);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - pixels, {steps: 3});
  await page.mouse.up();
}

test("a drag is written to the cell as one change, which is undone, redone, kept and reset", async () => {
  const page = await shared("bezier.html");
  const figure = cell(page, "one-triangle");
  const shown = () => expect.poll(() => numbersOn(figure));
  await figure.locator(".surface-picture").press("ArrowRight");
  const dots = await dotsOf(figure);
  await lift(page, ringOf(figure), 60);
  const height = Number(await ringOf(figure).getAttribute("aria-valuenow"));
  expect(height).toBeGreaterThan(3.5);
  await shown().toBe(`${height},5,6,0,3,1`);
  await code(figure).toContain(`heights: [${height}, 5, 6, 0, 3, 1]`);

  await page.keyboard.press("Control+z");
  await shown().toBe("3,5,6,0,3,1");
  await code(figure).toContain("heights: [3, 5, 6, 0, 3, 1]");
  expect([await dotsOf(figure), await hasFocus(ringOf(figure))]).toEqual([dots, true]);
  await page.keyboard.press("Control+Shift+z");
  await shown().toBe(`${height},5,6,0,3,1`);

  await reload(page);
  await poll(figure.locator(".cell-mark")).toBe("edited");
  await shown().toBe(`${height},5,6,0,3,1`);
  expect(await page.locator(".changed, .bezier-figure .link").count()).toBe(0);
  await press(figure, "Reset");
  await shown().toBe("3,5,6,0,3,1");
});

test("flattening the bent quadrilateral by keys takes the crease away", async () => {
  const figure = cell(await shared("bezier.html"), "two-triangles");
  await poll(figure.locator(".verdict")).toContain("One quadrilateral is bent");
  const handle = figure.getByRole("slider");
  for (let k = 0; k < 6; k++) await handle.press("ArrowRight");
  for (let k = 0; k < 8; k++) await handle.press("ArrowUp");
  await poll(figure.locator(".verdict")).toContain("no crease");
  expect(await figure.locator(".quadrilateral.bent").count()).toBe(0);
  await code(figure).toContain("[\n  3, 4, 3, 2,\n  4, 5, 5, 2,\n  1, 4, 4, 2,\n");
  await handle.press("Control+z");
  await poll(figure.locator(".verdict")).toContain("One quadrilateral is bent");
  expect(await figure.locator(".net-board .chosen").allTextContents()).toEqual(["1"]);
});

test("a number on the map selects its dot over the surface", async () => {
  const figure = cell(await shared("bezier.html"), "two-triangles");
  await figure.locator('.net-board [data-point="6"]').click();
  await expect.poll(() => ringOf(figure).getAttribute("aria-label")).toBe("Control point 7");
  expect(await hasFocus(ringOf(figure))).toBe(true);
});

test("one triangle has nine handles, and each sets its own number", async () => {
  const page = await shared("bezier.html");
  const figure = cell(page, "nine-numbers");
  expect(await figure.locator(".scenery :is(.height, .slope)").count()).toBe(9);
  await rowOf(figure, 0).toEqual(["3", "−0.5", "0"]);
  await lift(page, figure.locator(".scenery .slope").first(), 40);
  await rowOf(figure, 0).toEqual(["3", expect.stringMatching(/^\d/), "0"]);
  const slope = await ringOf(figure).getAttribute("aria-valuenow");
  await code(figure).toContain(`data: [[3, ${slope}, 0], [1, 0.5, 0.5], [1, -1, 0.5]]`);
  await reload(page);
  await rowOf(figure, 0).toEqual(["3", slope, "0"]);
  await press(figure, "Reset");
  await rowOf(figure, 0).toEqual(["3", "−0.5", "0"]);
});

test("on a larger mesh the slopes' handles go to the point that is selected", async () => {
  const figure = cell(await shared("bezier.html"), "landscape");
  const handle = figure.getByRole("slider");
  for (let k = 0; k < 5; k++) await handle.press("ArrowRight");
  expect(await handle.getAttribute("aria-label")).toBe("Slope in y at point 1");
  await handle.press("ArrowDown");
  await rowOf(figure, 1).toEqual(["1", "0", "−0.1"]);
  expect(await figure.locator(".scenery .slope").count()).toBe(2);
  await poll(figure.locator(".cell-mark")).toBe("edited");
  await handle.press("Control+z");
  await rowOf(figure, 1).toEqual(["1", "0", "0"]);
  expect([await handle.getAttribute("aria-label"), await hasFocus(handle)]).toEqual(["Slope in y at point 1", true]);
  expect(await figure.locator("tr[aria-current=true] th").textContent()).toBe("1");
});

test("a missing option is added, and a figure with no call of its own says that it is not kept", async () => {
  const figure = cell(await shared("bezier.html"), "two-triangles");
  await run(figure, "showControlNet(triangle, {degree: 1})");
  await expect.poll(() => numbersOn(figure)).toBe("0,0,0");
  await ringOf(figure).press("ArrowUp");
  await code(figure).toBe("showControlNet(triangle, {degree: 1, heights: [0.5, 0, 0]})");
  await run(figure, "showControlNet(...[triangle])");
  await expect.poll(() => numbersOn(figure)).toBe("0,0,0,0,0,0");
  await ringOf(figure).press("ArrowUp");
  await poll(figure.locator(".not-kept")).toContain("no call of its own");
});

test("a figure that is made outside a cell's run can start again", async () => {
  const figure = cell(await shared("bezier.html"), "two-triangles");
  const holder = 'const holder = document.createElement("div");';
  await run(figure, `${holder}\nsetTimeout(() => holder.append(showControlNet(triangle, {degree: 1})));\nholder`);
  await expect.poll(() => numbersOn(figure)).toBe("0,0,0");
  await ringOf(figure).press("ArrowUp");
  expect(await numbersOn(figure)).toBe("0.5,0,0");
  await press(figure, "Start again");
  expect(await numbersOn(figure)).toBe("0,0,0");
});

test("without WebGL a drag on the contour map is written, and undone", async () => {
  const page = await open("bezier.html", {init: () => delete window.WebGL2RenderingContext});
  for (const id of ["one-triangle", "nine-numbers"]) {
    const figure = cell(page, id);
    const contours = () => figure.locator(".as-map .contours").innerHTML();
    const before = await contours();
    await lift(page, ringOf(figure), -30);
    await code(figure).toMatch(/(heights|data): \[+[0-2]/);
    expect(await contours()).not.toBe(before);
    await page.keyboard.press("Control+z");
    await expect.poll(contours).toBe(before);
  }
});

test("typed coefficients appear in their blanks, and are judged", async () => {
  const box = (await shared("bezier.html")).locator("#exercise-join");
  const values = exercise("join").answer.match(/(?<== )[^,]+/g);
  for (const [k, value] of values.entries()) await box.locator(".slot input").nth(k).fill(value);
  expect(await box.locator(".blank").allTextContents()).toEqual(values.map((value) => value.replace("-", "−")));
  await press(box, "Check");
  await poll(box.locator(".feedback")).toContain("Correct");
});

test("a figure that is given the wrong heights says what it needs", async () => {
  const page = await shared("bezier.html");
  await run(cell(page, "two-triangles"), "showControlNet(triangle, {heights: [1, 2]})");
  await poll(cell(page, "two-triangles").locator(".cell-result")).toContain("must be 6 numbers");
});

test("a finger's drag is written to the cell, and the page stays where it is", async () => {
  const page = await open("bezier.html", PHONE);
  const session = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) => session.send("Input.dispatchTouchEvent", {type, touchPoints});
  for (const id of ["one-triangle", "nine-numbers"]) {
    const figure = cell(page, id);
    const {x, y} = await centreOf(ringOf(figure));
    const scrolled = await page.evaluate(() => scrollY);
    await touch("touchStart", [{x, y}]);
    for (const down of [15, 30]) await touch("touchMove", [{x, y: y + down}]);
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);
    await touch("touchEnd", []);
    await code(figure).toMatch(/(heights|data): \[+[0-2]/);
    await ready(page);
  }
  expect(await pageWidth(page)).toBe(PHONE.viewport.width);
});

test("a determining set is chosen by finger and by keys", async () => {
  const page = await open("bezier.html", PHONE);
  const box = page.locator("#exercise-determining");
  const point = (number) => box.getByRole("checkbox", {name: `Control point ${number}`, exact: true});
  const [first, ...rest] = exercise("determining").answer.split(", ");
  for (const number of rest) await point(number).tap();
  await press(box, "Check");
  await poll(box.locator(".feedback")).toContain("can still move");
  await point(Number(first) + 1).press("ArrowLeft");
  await page.keyboard.press("Space");
  expect(await box.getByLabel("Or type your answer").inputValue()).toBe([...rest, first].join(", "));
  await press(box, "Check");
  await poll(box.locator(".feedback")).toContain("Correct");
  expect(await violations(page)).toEqual([]);
});
