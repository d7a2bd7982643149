// Exercises on an author's own graph or mesh, in a lesson and as a cell's value.
import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {open, shared} from "../helpers/browser.js";
import {cell, labels, poll, press, reload, run, violations} from "../helpers/page.js";

const typeAnswer = async (box, text) => {
  await box.getByLabel(/your answer/i).fill(text);
  await press(box, "Check");
};

test("a problem on a cell's graph stays the author's, and an answer is outdated when the author changes it", async () => {
  const page = await open("prime-powers.html");
  const box = page.locator("#exercise-complete");
  const shown = async () => [await labels(box), await box.locator(".solution").textContent()];
  const original = await shown();
  expect(original[0]).toBe("2,2,2,4,4");
  expect(await box.locator("p .katex").count()).toBe(2);
  await typeAnswer(box, "100, 101");
  await poll(box.locator(".feedback")).toContain("Not yet");

  await run(cell(page, "G"), "const G = graph({modulus: 9, edges: [[1, 2, 3]]});");
  expect(await shown()).toEqual(original);
  await reload(page);
  expect([await labels(cell(page, "G")), await shown()]).toEqual(["3", original]);
  await poll(box.locator(".feedback")).toContain("Not yet");

  const built = readFileSync("dist/prime-powers.html", "utf8");
  const body = built.replace(/(data-graph="[^"]*?\[1,2,&quot;)2/, "$16");
  await page.route("**/prime-powers.html", (route) => route.fulfill({contentType: "text/html", body}));
  await reload(page);
  expect(await labels(box)).toBe("6,2,2,4,4");
  await poll(box.locator(".offers")).toMatch(/The author has changed this exercise[^]*100, 101/);
});

test("a problem on a mesh draws it, and offers no other problem when there is none", async () => {
  const page = await shared("triangulations.html");
  const box = page.locator("#exercise-clough-tocher");
  expect(await box.locator(".mesh-board .cells path").count()).toBe(3);
  expect(await box.locator(".others button").allTextContents()).toEqual(["Copy link"]);
  await typeAnswer(box, "6");
  await poll(box.locator(".feedback")).toContain("Correct");
});

test("a cell whose value is an exercise shows it, with the teacher's words and names as text", async () => {
  const page = await shared("triangulations.html");
  const target = cell(page, "clough-tocher");
  const G = 'graph({modulus: 2, edges: [["New York", "a, b", 0], ["a, b", "<b>", 1], ["<b>", "a", 2]]})';
  // The chapter has an exercise of its own on this mesh, which must outlive its cell.
  await run(target, `exercise("components", {graph: ${G}, question: "Group <i>these</i> over $k$."})`);
  const box = target.locator(".exercise");
  await poll(box.locator("> p")).toMatch(/Group <i>these<\/i> over .*Work modulo 2\./);
  expect([await box.locator("> p .katex").count(), await box.locator(".others button").count()]).toEqual([1, 0]);
  for (const name of ["New York", "a, b", "<b>", "a"])
    await box.locator(".name").getByText(name, {exact: true}).click();
  expect(await box.getByLabel("Or type your answer").inputValue()).toBe('{<b>, a} {"a, b", New York}');
  await press(box, "Check");
  await poll(box.locator(".feedback")).toContain("Correct");
  expect(await page.locator("#exercise-clough-tocher .mesh-board").count()).toBe(1);
  expect(await violations(page)).toEqual([]);
});
