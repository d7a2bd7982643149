import {expect, test} from "vitest";
import {families, graph, parseGraph, reduce, splines, zeroComponents} from "../../lib/index.js";

test("vertices come in natural order unless they are listed", () => {
  expect(
    graph({
      edges: [
        [10, 2, 1],
        [2, -1, 1],
        [1e12, "2", 1]
      ]
    }).vertices
  ).toEqual([-1, 2, 10, 1e12]);
  expect(
    graph({
      edges: [
        ["v10", "v2", 1],
        ["B", "a", 1],
        ["__proto__", 3, 1]
      ]
    }).vertices
  ).toEqual([3, "__proto__", "a", "B", "v2", "v10"]);
  expect(splines(graph({vertices: [2, 1, 9], edges: [[1, 2, 4]]})).generators()).toEqual([
    [1n, 1n, 0n],
    [0n, 4n, 0n],
    [0n, 0n, 1n]
  ]);
});

test("a graph spreads into another, and does not follow its input", () => {
  const edges = [[1, 2, 4]];
  const G = graph({edges, modulus: -8});
  edges[0][2] = 5;
  expect([G.modulus, graph({...G, modulus: 2}).edges]).toEqual([8n, [[1, 2, 4n]]]);
  expect(splines(graph({edges: []})).generators()).toEqual([]);
});

test.each([
  [
    {
      edges: [
        [1, 2, 3],
        [2, 3]
      ]
    },
    /edge 2: an edge is \[vertex, vertex, label\]/
  ],
  [{edges: [[1, 2, 3]], vertices: [1]}, /edge 1: the vertex 2 is not in the list/],
  [{edges: [], vertices: [1, "1"]}, /listed twice/],
  [{edges: [[null, 2, 3]]}, /edge 1: a vertex's name/],
  [{edges: [[NaN, 2, 3]]}, /edge 1: a vertex's name/],
  [{edges: [], modulus: 2.5}, /modulus: 2.5 is not an integer/],
  [{edges: [], mod: 8}, /no option “mod”/],
  [{edges: [[1, 2, 3]], positions: {1: [0]}}, /position of “1”/],
  [{edges: Array(3_000_001)}, /3,000,000 edges/],
  [{edges: [], vertices: Array(1_000_001)}, /1,000,000 vertices/],
  [{edges: [], ring: {name: "mine"}}, /lacks zero, one, fromInteger/],
  [undefined, /needs \{edges/]
])("graph() names the place and the cause, case %#", (spec, message) => expect(() => graph(spec)).toThrow(message));

test("only a divisor of the modulus gives a quotient", () => {
  expect(() => reduce(graph({modulus: 6, edges: []}), 4)).toThrow(/4 does not divide the modulus 6/);
  expect(reduce(graph({edges: [[1, 2, 10]]}), 4).edges).toEqual([[1, 2, 2n]]);
});

test("families have their edges, and are connected", () => {
  const zero = {labels: [0]};
  const all = [
    families.path(5, zero),
    families.cycle(5, zero),
    families.star(5, zero),
    families.wheel(5, zero),
    families.complete(5, zero),
    families.grid(2, 3, zero),
    families.random(40, zero)
  ];
  expect(all.map((G) => new Set(G.edges.map(String)).size)).toEqual([4, 5, 4, 8, 10, 7, 120]);
  expect(all.map((G) => zeroComponents(G).length)).toEqual([1, 1, 1, 1, 1, 1, 1]);
  const random = (seed) => families.random(9, {labels: [2, 3], seed}).edges;
  expect(random(1)).toEqual(random(1));
  expect(random(1)).not.toEqual(random(2));
  expect(() => families.complete(5000, zero)).toThrow(/3,000,000 edges/);
});

test("an error carries its place and its cause as fields", () => {
  const thrownBy = (work) => {
    try {
      work();
    } catch (error) {
      return {message: error.message, line: error.line, place: error.place, reason: error.reason};
    }
  };
  const reason = "“red” is not an integer";
  expect(thrownBy(() => graph({edges: [[1, 2, "red"]]}))).toEqual({
    message: `edge 1: ${reason}`,
    place: "edge 1",
    reason
  });
  expect(thrownBy(() => parseGraph("1 2 3\nmod red"))).toEqual({
    message: `Line 2: modulus: ${reason}`,
    line: 2,
    place: "modulus",
    reason
  });
});

test("a graph that is held behind a proxy, as reactive frameworks hold it, can be spread into another", () => {
  const held = new Proxy(graph({edges: [[1, 2, 3]]}), {});
  expect(graph({...held, modulus: 6}).edges).toEqual([[1, 2, 3n]]);
});
