import fc from "fast-check";
import {expect, test} from "vitest";
import {graph, parseGraph, splines, toMacaulay2} from "../../lib/index.js";
import {check} from "../helpers/brute.js";
import {attempt, edgesOf} from "../helpers/reading.js";

const brief = (G) => `${G.ring.name}/${G.modulus} ${edgesOf(G)}`;
const PATH = "E = {{0,1},{1,2}};\n";
const FAN = "V = {{0,0},{3,0},{0,5},{-7,-7}};\nF = {{0,1,2},{0,2,3},{0,3,1}};\n";
const POINTS = "points = [[0,0],[1,0],[0,1],[-1,-1]]\ncells = [[0,1,2],[0,2,3]]\n";
const TWO_CELLS = "Q[x,y]/0 1-2:x";

test.each([
  [
    `S = QQ[x,y]\n${PATH}f = x+y\ngeneralizedSplines(E, {2*f^2, ideal x + y})`,
    "Q[x,y]/0 0-1:2*x^2 + 4*x*y + 2*y^2 1-2:<x, y>"
  ],
  [`S = QQ[x,y]\n${PATH}generalizedSplines(E, {(ideal(x,y))^2, x})`, "Q[x,y]/0 0-1:<x^2, x*y, y^2> 1-2:x"],
  [`S = QQ[x,y]\n${PATH}r = 1\ngeneralizedSplines(E, apply({x,y}, h -> h^(r+1)))`, "Q[x,y]/0 0-1:x^2 1-2:y^2"],
  [`S = QQ[x,y]\n${PATH}splineModule(E, {x,y}, 2, InputType => "ByLinearForms")`, "Q[x,y]/0 0-1:x^3 1-2:y^3"],
  [`${PATH}I = {2^3^2, #E}\n-*\nI = {5,6}\n*-\nI' = {7,8}\ngeneralizedSplines(E, I)`, "Z/0 0-1:64 1-2:2"],
  [`${FAN}splineModule(V, F, 0, Homogenize => false, CoefficientRing => ZZ/2)`, "GF(2)[x,y]/0 1-2:x 1-3:y 2-3:x + y"],
  [
    `${FAN}R = ZZ/3[y,u]\nsplineModule(V, F, 0, Homogenize => false, BaseRing => R)`,
    "GF(3)[y,u]/0 1-2:y 1-3:u 2-3:y + 2*u"
  ],
  [`${FAN}splineModule(V, F, 0, Homogenize => true, VariableName => s)`, "Q[s0,s1,s2]/0 1-2:s0 1-3:s1 2-3:s0 - s1"],
  [
    `i1 : S = QQ[x,y];\n\ni2 : ${PATH}\ni3 : I = {x^2,y}\n\n       2\no3 = {x , y}\n\no3 : List`,
    "Q[x,y]/0 0-1:x^2 1-2:y"
  ],
  ["R.<x,y> = PolynomialRing(QQ)\nf = x - y\nG = Graph([(1, 2, f*y)])\nG.show()", "Q[x,y]/0 1-2:x*y - y^2"],
  ["E = [(1, 2, 2**3**2)]\nA = E\nA.append((2, 3, 6))\n'''\nE = []\n'''", "Z/0 1-2:512 2-3:6"],
  ["const edges = [[1, 2, 4]];\nconst G = graph({edges, modulus: 12n});\ndraw(G);", "Z/12 1-2:4"],
  ["[[1.e+00 2.e+00 4.e+03]\n [2.e+00 3.e+00 6.e+00]]", "Z/0 1-2:4000 2-3:6"],
  ["array([[1., 2., 4.],\n       [2., 3., 6.]], dtype=float32)", "Z/0 1-2:4 2-3:6"]
])("reads %j", (text, expected) => {
  const {G, warnings, refusal} = attempt(text);
  expect([refusal ?? brief(G), warnings]).toEqual([expected, []]);
});

test.each([
  `${POINTS}def f(cells):\n    cells.pop()\nfor v in points:\n    print(v)`,
  "[[ 0.  0.]\n [ 1.  0.]\n [ 0.  1.]\n [-1. -1.]]\n[[0 1 2]\n [0 2 3]]",
  ">>> t.points\narray([[0., 0.], [1., 0.], [0., 1.], [-1., -1.]])\n>>> t.simplices\narray([[0, 1, 2],\n [0, 2, 3]], dtype=int32)"
])("reads the mesh %j", (text) => expect(brief(parseGraph(text, {smoothness: 0}))).toBe(TWO_CELLS));

test.each([
  [`${FAN}splineModule(V, F, 1)`, /^Line 3: Macaulay2 would take the cone/],
  [
    `${FAN}r = 0\nfor r to 3 do print splineModule(V, F, r)`,
    /^Line 4: .*print\("splineModule" \| toString\(V, F, r\)\)$/
  ],
  [`${FAN}splineModule(V, F, 1, Cone => true)`, /^Line 3: splineModule has no option “Cone”/],
  [`${FAN}splineModule(V, F, 1, CoefficientRing => RR)`, /^Line 3: .*must be QQ or ZZ\/p/],
  [`${FAN}splineModule(V, F, 1, BaseRing => QQ[x,y])`, /^Line 3: .*in 3 variables/],
  [`${POINTS}refine(cells)`, /^Line 3: “refine\(cells\)” would have to be run/],
  ["[[1 2 4]\n ...\n [2 3 6]]", /^Line 2: .*left out/],
  ["np.array([[1, 2, 4.5]], dtype=int)", /^Line 1: .*would have to be run/],
  [
    '{"points": [[0,0],[1,0],[0,1]], "cells": [[0,1,2]], "smoothness": 0, "name": "a", "clamped": 1}',
    /“clamped” was not used/
  ]
])("tells of %j", (text, message) => {
  const {refusal, warnings} = attempt(text);
  expect(refusal ?? warnings[0]).toMatch(message);
});

// Each statement comes with what it does to the two labels, when it is really run.
const keep = (labels) => labels;
const first = (label) => (labels) => [label, labels[1]];
const LANGUAGES = {
  Python: {
    start: "E = [(0, 1), (1, 2)]\nL = [4, 6]\nA = L",
    end: "",
    statements: [
      ["import os", keep],
      ["print(len(L), sorted(L))", keep],
      ["# L = [1, 1]", keep],
      ["'''\nL = [1, 1]\n'''", keep],
      ["def unused():\n    L[0] = 1", keep],
      ["if False:\n    L = [1, 1]", keep],
      ["L = [8, 9]; A = L", () => [8, 9]],
      ["L[0] = 5", first(5)],
      ["A[0] = 7", first(7)],
      ["A.reverse()", (labels) => labels.toReversed()],
      ["list.reverse(L)", (labels) => labels.toReversed()],
      ["print(f'{L.reverse()}')", (labels) => labels.toReversed()],
      ["for B in [L]: pass\nB[0] = 3", first(3)],
      ["def g():\n    global L, A\n    L = A = [2, 3]\ng()", () => [2, 3]],
      ["h = lambda: L.__setitem__(0, 11)\nh()", first(11)],
      ["exec('L[0] = 12')", first(12)],
      ["for L in [[13, 14]]: A = L", () => [13, 14]]
    ]
  },
  Macaulay2: {
    start: `${PATH}L = {4, 6};`,
    end: "generalizedSplines(E, L)",
    statements: [
      ["print toString L", keep],
      ["#L", keep],
      ["L' = {1, 1}", keep],
      ["-* L = {1, 1}\n*-", keep],
      ["s = ///\nL = {1, 1}\n///", keep],
      ["unused = () -> (L = {1, 1})", keep],
      ["if false then L = {1, 1}", keep],
      ["L = {8,\n 9}", () => [8, 9]],
      ["L = reverse L", (labels) => labels.toReversed()],
      ["#L; L = {5, L_1}", first(5)],
      ["scan(1, k -> L = {2, 3})", () => [2, 3]],
      ["g = () -> (L = {7, L#1});\ng()", first(7)],
      ['value "L = {10, 11}"', () => [10, 11]],
      ["(symbol L) <- {12, 13}", () => [12, 13]],
      ["(L, n) = ({14, 15}, last L)", () => [14, 15]]
    ]
  }
};

test.each(Object.entries(LANGUAGES))(
  "among opaque %s, the graph is right or refused",
  (_, {start, end, statements}) => {
    const counts = {read: 0, refused: 0};
    check(
      fc.property(fc.array(fc.constantFrom(...statements), {maxLength: 4}), (chosen) => {
        const text = [start, ...chosen.map(([code]) => code), end].join("\n");
        const [a, b] = chosen.reduce((labels, [, effect]) => effect(labels), [4, 6]);
        const {G, refusal} = attempt(text, {format: "script"});
        counts[G ? "read" : "refused"]++;
        if (G) expect(brief(G), text).toBe(`Z/0 0-1:${a} 1-2:${b}`);
        else expect(refusal, text).toMatch(/^Line \d+: .*would have to be run/);
      }),
      1000
    );
    expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(100);
  }
);

test.each(["Q[pi,ii,image]", "GF(5)[if,QQ,E,theE]", "Q[pi]", "Q[diff,RR]", "Q[α,π]"])(
  "a script over %s reads back",
  (ring) => {
    const variables = /\[(.*)\]/.exec(ring)[1].split(",");
    const G = graph({ring, modulus: `${variables[0]}^3`, edges: variables.map((name, k) => [k, k + 1, `${name}^2`])});
    const script = toMacaulay2(G);
    expect(script).not.toMatch(/\b(pi|ii|if|diff)\b(?!'')/);
    expect(brief(parseGraph(script))).toBe(brief(G));
  }
);

test("a mesh modulo 2 has the dimensions that Macaulay2 gives", () => {
  const {G} = attempt(`${FAN}splineModule(V, F, 1, CoefficientRing => ZZ/2)`);
  expect(splines(G).dimensions(3)).toEqual([1, 3, 7, 13]);
});
