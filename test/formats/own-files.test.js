import fc from "fast-check";
import {expect, test} from "vitest";
import {graph, writeGraph} from "../../lib/index.js";
import {attempt} from "../helpers/reading.js";

const WORDS =
  "v1 v2 a b u v w m n x Z Q R ZZ F2 V mod ring over vertices from to label weight source target edge Paris graph OFF f 1 2 -1 007 1.5 1e5 nan Z_5 é".split(
    " "
  );
const PHRASES = [
  "New York",
  "mod 12",
  "Z/12",
  "a-b",
  "#1",
  "# a",
  "(0, 1)",
  "a,b",
  "a;b",
  "a|b",
  "x'",
  "=1",
  "m=3",
  "[1]",
  "{a}",
  '"',
  "%"
];
const name = fc.oneof(
  fc.integer({min: -2, max: 5}),
  fc.nat(3),
  fc.constantFrom(...WORDS),
  fc.constantFrom(...PHRASES, 2.5)
);
const RINGS = {
  Z: [0, 0, 1, 2, 3, 12, -3],
  "Q[w]": [0, "w", "w - 1", "-w"],
  "Q[x,y]": ["x", "y", ["x", "y"]],
  "Z[i]": ["i", 2]
};
const graphs = fc
  .constantFrom("Z", "Z", ...Object.keys(RINGS))
  .chain((ring) =>
    fc.record({
      ring: fc.constant(ring),
      modulus: fc.constantFrom(0, 0, 3, 12),
      edges: fc.array(fc.tuple(name, name, fc.constantFrom(...RINGS[ring])), {minLength: 1, maxLength: 5})
    })
  );

test.each(["text", "csv", "json", "dot"])("%s that we wrote reads back, and is never doubted", (format) => {
  const parts = (G) => [G.ring.name, String(G.modulus), G.vertices.map(String), G.edges.map(String)];
  const readsBack = (spec) => {
    const G = graph(spec);
    const {G: read, ...said} = attempt(writeGraph(G, format));
    expect(said).toEqual({warnings: []});
    expect(parts(read)).toEqual(parts(G));
  };
  const examples = [
    {edges: [["New York", "New\u00a0York", 2]]},
    {
      edges: [
        [0, 0, 1],
        [2.5, 0, 1]
      ]
    },
    {
      edges: [
        [1, 2, 3],
        [2, "New York", 4]
      ]
    },
    {
      edges: [
        [1, 2, 3],
        [2, "Paris", 4]
      ]
    },
    {
      edges: [
        [0, 2, 3],
        [2, 0, 5],
        [3, 5, 0]
      ]
    },
    {
      edges: [
        [3, 2, 5],
        [1, 2, 3],
        [2, 3, 4]
      ]
    },
    {
      edges: [
        ["u", "v", "w"],
        ["v", "a", "w"]
      ],
      ring: "Q[w]"
    }
  ];
  fc.assert(fc.property(graphs, readsBack), {seed: 1, numRuns: 500, examples: examples.map((spec) => [spec])});
});

test("a slip in one of our files is still doubted", () => {
  for (const line of ["v1 v3 4", "Total 2 7"])
    expect(attempt(`# graph-splines 1\n1 2 3\n2 3 4\n${line}`).warnings).toEqual([expect.stringMatching(/^Line 4/)]);
});
