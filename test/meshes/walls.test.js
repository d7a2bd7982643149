import {expect, test} from "vitest";
import {toComplex} from "../../lib/meshes/complex.js";
import {meshGraph, schumakerBound, splines} from "../../lib/index.js";
import {withWarnings} from "../../lib/support/warnings.js";
import {cubeMesh} from "../helpers/meshes.js";
import {dice, dimensionByDerivatives, randomPlaneMesh, randomSpaceMesh} from "../helpers/random-meshes.js";

const seeds = (count) => Array.from({length: count}, (_, k) => k + 1);
const quietly = (work) => withWarnings(() => {}, work);
const edgesOf = (mesh) => quietly(() => meshGraph(mesh)).edges.map(([u, v, label]) => `${u} ${v} ${label}`);
const tied = (pairs) => new Set(pairs.map(({cells}) => String(cells.toSorted((a, b) => a - b))));
/** Commas part the rows, and spaces their numbers. */
const rows = (text) => text.split(",").map((row) => row.trim().split(" ").map(Number));
const meshOf = (points, cells, smoothness = 0) => ({points: rows(points), cells: rows(cells), smoothness});

test.each(["0 1 2 3", "0 2 3", "3 1 0 2"])("a junction is tied when the cell above it is listed as %s", (above) => {
  const mesh = meshOf("0 0, 1 0, 2 0, 1 1, 1 -1", `${above}, 0 1 4, 1 2 4`);
  expect(edgesOf(mesh)).toEqual(["1 2 y", "1 3 y", "2 3 x - 1"]);
  expect(splines(meshGraph(mesh)).dimensions(2)).toEqual([1, 4, 10]);
});

test("two cells may share several walls, and each knows its ends", () => {
  const mesh = meshOf("0 0, 2 0, 2 1, 1 1, 1 2, 0 2, 2 2, 1.5 1", "0 1 2 7 3 4 5, 3 6 2 4");
  expect(edgesOf(mesh).sort()).toEqual(["1 2 x - 1", "1 2 y - 1"]);
  expect(new Set(toComplex(mesh).walls.map(({members}) => String(members)))).toEqual(new Set(["2,3", "3,4"]));
});

test("random meshes in the plane have the contacts and the dimensions that they were made with", () => {
  const seen = {junction: 0, severalWalls: 0, pieces: 0, whole: 0};
  for (const seed of seeds(300)) {
    const made = randomPlaneMesh(seed);
    const {walls, cells, outlines} = toComplex(made.mesh);
    expect(tied(walls), `seed ${seed}`).toEqual(tied(made.contacts));
    if (seed > 100) continue;
    const doubts = [];
    const G = withWarnings(
      (doubt) => doubts.push(doubt),
      () => meshGraph(made.mesh)
    );
    const degree = made.mesh.smoothness + 1 + (seed % 2);
    expect(splines(G).dimensions(degree)[degree], `seed ${seed}`).toBe(dimensionByDerivatives(made, degree));
    const pieces = dimensionByDerivatives(made, 0);
    expect(doubts).toEqual(pieces > 1 ? [expect.stringContaining(`into ${pieces} pieces`)] : []);
    seen[pieces > 1 ? "pieces" : "whole"]++;
    seen.junction += outlines.some((outline, k) => outline.length > cells[k].members.length);
    seen.severalWalls += walls.length > tied(walls).size;
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(15);
});

test("random bricks in space have the contacts and the dimensions that they were made with", () => {
  for (const seed of seeds(60)) {
    const made = randomSpaceMesh(seed);
    expect(tied(toComplex(made.mesh).walls), `seed ${seed}`).toEqual(tied(made.contacts));
    if (seed > 20) continue;
    const G = quietly(() => meshGraph(made.mesh));
    expect(splines(G).dimensions(2)[2], `seed ${seed}`).toBe(dimensionByDerivatives(made, 2));
  }
});

test("random triangles are refused just when a side of neither parts some two of them", () => {
  const area = ([ax, ay], [bx, by], [cx, cy]) => (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  const parts = (own, other) =>
    own.some((a, k) => other.every((p) => area(a, own[(k + 1) % 3], p) * area(...own) <= 0));
  const points = seeds(25).map((k) => [k % 5, Math.floor((k - 1) / 5)]);
  let refused = 0;
  for (const seed of seeds(3000)) {
    const {shuffled} = dice(seed);
    const cells = seeds(2 + (seed % 3)).map(() => shuffled([...points.keys()]).slice(0, 3));
    const triangles = cells.map((cell) => cell.map((k) => points[k]));
    if (triangles.some((triangle) => area(...triangle) === 0)) continue;
    const overlap = (a, b) => !parts(a, b) && !parts(b, a);
    const expected = triangles.some((a, k) => triangles.slice(0, k).some((b) => overlap(a, b)));
    let named;
    try {
      toComplex({points, cells, smoothness: 0});
    } catch ({message}) {
      named = /^cell (\d).* and cell (\d).* overlap$/
        .exec(message)
        .slice(1)
        .map((k) => triangles[k - 1]);
      refused++;
    }
    expect(named !== undefined && overlap(...named), `seed ${seed}`).toBe(expected);
    expect(named !== undefined, `seed ${seed}`).toBe(expected);
  }
  expect(refused).toBeGreaterThan(1000);
});

test("tetrahedra are tied along their faces, even where those only cross", () => {
  expect(edgesOf(cubeMesh(2, (x, y, z) => [x + y / 4, y, z - x / 8]))).toHaveLength((48 * 4 - 48) / 2);
  const star = meshOf("0 0 0, 6 0 0, 3 6 0, 3 2 1, 0 4 0, 6 4 0, 3 -2 0, 3 2 -1", "0 1 2 3, 4 5 6 7");
  expect(edgesOf(star)).toEqual(["1 2 z"]);
});

test.each([
  ["0 0, 4 0, 4 4, 0 4, 2 1", "0 2 1 4 3", /^cell 1 \(0, 2, 1, 4, 3\) crosses or touches itself/],
  ["0 0, 4 0, 4 4, 2 0, 0 4, 1 3", "0 1 2 3 5 4", /^cell 1 .* crosses or touches itself/],
  ["0 0, 9 0, 0 9, 1 1, 2 1, 1 2", "0 1 2, 3 4 5", /^cell 1 .* and cell 2 .* overlap$/],
  ["0 0, 9 0, 0 9", "0 1 2, 2 1 0", /^cell 1 .* and cell 2 .* overlap$/],
  ["0 0 0, 9 0 0, 0 9 0, 0 0 9, 1 1 1", "0 1 2 3, 0 1 2 4", /^cell 1 .* and cell 2 .* overlap$/],
  ["0 0 0, 2 0 0, 2 2 1, 0 2 0, 1 1 5, 1 1 -5", "0 1 2 3 4, 0 1 2 3 5", /0, 1, 2, 3 do not lie in one plane/]
])("%s with the cells %s is refused by name", (points, cells, message) => {
  expect(() => meshGraph(meshOf(points, cells))).toThrow(message);
});

test.each([
  ["0 0, 1 0, 2 0, 1 1, 1 -1", "0 2 3, 0 1 4, 1 2 4", /point 1 lies inside a side of cell 1/],
  ["0 0, 1 0, 1 1, -1 0, -1 -1", "0 1 2, 0 3 4", /several pieces/],
  ["0 0, 6 0, 3 6, 4 2, 2 2, 3 1", "0 1 5, 1 3 5, 1 2 3, 2 4 3, 2 0 4, 0 5 4", /has a hole/],
  ["0 0, 6 0, 3 6, 4 2, 2 2", "0 1 4, 1 3 4, 1 2 3, 2 0 4", /pinched at point 2/]
])("Schumaker's bound refuses %s with the cells %s", (points, cells, message) => {
  expect(() => quietly(() => schumakerBound(meshOf(points, cells), 2))).toThrow(message);
});

test("an unknown key is warned of, or refused if it may stand for a setting", () => {
  const mesh = meshOf("0 0, 1 0, 0 1", "0 1 2");
  const warnings = [];
  withWarnings(
    (warning) => warnings.push(warning),
    () => {
      meshGraph({...mesh, format: "graph-splines", version: 2});
      meshGraph({...mesh, degree: 3});
      schumakerBound({...mesh, cell: []}, 2);
    }
  );
  expect(warnings).toEqual([
    expect.stringMatching(/^meshGraph\(\) has no option “degree”/),
    expect.stringMatching(/^schumakerBound\(\) has no option “cell”.*Did you mean “cells”/)
  ]);
  expect(() => meshGraph({...mesh, modulus: 2})).toThrow(/no option “modulus”/);
});
