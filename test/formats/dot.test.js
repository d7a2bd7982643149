import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {attempt, edgesOf} from "../helpers/reading.js";

test("random DOT files have the vertices and edges that gvpr finds", () => {
  const cases = JSON.parse(readFileSync("test/oracles/graphviz.json", "utf8"));
  for (const {dot, vertices, edges} of cases) {
    const {G, refusal} = attempt(dot);
    if (vertices.length === 0) expect(refusal, dot).toMatch(/no graph here/);
    else
      expect(refusal ?? [G.vertices.map(String).sort(), edgesOf(G)], dot).toEqual([vertices.sort(), edgesOf({edges})]);
  }
});

test.each([
  ["graph {\na -> b [label=2]}", /^Line 2: .*edges of a graph are written --/],
  ["graph {a -- b [label=2]", /not the end of the file/],
  ['graph {a -- b [label="2]}', /not valid DOT/],
  [`graph ${"{".repeat(100)}`, /nested brackets/],
  [`graph {${" ".repeat(20_000_000)}}`, /limit for DOT is 20 MB/]
])("DOT is refused, case %#", (text, message) => expect(attempt(text).refusal).toMatch(message));

test("what Graphviz would warn of, or leave to a second picture, is doubted", () => {
  expect(attempt("graph {1a -- b [label=2]}").warnings).toEqual([expect.stringMatching(/“1a” as two names/)]);
  expect(attempt("graph {a -- b [label=2]}\ngraph {c}").warnings).toEqual([expect.stringMatching(/^Line 2: Only/)]);
});
