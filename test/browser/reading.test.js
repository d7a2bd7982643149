import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {open} from "../helpers/browser.js";
import {
  cell,
  copied,
  graphLink,
  graphText,
  pickFiles,
  poll,
  press,
  reload,
  run,
  vectors,
  violations
} from "../helpers/page.js";

const MATRIX = "0 4 15\n4 0 6\n15 6 0";
const names = (page) => expect.poll(() => page.locator(".canvas .vertex").count());
const facts = (page) => poll(page.locator(".headline"));

test("a doubt stands beside its line, and the other reading is one press away and is kept", async () => {
  const page = await open("playground.html");
  await graphText(page).fill(`# mine\n${MATRIX}`);
  await poll(page.locator(".line-messages .marked i")).toContain("3×3 weight matrix");
  expect(await page.locator(".line-numbers .marked").allTextContents()).toEqual(["2"]);
  expect(await page.getByLabel("Read as").locator(":checked").textContent()).toBe("a weight matrix (recognised)");
  expect(await page.locator(".doubted").isVisible()).toBe(true);
  await names(page).toBe(3);
  expect(await violations(page)).toEqual([]);

  await press(page, "Read as a list of edges");
  await names(page).toBe(4);
  expect(await page.locator(".doubts, .doubted:visible").count()).toBe(0);
  const link = await copied(page, () => press(page, "Copy link"));
  expect(link).toContain("#graph=2.");
  await names(await open(link)).toBe(4);
  await expect.poll(() => page.url()).toBe(link);
  await reload(page);
  expect(await page.getByLabel("Read as").inputValue()).toBe("text");
});

test("a file with a doubt is shown as it came, and a refusal marks its line", async () => {
  const page = await open("playground.html");
  await pickFiles(page, "test/fixtures/doubtful/title-line.txt");
  await poll(page.locator(".doubts")).toContain("“Problem set 3” was skipped as a title");
  expect(await graphText(page).inputValue()).toMatch(/^Problem set 3\n/);
  await graphText(page).fill("1 2 4\n2 3");
  await poll(page.locator(".line-messages .marked i")).toContain("the edge 2–3 has no label");
});

test("a released link opens the graph that it opened, even if its text now reads otherwise", async () => {
  const page = await open(graphLink({text: MATRIX}));
  await names(page).toBe(4);
  expect(await graphText(page).inputValue()).toMatch(/^# graph-splines 1\n0 4 15\n[^]*# {3}15 6 0/);
  const typed = await open(graphLink({text: "a -- b: 4"}));
  expect(await graphText(typed).inputValue()).toBe("a -- b: 4");
  expect(await copied(typed, () => press(typed, "Copy link"))).toContain("#graph=1.");
  await names(await open(readFileSync("test/fixtures/stored/graph-link-v2.txt", "utf8").trim())).toBe(3);
});

test("a ring may be typed in the modulus field, and keeps its variable", async () => {
  const page = await open(graphLink({text: "ring QQ[t]\n1 2 t^2"}));
  await page.getByLabel("Modulus").fill("t^3");
  await page.keyboard.press("Enter");
  await facts(page).toContain("Q[t]/(t");
  await page.getByLabel("Modulus").fill("F_2[t]/(t^4)");
  await page.keyboard.press("Enter");
  await facts(page).toContain("GF(2)[t]/(t");
  await expect.poll(() => vectors(page.locator(".panel"))).toEqual(["1,1", "0,t^2"]);
});

test("a cell's parseGraph shows its doubts", async () => {
  const page = await open("index.html");
  await run(cell(page, "G"), 'const G = parseGraph("Problem set 3\\n1 2 4");');
  await poll(cell(page, "G").locator(".cell-warnings")).toContain("was skipped as a title");
});
