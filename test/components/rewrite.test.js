import fc from "fast-check";
import {expect, test} from "vitest";
import {toPlain} from "../../lib/graph/plain.js";
import {graph} from "../../lib/index.js";
import * as edits from "../../src/components/editor/edits.js";
import {rewriteGraph} from "../../src/components/notebook/rewriting/rewrite.js";
import {check} from "../helpers/brute.js";

const run = (source) => new Function("graph", "m", `${source}\nreturn G;`)(graph, 12);
const placed = (plain) => ({...plain, positions: Object.fromEntries(plain.vertices.map((name, v) => [name, [v, 0]]))});

function edited(source, edit) {
  const before = placed(toPlain(run(source)));
  return rewriteGraph(source, 0, before, edit(before));
}

const ONE_LINE = "const G = graph({edges: [[1, 2, 0x4], [2, 3, m / 2]]}); // mine";
const LINES = `const G = graph({
  modulus: m, // a dozen
  edges: [
    [1, 2, 4], // first
    [2, 3, 6] // last
  ],
  positions: {1: [0, 0], 2: [1, 0], 3: [2, 0]}
});`;
const WRAPPED =
  'const G = graph({edges: [["a", "b", 2], /* kept */ ["b", "c", 3],\n  ["c", "a", 5],], "vertices": ["c", "b", "a"]});';

test.each([
  [ONE_LINE, (G) => edits.relabelEdge(G, 1, "2^3"), ONE_LINE.replace("m / 2", '"2^3"')],
  [ONE_LINE, (G) => edits.relabelEdge(G, 0, "12345678901234567890"), ONE_LINE.replace("0x4", '"12345678901234567890"')],
  [ONE_LINE, (G) => ({...G, modulus: "9"}), ONE_LINE.replace("{", "{modulus: 9, ")],
  [ONE_LINE, (G) => edits.addEdge(G, 0, 2, "5"), ONE_LINE.replace("]]", "], [1, 3, 5]]")],
  [ONE_LINE, (G) => edits.addVertex(G), ONE_LINE.replace("{", "{vertices: [1, 2, 3, 4], ")],
  [ONE_LINE, (G) => edits.deleteVertex(G, 2), ONE_LINE.replace(", [2, 3, m / 2]", "")],
  [ONE_LINE, (G) => edits.renameVertex(G, 2, '"); x("'), ONE_LINE.replace("2, 3,", '2, "\\"); x(\\"",')],
  [LINES, (G) => edits.addEdge(G, 0, 2, "5"), LINES.replace("6] // last", "6], // last\n    [1, 3, 5]")],
  [
    LINES,
    (G) => edits.addVertex(G, [1, 1]),
    LINES.replace("  edges", "  vertices: [1, 2, 3, 4],\n  edges").replace("0]}", "0], 4: [1, 1]}")
  ]
])("an edit changes only its own part of the text, case %#", (source, edit, expected) => {
  expect(edited(source, edit)).toBe(expected);
});

test("after any run of edits the text gives the edited graph, and keeps its comments", () => {
  const step = fc.tuple(fc.nat(6), fc.nat(20), fc.nat(20));
  const property = fc.property(
    fc.constantFrom(ONE_LINE, LINES, WRAPPED),
    fc.array(step, {maxLength: 10}),
    (start, steps) => {
      let source = start;
      for (const [kind, a, b] of steps) {
        const before = placed(toPlain(run(source)));
        const [v, w, k] = [a % before.vertices.length, b % before.vertices.length, a % before.edges.length];
        const after = [
          () => edits.addVertex(before),
          () => ({...before, modulus: String(a % 3 ? b : 0)}),
          () => edits.addEdge(before, v, w, String(b)),
          () => edits.swapVertices(before, v, w),
          () => edits.deleteVertex(before, v),
          () => edits.deleteEdge(before, k),
          () => edits.relabelEdge(before, k, String(b))
        ][Number.isNaN(v) ? 0 : Number.isNaN(k) ? Math.min(kind, 4) : kind]();
        source = rewriteGraph(source, 0, before, after);
        expect({...toPlain(run(source)), positions: undefined}).toEqual({...after, positions: undefined});
      }
      const comments = (text) => text.match(/\/\/.*|\/\*.*?\*\//g);
      expect(comments(source)).toEqual(comments(start));
    }
  );
  check(property, 300);
});
