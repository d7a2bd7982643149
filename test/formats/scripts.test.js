import {expect, test} from "vitest";
import {meshGraph} from "../../lib/index.js";
import {read, sure} from "../helpers/reading.js";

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

test.each([
  [V, 1],
  [`needsPackage "AlgebraicSplines"\n${V}M = splineModule(V, F, 1, Homogenize => false)\nhilbertFunction(2, M)`],
  [`${V}E = {{0,1},{0,2},{0,3}};\nr = 1;\nsplineMatrix(V,F,E,r,Homogenize=>false)`],
  [`${V}splineDimensionTable(0, 8, {V, F}, 1)`]
])("%j", (text, smoothness) => expect(read(text, {smoothness})).toEqual(sure(meshGraph(fan))));

test("a wall that Macaulay2's list lacks is doubted", () => {
  expect(read(`${V}splineModule(V, F, {{0,1},{0,2}}, 1, Homogenize => false)`).doubts).toEqual([
    expect.stringMatching(/Line 3: .*lacks the wall \{0, 3\}/)
  ]);
});
