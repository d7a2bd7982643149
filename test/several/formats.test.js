import {readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {writeMesh} from "../../lib/formats/mesh/write.js";
import {toPlain} from "../../lib/graph/plain.js";
import {families, graph, meshGraph, parseGraph, toMacaulay2, writeGraph} from "../../lib/index.js";
import {morganScott} from "../support/meshes.js";

const content = (G) => ({...toPlain(G), positions: undefined});
function read(text, options) {
  const doubts = [];
  const G = parseGraph(text, {...options, onWarning: (message) => doubts.push(message)});
  return {...content(G), doubts};
}
const sure = (G) => ({...content(G), doubts: []});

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

describe("meshes", () => {
  const fan = {
    points: [
      [0, 0],
      [1, 0],
      [0, 0.1],
      [-1, -1]
    ],
    cells: [
      [0, 1, 2],
      [0, 2, 3],
      [0, 3, 1]
    ],
    smoothness: 1
  };
  const V = "V = {{0,0},{1,0},{0,1/10},{-1,-1}};\nF = {{0,1,2},{0,2,3},{0,3,1}};\n";
  const OFF = "OFF\n# a fan\n4 3 0\n0 0 0\n1 0 0\n0 0.1 0\n-1 -1 0.0\n3 0 1 2\n3 0 2 3 255 0 0\n3 0 3 1\n";

  test("numbers that were written as floats still number the points", () => {
    const floats = JSON.stringify(fan).replace(/(?<![.\d])\d(?![.\d])/g, "$&.0");
    expect(read(floats)).toEqual(sure(meshGraph(fan)));
  });

  test.each([
    [JSON.stringify(fan)],
    [JSON.stringify({vertices: fan.points, faces: fan.cells}), 1],
    [JSON.stringify({...fan, smoothness: 3}), 1],
    [OFF, 1],
    ["nOFF\n2\n4 3 0\n0 0\n1 0\n0 1e-1\n-1 -1\n3 0 1 2\n3 0 2 3\n3 0 3 1", 1],
    [
      "# Blender\nmtllib a.mtl\no Plane\nv 0.000000 0.000000 0.000000\nv 1.000000 -0.000000 0.000000\nv 0.0 0.0 0.1\nv -1 0 -1\nvn 0 1 0\ns off\nf 1//1 2//1 3//1\nf 1/1/1 3/1/1 4/1/1\nf -4 -1 -3",
      1
    ],
    [V, 1],
    [`needsPackage "AlgebraicSplines"\n${V}M = splineModule(V, F, 1)\nhilbertFunction(2, M)`],
    [`${V}E = {{0,1},{0,2},{0,3}};\nr = 1;\nsplineMatrix(V,F,E,r,Homogenize=>false)`],
    [`${V}splineDimensionTable(0, 8, {V, F}, 1)`]
  ])("%j", (text, smoothness) => expect(read(text, {smoothness})).toEqual(sure(meshGraph(fan))));

  test("what is written reads back, and the stored sample opens", () => {
    const mesh = morganScott("1/3");
    for (const text of [writeMesh(mesh), stored("mesh-v2.json")]) {
      let reading;
      parseGraph(text, {onRead: (each) => (reading = each)});
      expect(reading.mesh).toEqual(mesh);
    }
  });

  test("a wall that Macaulay2's list lacks is doubted", () => {
    expect(read(`${V}splineModule(V, F, {{0,1},{0,2}}, 1)`).doubts).toEqual([
      expect.stringMatching(/Line 3: .*lacks the wall \{0, 3\}/)
    ]);
  });

  test("tetrahedra in OFF are read, with a doubt", () => {
    const {ring, edges, doubts} = read("OFF\n5 2 0\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n0 0 -1\n4 0 1 2 3\n4 0 1 2 4", {
      smoothness: 1
    });
    expect([ring, edges, doubts.length]).toEqual(["Q[x,y,z]", [[1, 2, "z^2"]], 1]);
  });

  test.each([
    [OFF, undefined, /needs a smoothness/],
    [OFF.replace("4 3 0", "4 4 0"), 1, /line 3: this promises 4 points and 4 faces/i],
    [OFF.replace("0 0.1 0", "0 0.1 2"), 1, /surface in space/],
    [OFF.replace("3 0 3 1", "3 0 3 7"), 1, /line 10: .*there is no point 7/i],
    [OFF.replace("0 0.1 0", "2 0 0"), 1, /line 8: .*is flat/i],
    ["v 0 0 0\nv 1 0 0\nv 0 1 0\nf 0 1 2", 1, /line 4: there is no point 0; OBJ counts from 1/i]
  ])("bad mesh %# is refused at its line", (text, smoothness, message) => {
    expect(() => read(text, {smoothness})).toThrow(message);
  });
});
