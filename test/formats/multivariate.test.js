import {readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {families, graph, toMacaulay2, writeGraph} from "../../lib/index.js";
import {read, sure} from "../helpers/reading.js";

const IDEALS = graph({
  ring: "Q[x,y]",
  modulus: ["x^3", "y^3"],
  edges: [
    [1, 2, "x"],
    [2, 3, ["x", "y^2"]],
    [1, 3, "2xy - y/2"]
  ]
});
const stored = (name) => readFileSync(new URL(`../fixtures/stored/${name}`, import.meta.url), "utf8");

describe("graphs", () => {
  const graphs = [
    IDEALS,
    families.flag(3),
    graph({
      ring: "GF(5)[α,E,R]",
      edges: [
        ["a", "b", ["α", "E+R"]],
        ["b", "c", "-E"]
      ]
    })
  ];
  test.each(graphs.flatMap((G) => ["text", "json", "csv", "dot"].map((format) => [G.ring.name, format, G])))(
    "over %s, %s reads back",
    (_, format, G) => {
      const {vertices, edges, ...rest} = read(writeGraph(G, format));
      const named = {...rest, vertices: vertices.map(String), edges: edges.map((edge) => edge.map(String))};
      expect(named).toEqual({
        ...sure(G),
        vertices: G.vertices.map(String),
        edges: G.edges.map((edge) => edge.map(String))
      });
    }
  );

  test.each(graphs)("a Macaulay2 script reads back", (G) => {
    const {ring, modulus, edges} = read(toMacaulay2(G));
    expect([ring, modulus, edges.map((edge) => edge[2])]).toEqual([
      G.ring.name,
      String(G.modulus),
      G.edges.map((edge) => String(edge[2]))
    ]);
  });

  test.each(["txt", "json", "csv", "dot"])("the stored %s sample opens", (extension) => {
    expect(read(stored(`ideals-v2.${extension}`))).toEqual(sure(IDEALS));
  });

  test.each([
    "ring Q[x,y]\nmod <x^3, y^3>\n1 2 x\n2 3 <x, y^2>\n1 3 2xy - y/2",
    "R = QQ[x,y]/(x^3, y^3)\n1-2: x\n2-3: ⟨x, y²⟩\n1-3: 2xy - y/2",
    "Q[x, y]/<x^3,y^3>\n1 2 (x)\n2 3 (x, y^2)\n1 3 $2xy - \\frac{1}{2}y$",
    'ring Q[x,y]\nmod <x^3, y^3>\nfrom,to,label\n1,2,x\n2,3,"<x, y^2>"\n1,3,2xy-y/2',
    'ring Q[x,y]\nmod <x^3, y^3>\n1,2,x\n2,3,"<x, y^2>"\n1,3,2xy-y/2',
    '{"ring": "Q[x,y]", "modulus": ["x^3", "y^3"], "edges": [[1, 2, "x"], [2, 3, ["x", "y^2"]], [1, 3, "2xy-y/2"]]}',
    "S = QQ[x,y];\nR = S/ideal(x^3, y^3);\nE = {{1,2},{2,3},{1,3}};\nI = {ideal(x), ideal(x,y^2), ideal(2*x*y-y/2)};\ngeneralizedSplines(E,I)",
    "R = QQ[x,y]/(x^3,y^3)\ngeneralizedSplines({{1,2},{2,3},{1,3}}, {ideal x, ideal{x,y^2}, 2*x*y-(1/2)*y})"
  ])("as people write it: %j", (text) => expect(read(text)).toEqual(sure(IDEALS)));

  test("Macaulay2's indexed variables are read", () => {
    expect(
      read("R = QQ[t_1..t_3];\nE = {{0,1},{1,2}};\nI = {t_1-t_2, t_2-t_3};\ngeneralizedSplines(E,I)")
    ).toMatchObject({
      ring: "Q[t1,t2,t3]",
      edges: [
        [0, 1, "t1 - t2"],
        [1, 2, "t2 - t3"]
      ]
    });
  });

  test("a graph that version 1 can hold is written as version 1", () => {
    const G = graph({ring: "Q[x]", edges: [[1, 2, ["x^2", "x^3"]]]});
    expect(writeGraph(G)).toBe("# graph-splines 1\nring Q[x]\n1 2 x^2\n");
    expect(writeGraph(IDEALS)).toMatch(/^# graph-splines 2\n/);
  });

  test("a list among Sage's neighbours is not taken for an ideal", () => {
    expect(() => read("{1: {2: [4, 6]}}")).toThrow(/several edges or one ideal/);
  });
});
