import {expect, test} from "vitest";
import {PHONE, open} from "../helpers/browser.js";
import {
  cell,
  codeOf,
  copied,
  pageMenu,
  poll,
  press,
  ready,
  reload,
  vectors,
  violations,
  write
} from "../helpers/page.js";

const label = (scope, k) => scope.locator(`.edge-label[data-edge="${k}"]`);
const vertex = (scope, v) => scope.locator(`.vertex[data-vertex="${v}"] .name`);
const code = (target) => expect.poll(() => codeOf(target));

async function enter(page, text) {
  await page.locator(".figure-editor input:focus").waitFor();
  await page.keyboard.type(`${text}\n`);
  await ready(page);
}

test.each([
  ["click", {}],
  ["tap", PHONE]
])("a label, an edge, a vertex and the modulus change by %s, and only that text does", async (act, device) => {
  const page = await open("", device);
  const source = cell(page, "G");
  let expected = await codeOf(source);
  await label(source, 0)[act]();
  await enter(page, "10");
  await code(source).toBe((expected = expected.replace("[1, 2, 5]", "[1, 2, 10]")));
  await poll(source.locator(".report")).toContain("Edge v1–v2 has label 10");
  expect(await violations(page)).toEqual([]);

  await source.getByRole("button", {name: "Add vertex"})[act]();
  await ready(page);
  for (const v of [2, 3]) await vertex(source, v)[act]();
  await enter(page, "6");
  await label(source, 1)[act]();
  await source.getByRole("button", {name: "Delete"})[act]();
  await source.getByLabel("Modulus").fill("60");
  await enter(page, "");
  expected = expected.replace("30", "60").replace("[2, 3, 3], [1, 3, 2]", "[1, 3, 2], [3, 4, 6]");
  await expect.poll(async () => (await codeOf(source)).replace(/, 4: \[.*?\]/, "")).toBe(expected);
  await expect.poll(() => vectors(page.locator("[data-cell]").last())).toHaveLength(4);
});

test("a stepper far from the cell edits it by keyboard, and keeps its step and its place", async () => {
  const page = await open("prime-powers.html");
  const [source, stepper] = [cell(page, "G"), cell(page, "algorithm-3-10")];
  const original = await codeOf(source);
  await press(stepper, "Next ›");
  await stepper.evaluate((node) => node.scrollIntoView({block: "center"}));
  await stepper.getByRole("button", {name: "Edit graph"}).press("Enter");
  await stepper.locator(".vertex:focus").waitFor();
  const {y} = await stepper.boundingBox();
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Enter");
  expect(await stepper.getByLabel("Label", {exact: true}).inputValue()).toBe("4");
  await stepper.evaluate((node) => {
    const ring = () => node.querySelector(".ring annotation").textContent;
    window.rings = new Set([ring()]);
    new MutationObserver(() => window.rings.add(ring())).observe(node, {childList: true, subtree: true});
  });
  await enter(page, "2");
  await code(source).toBe(original.replace("[2, 3, 4]]", "[2, 3, 2]]"));
  expect(await page.evaluate(() => [...window.rings])).toEqual(["\\mathbb{Z}/4\\mathbb{Z}"]);
  expect([await stepper.locator(".step-title").textContent(), await vectors(stepper)]).toEqual([
    "Step 2 of 3: Modulo 4",
    ["1,1,1,1", "0,2,0,2", "0,0,2,0"]
  ]);
  await page.keyboard.press("Delete");
  await code(source).toBe(original.replace(", [2, 3, 4]]", "]"));
  await ready(page);
  expect(Math.abs((await stepper.boundingBox()).y - y)).toBeLessThan(2);
  for (const key of ["Control+z", "Control+z"]) await page.keyboard.press(key);
  await code(source).toBe(original);
  await page.keyboard.press("Escape");
  expect(await page.locator(".figure-editor").count()).toBe(0);
});

test("a figure's edit takes its number away, and is saved, shared and reset", async () => {
  const page = await open("components.html");
  const source = cell(page, "G");
  const numbers = () => expect.poll(() => source.locator("figcaption b").allTextContents());
  await numbers().toEqual(["Figure 3.3.", "Figure 3.2.", "Figure 3.1."]);
  await label(page.locator("#figure-3-1"), 0).click();
  await enter(page, "4");
  await numbers().toEqual([]);
  const friend = await open(await copied(page, () => pageMenu(page, "Share")));
  await poll(friend.locator(".notice .listing")).toContain("[1, 2, 4]");
  await reload(page);
  await code(source).toContain("[1, 2, 4]");
  await press(source, "Reset");
  await numbers().toHaveLength(3);
});

test("a bad label, a cancelled edge and code that has not been run all leave the text alone", async () => {
  const page = await open("splines.html");
  const source = cell(page, "path");
  const original = await codeOf(source);
  await label(source, 0).click();
  await enter(page, "2.5");
  await poll(source.locator(".figure-editor .problem")).toContain("not an integer");
  await page.keyboard.press("Escape");
  for (const v of [0, 2]) await vertex(source, v).click();
  await page.keyboard.press("Escape");
  expect(await codeOf(source)).toBe(original);
  await press(source, "Done");
  await write(source, `${original} // typing`);
  await label(source, 0).click();
  await enter(page, "5");
  await poll(source.locator(".figure-editor .problem")).toContain("have not been run");
  expect(await codeOf(source)).toBe(`${original} // typing`);
});

test("a computed graph's figure leads to its cell", async () => {
  const page = await open("classical.html");
  await cell(page, "gaussian").getByRole("button", {name: "Change it in this cell's code"}).first().click();
  await cell(page, "gaussian").locator(".cm-focused").waitFor();
  expect(await cell(page, "gaussian").getByRole("button", {name: "Edit graph"}).count()).toBe(0);
});

test("on the reader's turn, wrong components and generators are told why", async () => {
  const stepper = cell(await open("prime-powers.html"), "algorithm-3-10");
  await press(stepper, "Next ›");
  await press(stepper, "Your turn");
  await press(stepper, "Check");
  await poll(stepper.locator(".feedback")).toContain("its ends belong together");
  for (const v of [1, 2, 1, 3]) await vertex(stepper, v).click();
  await press(stepper, "Check");
  for (const [value, outcome] of [
    ["1", "not a spline"],
    ["2", "Step 2 of 3: Modulo 4"]
  ]) {
    for (const name of ["v2", "v3", "v4"]) await stepper.getByLabel(`Row 1 at ${name}`).fill(value);
    expect(await violations(stepper.page())).toEqual([]);
    await press(stepper, "Check");
    await poll(stepper).toContain(outcome);
  }
});

test("a generator that is left out is dimmed, and a spline that the rest miss is painted", async () => {
  const page = await open("prime-powers.html");
  const figure = page.locator(".cell", {hasText: "Use b"});
  await figure.getByRole("checkbox").nth(1).uncheck();
  expect(await figure.locator(".left-out").getAttribute("data-entries")).toBe("0,2,2,2");
  expect(await figure.locator(".vertex .value").allTextContents()).toEqual(["0", "2", "2", "2"]);
});

test("the dials hit their target, and the clock and the grid follow their controls", async () => {
  const dials = cell(await open("splines.html"), "mixing");
  const [a, b, c] = (await dials.locator("tbody tr").last().locator("td").allTextContents()).map(Number);
  for (const [k, copies] of [a, (b - a) / 4, (c - b) / 6].entries())
    await dials.getByRole("slider").nth(k).fill(String(copies));
  await poll(dials).toContain("You hit the target");
  const clock = cell(await open("quotients.html"), "multiples");
  await clock.getByLabel("Label").first().fill("9");
  expect(await clock.locator(".reached").allTextContents()).toEqual(["0", "3", "6", "9"]);
  const grid = cell(await open("gluing.html"), "remainders");
  await press(grid, "11");
  await poll(grid).toContain("3 × 9 + 2 × 4 = 35, which is 11 modulo 12");
});

test("Present fills the screen with one figure, and the arrows go through its steps", async () => {
  const page = await open("integers.html");
  await press(page, "Present");
  const {width, height} = await page.locator(".presented").boundingBox();
  expect(Math.max(width / 1280, height / 850)).toBeGreaterThan(0.85);
  expect([await page.locator(".board:visible").count(), await page.locator(".cm-editor:visible").count()]).toEqual([
    1, 0
  ]);
  for (const key of ["ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await poll(page.locator(".presented .step-title")).toMatch(/^Step 2 of/);
  await page.keyboard.press("Escape");
  await page.locator("main h1").waitFor();
});

test("a printed lesson holds every step", async () => {
  const page = await open("prime-powers.html");
  await page.emulateMedia({media: "print"});
  await expect
    .poll(() => cell(page, "algorithm-3-10").locator(".step-title:visible").allTextContents())
    .toEqual(["Step 1 of 3: Modulo 2", "Step 2 of 3: Modulo 4", "Step 3 of 3: Modulo 8"]);
});
