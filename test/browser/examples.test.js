import {expect, test} from "vitest";
import {open} from "../helpers/browser.js";
import {cell, figure, labels, poll, press, ready, vectors} from "../helpers/page.js";

const values = (scope) => scope.locator(".vertex .value").allTextContents().then(String);
const texOf = (scope) => scope.locator("annotation").allTextContents();
const EIGHT = ["1,1,1,1", "0,2,2,2", "0,0,4,0", "0,0,0,4"];

test("a column has its first vertex at the bottom and is read out, and a table is typeset with MathML", async () => {
  const page = await open("multiplication.html");
  const first = figure(page, "5.1").getByRole("button", {name: /^15 6 1/});
  expect(await first.locator(".vector-column > *").allTextContents()).toEqual(["15", "6", "1"]);
  expect(await first.getAttribute("title")).toBe("b1: v1 is 1, v2 is 6, v3 is 15");
  expect(await texOf(cell(page, "G").locator("tbody tr").nth(1).locator("td"))).toEqual([
    "\\mathbf{b}_{2}",
    "2\\,\\mathbf{b}_{2}",
    "\\mathbf{0}",
    "\\mathbf{0}"
  ]);
});

test("the entries of a set stand level with their vertices' names, fractions too, and its braces span them", async () => {
  const set = cell(await open("several-variables.html"), "square").locator(".vectors");
  const edges = (selector) =>
    set
      .locator(selector)
      .evaluateAll((all) =>
        all.map((node) => ["top", "bottom"].map((edge) => Math.round(node.getBoundingClientRect()[edge])))
      );
  expect(await set.locator(".mfrac").count()).toBeGreaterThan(0);
  const [names, ...others] = await edges(".side > .vector-column, .vector > .vector-column, .brace");
  expect(others).toEqual(Array(6).fill(names));
});

test("Example 2.4 takes values for its letters", async () => {
  const page = await open("splines.html");
  await page.getByLabel("a", {exact: true}).fill("12");
  await expect.poll(() => texOf(figure(page, "2.1")).then(String)).toContain("\\pmod{12}");
  await expect.poll(() => labels(cell(page, "triangle"))).toBe("12,1,1");
});

test("pointing at, tapping or focusing a generator paints it", async () => {
  const page = await open("prime-powers.html", {hasTouch: true});
  const shown = figure(page, "3.4");
  for (const [k, action] of [
    [1, "hover"],
    [2, "tap"],
    [3, "focus"]
  ]) {
    await shown.locator(".vector").nth(k)[action]();
    expect(await values(shown)).toBe(EIGHT[k]);
  }
});

test("the home page's first cell begins on its first screen, and shows which edges fail and why", async () => {
  const page = await open("");
  const field = page.getByLabel("Value at v1");
  expect((await page.locator("[data-cell]").first().boundingBox()).y).toBeLessThan(page.viewportSize().height);
  await field.fill("3");
  await poll(page.locator(".report")).toMatch(/1 edge fails.*Edge v1–v2 has label 5, but 3 and 6 differ by 3/s);
  expect(await page.locator(".edge.failing").count()).toBe(1);
  await field.fill("<b>");
  await poll(page.locator(".report")).toContain("The value at vertex 1: “<b>”");
  await field.fill("11");
  await poll(page.locator(".report")).toContain("This is a spline");
});

test("vertices move by mouse and by keys", async () => {
  const page = await open("quotients.html");
  const vertex = figure(page, "2.2").locator(".vertex").first();
  await vertex.hover();
  const start = await vertex.boundingBox();
  await page.mouse.down();
  await page.mouse.move(start.x + 80, start.y + 10, {steps: 4});
  await page.mouse.up();
  await ready(page);
  const dragged = await vertex.boundingBox();
  expect(dragged.x).toBeGreaterThan(start.x + 40);
  await vertex.press("ArrowUp");
  await ready(page);
  expect((await vertex.boundingBox()).y).toBeLessThan(dragged.y - 5);
});

test("moving a knot changes the graph's label and the pieces", async () => {
  const page = await open("classical.html");
  const plot = cell(page, "plot");
  await plot.getByLabel("Knot 2").fill("1");
  expect(await labels(plot)).toContain("(x−1)²");
  const before = await values(plot);
  await plot
    .locator(".knot text")
    .first()
    .dragTo(plot.locator(".tick", {hasText: "−3"}).first());
  expect(await plot.getByLabel("Knot 1").inputValue()).toBe("-3");
  expect(await values(plot)).not.toBe(before);
});

test("a hundred thousand vertices are solved in a worker", async () => {
  const page = await open("beyond.html");
  await Promise.all([page.waitForEvent("worker"), press(page, "Solve 100,000 vertices")]);
  await expect
    .poll(() => page.locator(".rank-line").textContent())
    .toMatch(/^Rank [\d,]+ 100,000 vertices and 300,000 edges/);
  await expect.poll(() => vectors(cell(page, "large"))).toHaveLength(10);
});
