import {expect, test} from "vitest";
import {open} from "../helpers/browser.js";
import {cell, poll, ready, run} from "../helpers/page.js";

// The lesson is over Z/m, so nothing on its page has used several variables before the reader's cell does.
test("a cell that calls for several variables inside a try runs once, and gets its answer", async () => {
  const page = await open("rank.html");
  await cell(page, "G").evaluate((node) => node.querySelector('[data-action="add"]').click());
  const own = page.locator(".cell.own");
  await run(
    own,
    `window.runs = (window.runs ?? 0) + 1;
let answer;
try {
  answer = "dimensions " + splines(graph({ring: "Q[x,y]", edges: [[1, 2, "x*y"]]})).dimensions(3);
} catch (error) {
  answer = "caught " + error;
}
answer`
  );
  // A spline is a pair (f, f + xy·g), and g has degree at most d − 2.
  await poll(own.locator(".cell-output")).toBe("dimensions 1,3,7,13");
  await ready(page);
  expect(await page.evaluate(() => window.runs)).toBe(1);
});
