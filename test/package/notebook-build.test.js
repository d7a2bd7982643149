/** Downloaded notebooks, dropped into a course and built by the real command. */
import {mkdtempSync, readFileSync, rmSync, symlinkSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {JSDOM} from "jsdom";
import {afterAll, beforeAll, expect, test} from "vitest";
import {writeFiles} from "../../site/files.js";
import {writeNotebook} from "../../src/components/notebook/own/writing.js";
import {AWKWARD, GRAPH, code, mixedNotes, note, notebookOf} from "../helpers/notebooks.js";
import {commandIn} from "../helpers/npm.js";
import {packed} from "../helpers/packed.js";

const {cli} = commandIn((await packed()).installed);

const NAME = "${window.ran = 1} <b>*x*</b> $y$ [id] {#z}";
const FILES = [
  notebookOf(
    "Sheet",
    code(GRAPH, "fold"),
    note("## Ranks {#part}\n\n> **Theorem.**^[Mine] It has a rank.\n\n*Proof.* Count. ∎\n\nIt is small. {about=G}"),
    note('<b>First</b>\n\n::exercise rank graph=G question="How many for $G$?"\n\nThen (b) and (c) -- that is all.')
  ),
  notebookOf(NAME, code(GRAPH), ...AWKWARD.map(note), ...mixedNotes(1, 60)),
  notebookOf(
    "Unfinished",
    code("const H = graph({edges: [[1, 2"),
    code("const n = 3;"),
    code(""),
    note("[Gone](./gone), [lost](#lost), [out](../../x) and [odd](//).\n\n::exercise rank graph=n")
  )
].map(writeNotebook);

const course = mkdtempSync(join(tmpdir(), "notebooks-"));
const built = (k) => new JSDOM(readFileSync(join(course, `dist/${FILES[k].name}.html`), "utf8")).window.document;
const textsOf = (page, selector) => Array.from(page.querySelectorAll(selector), ({textContent}) => textContent);

let warnings;
beforeAll(() => {
  symlinkSync(resolve("node_modules"), join(course, "node_modules"), "junction");
  writeFiles(course, [
    ["observablehq.config.js", "export default {};"],
    ["src/index.md", "# Home\n"],
    ...FILES.map(({name, markdown}) => [`src/${name}.md`, markdown])
  ]);
  const {status, stderr} = cli(["build", course]);
  expect(status, stderr).toBe(0);
  warnings = stderr.split("\n").filter((line) => line.includes(".md"));
});
afterAll(() => rmSync(course, {recursive: true}));

test("a notebook's notes become the lesson's own text, and its exercises are set", () => {
  const page = built(0);
  const parts = ["h2#part", "blockquote", "blockquote .margin-note", ".proof", "p[data-about=G]", ".exercise"];
  expect(parts.filter((part) => !page.querySelector(`main > ${part}`))).toEqual([]);
  expect(page.querySelector(".exercise").textContent).toContain("How many for");
  expect(textsOf(page, "main > p")).toContain("Then (b) and (c) – that is all.");
  expect(textsOf(page, ".note")).toEqual(["<b>First</b>\n"]);
});

test("whatever is typed in a note or a name stays text", () => {
  const page = built(1);
  expect(textsOf(page, "main h1")[0]).toBe(NAME);
  expect(textsOf(built(0), "#observablehq-sidebar a")).toContain(NAME);
  expect(textsOf(page, "main :is(script, img, .observablehq, observablehq-loading, .fault, .playground)")).toEqual([]);
  expect(textsOf(page, "script").join()).not.toContain("window.ran");
  expect(page.querySelectorAll("[data-compiled]").length).toBe(1);
  for (const text of ["${window.ran = 1}", "<script>window.ran = 1</script>", "::x", "left open"])
    expect(textsOf(page, ".note").join()).toContain(text);
  expect(warnings.filter((line) => !/unfinished\.md|the link to/.test(line))).toEqual([]);
});

test("an unfinished cell, a broken link and an exercise that cannot be set are only warnings", () => {
  const said = warnings.filter((line) => line.includes("unfinished.md")).join("\n");
  for (const words of ["failed", "./gone.html is broken", "#lost is broken", "graph"]) expect(said).toContain(words);
  expect(textsOf(built(2), ".cell-source")[0]).toBe("const H = graph({edges: [[1, 2");
});
