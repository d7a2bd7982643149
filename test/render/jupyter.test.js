import {expect, test, vi} from "vitest";

const DISPLAY = Symbol.for("Jupyter.display");

test.each([
  ["graph", ({graph}) => graph({edges: [[1, 2, 3]]})],
  ["parseGraph", ({parseGraph}) => parseGraph("1 2 3")],
  ["families", ({families}) => families.path(2, {labels: [3]})],
  ["exercise", ({exercise}) => exercise("rank").graph]
])("importing the library changes nothing, and a first graph from %s displays", async (_, make) => {
  vi.resetModules();
  const library = await import("../../lib/index.js");
  const {Graph} = await import("../../lib/graph/graph.js");
  expect(DISPLAY in Graph.prototype).toBe(false);
  expect(make(library)[DISPLAY]()["image/svg+xml"]).toContain("<svg");
});
