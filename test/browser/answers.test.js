import {expect, test} from "vitest";
import {shared} from "../helpers/browser.js";
import {
  addressState,
  cell,
  centreOf,
  graphText,
  labels,
  poll,
  press,
  reload,
  run,
  tab,
  violations
} from "../helpers/page.js";

const typedIn = (scope) => scope.locator(".answer :is(input, textarea)");
const valuesOf = (boxes) => boxes.evaluateAll((all) => all.map(({value}) => value).join());
const painted = (scope) => scope.locator(".vertex .value").allTextContents();

test("Your turn leads to a row of boxes under f and g, which Tab goes through from left to right", async () => {
  const page = await shared("splines.html");
  const stepper = page.locator(".stepper").first();
  await press(stepper, "Your turn");
  const [f, g] = [0, 1].map((k) => stepper.locator(".ledger tbody tr").nth(k).locator("td"));
  for (let v = 0; v < (await f.count()); v++) {
    const [box, above] = [await centreOf(page.locator(":focus")), await centreOf(g.nth(v))];
    expect([Math.abs(box.x - above.x) < 2, box.y > above.y]).toEqual([true, true]);
    await page.keyboard.type(String(Number(await f.nth(v).textContent()) + Number(await g.nth(v).textContent())));
    await page.keyboard.press("Tab");
  }
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Enter");
  await poll(stepper.locator(".praise")).toContain("Correct.");
  expect(await page.locator(":focus").textContent()).toBe("Next ›");
});

test("typed words and values reach the buttons and the graph, and Enter checks what was typed", async () => {
  const page = await shared("splines.html");
  const [spline, complete] = ["spline", "complete"].map((kind) => page.locator(`#exercise-${kind}`));
  await typedIn(spline).pressSequentially("no\n");
  expect(await typedIn(spline).inputValue()).toBe("no");
  expect(await spline.locator('.word[aria-pressed="true"]').allTextContents()).toEqual(["No"]);
  await typedIn(complete).pressSequentially("4 15");
  expect(await valuesOf(complete.locator(".sheet input"))).toBe("4,15");
});

test("a cell's own set survives a change of its graph and a reload, and is told what it misses", async () => {
  const target = cell(await shared("gluing.html"), "your-own");
  const source = (edges) => `const H = graph({modulus: 4, edges: ${edges}});\ntryGenerators(H)`;
  await run(target, source("[[1, 2, 2]]"));
  await expect.poll(() => labels(target)).toBe("2");
  for (const name of ["v1", "v2"]) await target.getByLabel(`Row 1 at ${name}`).fill("1");
  await press(target, "Check");
  await poll(target.locator(".findings")).toContain("does not generate");
  expect(await painted(target)).toEqual(["0", "2"]);
  await run(target, source("[[1, 2, 2], [2, 3, 2]]"));
  await poll(target.locator(".findings")).toContain("Vector 1 is not a spline");
  expect(await typedIn(target).inputValue()).toBe("(1, 1, 0)");
  await reload(target.page());
  expect(await typedIn(target).inputValue()).toBe("(1, 1, 0)");
});

test("typed generators and their boxes are one answer, and nothing that was typed is lost", async () => {
  const page = await shared("gluing.html");
  const box = page.locator("#exercise-generators");
  await typedIn(box).pressSequentially("(1, 1, 1, 1)\n(0, 3");
  expect(await valuesOf(box.locator(".vector-rows input"))).toBe("1,1,1,1,0,3,,,,,,");
  await box.getByLabel("Row 2 at v4").pressSequentially("2");
  expect(await typedIn(box).inputValue()).toBe("(1, 1, 1, 1)\n(0, 3, 0, 2)");
  await page.keyboard.press("ControlOrMeta+Z");
  expect(await typedIn(box).inputValue()).toBe("(1, 1, 1, 1)\n(0, 3");
  await press(box, "Redo");
  expect(await painted(box)).toEqual(["0", "3", "0", "2"]);

  await typedIn(box).fill("1 2 3 4 5 6");
  await box.getByLabel("Row 1 at v1").pressSequentially("00");
  await press(box, "Put it back");
  expect(await typedIn(box).inputValue()).toBe("1 2 3 4 5 6");
});

test("typed edges are drawn, and a drawn edge joins them", async () => {
  const page = await shared("rank.html");
  const box = page.locator("#exercise-build");
  await typedIn(box).pressSequentially("1 2 2\n2 3 3");
  expect(await labels(box)).toBe("2,3");
  for (const v of [3, 4]) await box.locator(`[data-vertex="${v}"] .name`).click();
  await page.keyboard.type("2\n");
  expect(await typedIn(box).inputValue()).toContain("1 2 2\n2 3 3\n4 5 2");
  await press(box, "Undo");
  expect(await labels(box)).toBe("2,3");
});

test("the playground checks a set of one's own, keeps it in the link, and gives turns in its steps", async () => {
  const page = await shared("playground.html");
  await graphText(page).fill("ring Q[x,y]\n1 2 x\n2 3 y");
  await poll(page.locator(".headline")).toContain("Q[x,y]");
  await tab(page, "Test a set");
  const form = page.locator(".own-set");
  await typedIn(form).fill("1, 1, 1\n0, x, x\n0, x^2, x^2");
  await press(form, "Check");
  await poll(form).toMatch(/does not generate.*Vector 3 is a combination of the others/);
  expect(await painted(page)).toEqual(["0", "0", "y"]);
  expect(await violations(page)).toEqual([]);
  for (const remedy of ["Drop it", "Add it"]) await press(form, remedy);
  await expect.poll(() => addressState(page)?.set?.text).toBe("(1, 1, 1)\n(0, x, x)\n(0, 0, y)");
  await reload(page);
  await poll(form).toContain("The set is minimum.");

  await tab(page, "Steps");
  await poll(page.locator(".step-title")).toContain("Step 1");
  await press(page, "Your turn");
  await page.locator(".question .ledger input:focus").waitFor();
  await page.keyboard.type("x\n");
  await poll(page.locator(".praise")).toContain("Correct.");
});
