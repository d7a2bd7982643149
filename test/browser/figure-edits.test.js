import {expect, test} from "vitest";
import {PHONE, open, shared} from "../helpers/browser.js";
import {
  cell,
  centreOf,
  codeOf,
  poll,
  press,
  ready,
  reload,
  run,
  swipe,
  undoEdits,
  violations,
  write
} from "../helpers/page.js";

const code = (target) => expect.poll(() => codeOf(target));
const nameOf = (scope, v) => scope.locator(`.vertex[data-vertex="${v}"] .name`).first();
const box = (scope, v) => scope.getByLabel(`Value at v${v}`);
const toast = (page) => page.locator(".toast");

/** The cells that say that their graph is changed. They do so after the frame that shows it. */
async function marked(page) {
  for (let k = 0; k < 2; k++) await page.evaluate(() => new Promise(requestAnimationFrame));
  return page.locator(".cell:has(.changed:visible)").evaluateAll((all) => all.map(({dataset}) => dataset.cell));
}

async function lesson() {
  const page = await shared("components.html");
  await undoEdits(page);
  return page;
}

async function drag(part, dx, dy) {
  const {mouse} = part.page();
  const {x, y} = await centreOf(part);
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + dx, y + dy, {steps: 4});
  const dropped = await part.boundingBox();
  await mouse.up();
  await ready(part.page());
  return dropped;
}

test("typed values are written to the cell, keep their caret, and are undone and kept", async () => {
  const page = await lesson();
  const source = cell(page, "islands");
  const original = await codeOf(source);
  await box(source, 1).click();
  await page.keyboard.type("13");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("20");
  await code(source).toBe(original.replace("values: [2,", "values: [1203,"));
  await box(source, 2).fill("x");
  await code(source).toContain('[1203, "x",');
  await page.keyboard.press("Control+z");
  await ready(page);
  expect([await box(source, 2).inputValue(), await source.locator("input:focus").count()]).toEqual(["2", 1]);
  await reload(page);
  expect([await box(source, 1).inputValue(), await marked(page)]).toEqual(["1203", []]);
});

test("a drag is one edit, after which the picture stays still and is still the paper's", async () => {
  const page = await lesson();
  const source = cell(page, "G");
  const original = await codeOf(source);
  const vertex = nameOf(source, 0);
  const dropped = await drag(vertex, 30, -25);
  await code(source).toMatch(/positions: \{1: \[.*4: \[/);
  const {x, y} = await vertex.boundingBox();
  expect(Math.hypot(x - dropped.x, y - dropped.y)).toBeLessThan(1);
  expect([await source.locator("figcaption b").count(), await marked(page)]).toEqual([3, []]);
  const dragged = await codeOf(source);
  for (let k = 0; k < 3; k++) await page.keyboard.press("ArrowUp");
  await ready(page);
  expect((await vertex.boundingBox()).y).toBeLessThan(y - 30);
  for (const text of [dragged, original]) {
    await page.keyboard.press("Control+z");
    await code(source).toBe(text);
  }
});

test("every figure of a changed graph, and the prose about it, says so until it is restored", async () => {
  const page = await lesson();
  const source = cell(page, "G");
  await source.locator('[data-edge="0"]').last().click();
  await page.locator(".figure-editor input:focus").fill("4");
  await page.keyboard.press("Enter");
  await expect.poll(() => marked(page)).toEqual(["G", "prime"]);
  await reload(page);
  const note = page.locator('[data-about="G"] .changed').first();
  await poll(note).toBe("About the original graph. Restore");
  expect(await violations(page)).toEqual([]);
  await press(note, "Restore");
  await expect.poll(() => page.locator(".changed").count()).toBe(0);
  await press(toast(page), "Undo");
  await expect.poll(() => marked(page)).toEqual(["G", "prime"]);
  await press(cell(page, "prime"), "Restore");
  await code(source).toContain("[1, 2, 2]");
  await page.keyboard.press("Control+z");
  await code(source).toContain("[1, 2, 4]");
  // The offer to undo would now discard newer work.
  expect(await toast(page).count()).toBe(0);
});

test("a press on a label that ends on a blank spot adds no vertex", async () => {
  const page = await lesson();
  const source = cell(page, "islands");
  const label = source.locator('[data-edge="0"] text');
  await label.click();
  await page.locator(".figure-editor input:focus").waitFor();
  await drag(label, 60, 0);
  expect([await source.locator(".vertex").count(), await source.getAttribute("data-edited")]).toEqual([5, null]);
});

test("moving a vertex keeps a half-typed answer", async () => {
  const page = await lesson();
  const stepper = cell(page, "field");
  await press(stepper, "Your turn");
  await stepper.locator(".question input").first().fill("3");
  await drag(nameOf(cell(page, "islands"), 0), 20, -20);
  await code(cell(page, "islands")).not.toContain("1: [0, 0]");
  expect(await stepper.locator(".question input").first().inputValue()).toBe("3");
});

test("a family's vertices are written too, and a figure says what it cannot write", async () => {
  const page = await lesson();
  const source = cell(page, "islands");
  await run(source, "const islands = families.cycle(4, {labels: [2], modulus: 5});");
  await ready(page);
  await drag(nameOf(source, 0), 20, 20);
  await code(source).toMatch(/^const islands = graph\(\{\.\.\.families.cycle\(.*\), positions: \{1: /);
  await run(
    source,
    "const [islands] = [3, 4].map((n) => families.cycle(n, {labels: [2], modulus: 5}));\ntryValues(islands)"
  );
  await ready(page);
  await drag(nameOf(source, 0), 20, 20);
  await poll(source.locator(".not-kept")).toContain("This is not kept");
  await write(source, "// not run");
  await box(source, 1).fill("3");
  await poll(source.locator(".not-kept")).toContain("have not been run");
  expect(await codeOf(source)).toBe("// not run");
});

test("a mesh's point is written where the mesh is, from any figure of it", async () => {
  const page = await shared("triangulations.html");
  const [source, surface] = [cell(page, "morgan-scott-mesh"), cell(page, "seventh-spline")];
  const original = await codeOf(source);
  await surface.locator('[data-point="3"]').focus();
  for (let k = 0; k < 2; k++) await page.keyboard.press("ArrowRight");
  await code(source).toBe(original.replace("[0, -4]", "[2, -4]"));
  await poll(source.locator(".meeting")).toContain("miss each other");
  await expect.poll(() => marked(page)).toEqual(expect.arrayContaining(["morgan-scott-mesh", "seventh-spline"]));
  expect(await surface.locator('[data-point="3"]:focus').count()).toBe(1);
  await page.keyboard.press("Control+z");
  await code(source).toBe(original);
  await poll(surface.locator(".dial-head")).toContain("Dimension 7.");
});

test("a finger joins two vertices by their value boxes, and moves one", async () => {
  const page = await open("components.html", PHONE);
  const source = cell(page, "islands");
  for (const v of [2, 5]) await box(source, v).tap();
  await source.getByRole("button", {name: "Join v₂ and v₅"}).tap();
  await page.locator(".figure-editor input:focus").fill("5");
  await page.keyboard.press("Enter");
  await code(source).toContain("[2, 5, 5]]");
  await ready(page);
  const joined = await codeOf(source);
  await swipe(nameOf(source, 1), [15, 30]);
  await code(source).not.toBe(joined);
  await source.getByRole("button", {name: "Undo"}).tap();
  await code(source).toBe(joined);
});
