import {expect, test} from "vitest";
import {Interrupted, families, parseGraph, writeGraph} from "../../lib/index.js";
import {watch} from "../../lib/support/interrupt.js";
import {attempt} from "../helpers/reading.js";

// Large enough that JSON is read a member at a time, and CSV in several chunks.
const G = families.random(4000, {labels: [2, 3, "10^20+1"], edges: 12_000, modulus: 30, seed: 1});
const edges = G.edges.map(([u, v, label]) => [u, v, String(label)]);
const exactly = (value, indent) => JSON.stringify(value, null, indent).replace(/"(\d{21})"/g, "$1");
const links = edges.map(([source, target, weight]) => ({source, target, weight, note: 'a "[:,'}));

const FILES = {
  text: writeGraph(G),
  json: writeGraph(G, "json"),
  csv: writeGraph(G, "csv"),
  dot: writeGraph(G, "dot"),
  "a bare list": exactly(edges),
  "node-link": exactly({nodes: G.vertices.map((id) => ({id, x: 0.1 + 0.2})), links}, 1),
  "JSON with comments": `// mine\n{"edges": [${edges.map((edge) => `${exactly(edge)}, /* ], */`).join("\n")}]}`,
  pandas: exactly(
    Object.fromEntries(["source", "target", "weight"].map((key) => [key, {...links.map((link) => link[key])}]))
  ),
  "CSV with lines in its cells": `from,to,label,note\n${edges.map((edge) => `${edge},"a\n\n\nb"`).join("\n")}`
};

test.each(Object.keys(FILES))("%s is read whole, and can be interrupted all the way", (name) => {
  const {G: read, warnings} = attempt(FILES[name]);
  expect([writeGraph(parseGraph(writeGraph(read), {modulus: 30})), warnings]).toEqual([FILES.text, []]);

  let asked = 0;
  const unwatch = watch(() => {
    if (++asked === 100) throw new Interrupted();
  });
  expect(() => parseGraph(FILES[name])).toThrow(Interrupted);
  unwatch();
});

test("a fault deep in a large file has its line", () => {
  const withLine = (text, line, content) =>
    text
      .split("\n")
      .with(line - 1, content)
      .join("\n");
  expect(attempt(withLine(FILES.json, 9000, "[1, 2, 2.5],")).refusal).toMatch(/^Line 9000: “2.5”/);
  expect(attempt(withLine(FILES.json, 9000, "[1, 2 5],")).refusal).toMatch(/^Line 9000: this is not valid JSON/);
  expect(attempt(withLine(FILES.json, 9000, '{"u": 1, "v": 2, "w": 3, "w": 4},')).refusal).toMatch(
    /^Line 9000: .*twice/
  );
  expect(attempt(FILES.json.slice(0, -100)).refusal).toMatch(/cut short/);
  expect(attempt(`${FILES["CSV with lines in its cells"]}\n1,2,`).refusal).toMatch(/^Line 48002: .*no label/);
});

/** As pandas' `to_json` writes a table. JavaScript's own objects would sort a numerical index. */
function frameJson(rows, index, orient) {
  const columns = ["source", "target", "weight"];
  const object = (keys, values) => `{${keys.map((key, k) => `"${key}":${values[k]}`)}}`;
  const records = rows.map((row) => object(columns, row));
  const column = (c) =>
    object(
      index,
      rows.map((row) => row[c])
    );
  return {
    columns: () => object(columns, [0, 1, 2].map(column)),
    index: () => object(index, records),
    records: () => `[${records}]`,
    split: () => JSON.stringify({columns, index, data: rows}),
    values: () => JSON.stringify(rows)
  }[orient]();
}

// At 8,000 rows only some of the columns are long enough to be read a member at a time.
test.each([5, 3000, 8000, 20_000])("pandas' JSON of %i rows keeps their order, whatever the index", (n) => {
  const rows = Array.from({length: n}, (_, k) => [k % 9, 100_000 + k, 2 + (k % 7)]);
  const shuffled = rows.map((_, k) => (k * 7919) % n);
  for (const orient of ["columns", "index", "records", "split", "values"])
    for (const index of [shuffled, shuffled.map((k) => `e${k}`)]) {
      const {G, ...said} = attempt(frameJson(rows, index, orient));
      expect([orient, said, String(G?.edges) === String(rows)]).toEqual([orient, {warnings: []}, true]);
    }
});

test.each([5, 4000])("a dictionary of the neighbours of %i vertices has each edge once", (n) => {
  const neighbours = Array.from({length: n}, (_, v) => ({[(v + 1) % n]: {weight: 2}, [(v + n - 1) % n]: {weight: 2}}));
  expect(parseGraph(JSON.stringify({...neighbours})).edgeCount).toBe(n);
});
