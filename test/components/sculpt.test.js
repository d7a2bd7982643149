import {expect, test} from "vitest";
import gallery from "../../data/meshes.json";
import {isSpline, meshGraph, splineSpace} from "../../lib/index.js";
import {constrainedGraph} from "../../lib/meshes/dual.js";
import {toElement} from "../../lib/rings/element.js";
import {meshDimensions} from "../../src/components/models/mesh/dimensions.js";
import {liftOf, lifted, settled} from "../../src/components/models/sculpt/clay.js";
import {patchesOfDials} from "../../src/components/models/sculpt/dials.js";
import {SCULPTING} from "../../src/components/models/sculpt/jobs.js";
import {patchesOfNet} from "../../src/components/models/sculpt/net.js";
import {rangeFor} from "../../src/components/models/sculpt/range.js";
import {planeRing} from "../../src/components/models/sculpt/scaled-basis.js";
import {checkSculpture} from "../../src/components/models/sculpt/sculpture.js";
import {rewriteSurface} from "../../src/components/notebook/rewriting/rewrite.js";
import {gridMesh, morganScott} from "../helpers/meshes.js";
// The heights were sampled from the surfaces that commit d7a7d59 drew.
import released from "../oracles/released-mixes.json";
import {heightAt} from "../helpers/patches.js";

const {model, polynomials, choice, liftableChoice} = SCULPTING;
const named = (name) => {
  const {points, cells, smoothness} = gallery.find(({title}) => title === name);
  return {points, cells, smoothness};
};
const patchesOf = ({clay, values, dials, weights}) =>
  clay ? patchesOfNet(clay, values) : patchesOfDials(dials, weights);
const argyris = (mesh) => ({...mesh, pointSmoothness: mesh.points.map((_, k) => [k, 2])});
const furthest = (a, b) => Math.max(...a.map((value, k) => Math.abs(value - b[k])));

/** Checks that a sculpture's exact polynomials are a spline, and are the surface that is drawn. */
function expectExact(mesh, degree, sculpture) {
  const pieces = polynomials(mesh, degree, sculpture);
  const G = constrainedGraph({...mesh, homogeneous: false});
  expect(
    isSpline(
      G,
      G.vertices.map((_, k) => pieces[k] ?? 0)
    )
  ).toBe(true);
  const patches = patchesOf(model(mesh, degree, sculpture));
  for (const {
    cell,
    corners: [a, b, c]
  } of patches) {
    const at = [0, 1].map((axis) => 0.2 * a[axis] + 0.3 * b[axis] + 0.5 * c[axis]);
    expect(toElement(planeRing(), pieces[cell]).approximate(...at)).toBeCloseTo(heightAt(patches, at), 5);
  }
}

test.each(released)("released mix %# opens as the same surface", ({mesh, degree, mix, samples}) => {
  const opened = model(mesh, degree, {mix});
  expect(opened.doubt).toBeUndefined();
  for (const [x, y, height] of samples) expect(heightAt(patchesOf(opened), [x, y])).toBeCloseTo(height, 5);
  expectExact(mesh, degree, {mix});
});

const SPACES = [
  ["linears", gridMesh(3, 0), 1],
  ["constants with gaps", gridMesh(1, -1), 0],
  ["C¹ cubics", gridMesh(2, 1), 3],
  ["Morgan–Scott", {...morganScott(0), homogeneous: true}, 2],
  ["Powell–Sabin", named("Powell–Sabin, 6 triangles"), 2],
  ["Argyris", argyris(gridMesh(2, 1)), 5],
  ["clamped quintics", {...gridMesh(2, 1), boundary: 1}, 5]
];

test.each(SPACES)("every lift of the %s is stored, and opens again as the same exact spline", (_, mesh, degree) => {
  const {clay, values: opening} = model(mesh, degree, {});
  expect(Math.max(...opening)).toBeCloseTo(1, 1);
  let sculpture;
  clay.points.forEach((_, point) => {
    const lift = liftOf(clay, point);
    expect(lift === undefined).toBe(clay.zeros.includes(point));
    if (!lift) return;
    expect(Math.max(...lift.weights.map(Math.abs))).toBeLessThan(4.001);
    const wanted = lifted(opening, lift, point, 1.37);
    const {heights, values} = settled(clay, wanted);
    expect(wanted[point]).toBeCloseTo(1.37, 9);
    expect(furthest(values, wanted)).toBeLessThan(0.01);
    const reopened = model(mesh, degree, (sculpture = JSON.parse(JSON.stringify({heights}))));
    expect([furthest(reopened.values, values), reopened.doubt]).toEqual([0, undefined]);
  });
  expectExact(mesh, degree, sculpture);
  expectExact(mesh, degree, {});
});

test.each([
  [gridMesh(4, 0), 1],
  [argyris(gridMesh(3, 1)), 5]
])("a lift stays among the cells round one point (%#)", (mesh, degree) => {
  const {clay} = model(mesh, degree, {heights: []});
  clay.points.forEach((_, point) => {
    const cells = liftOf(clay, point).points.flatMap((k) => clay.points[k].cells);
    expect(mesh.cells[cells[0]].some((hub) => cells.every((cell) => mesh.cells[cell].includes(hub)))).toBe(true);
  });
});

test("heights may be on any coefficients, and what cannot be kept is said", () => {
  const mesh = named("Four triangles round a point");
  const set = splineSpace(mesh, {degree: 2}).determiningSet(
    [3, 2, 1, 0].flatMap((cell) => [
      [cell, 0, 1, 1],
      [cell, 1, 1, 0]
    ])
  );
  const heights = set.map((name, k) => [...name, k / 4]);
  expect(model(mesh, 2, {heights}).doubt).toBeUndefined();
  expectExact(mesh, 2, {heights});
  const everyPoint = model(mesh, 2, {}).clay.points.map(({name}, k) => [...name, Math.sin(k)]);
  expect(model(mesh, 2, {heights: everyPoint}).doubt).toMatch(/cannot keep/);
  expect(model(mesh, 2, {heights: []}).values.every((value) => value === 0)).toBe(true);
  for (const misfit of [{heights}, {heights: [[9, 3, 0, 0, 1]]}, {mix: [1]}]) {
    const {doubt, values} = model(mesh, 3, misfit);
    expect([doubt, values]).toEqual([expect.stringContaining("another degree or mesh"), model(mesh, 3, {}).values]);
  }
});

test.each([
  [0, 7],
  [1, 6]
])("picking free points of Morgan and Scott's mesh at %i ends at its dimension", (x, dimension) => {
  const mesh = morganScott(x);
  const points = [...SCULPTING.net(mesh, 2).points.keys()];
  let now = choice(mesh, 2, [], false);
  for (let free; (free = points.findLast((point) => !now.determined.includes(point))) !== undefined;)
    now = choice(mesh, 2, [...now.chosen, free], false);
  expect(now.chosen).toHaveLength(dimension);
  const {chosen, lifts} = liftableChoice(mesh, 2, now.chosen.slice(0, 3), false);
  expect(lifts.map((lift) => chosen.filter((point) => lift.points.includes(point)))).toEqual(
    chosen.map((point) => [point])
  );
  expect(choice(mesh, 2, chosen, true).chosen).toHaveLength(dimension);
});

test("dials and dimensions follow a boundary, and a space of dimension 0 is flat", () => {
  const points = [0, 1, 2].flatMap((y) => [0, 1, 2].map((x) => [x, y]));
  const squares = {points, cells: [0, 1, 3, 4].map((k) => [k, k + 1, k + 4, k + 3]), smoothness: 0, boundary: 0};
  // The only such quadratic is the product of two hats.
  expect(meshDimensions(squares, 2).dimensions).toEqual([0, 0, 1]);
  expect(Math.abs(heightAt(patchesOf(model(squares, 2, {mix: [1]})), [1, 1]))).toBeCloseTo(1, 6);
  expectExact(squares, 3, {});
  for (const mesh of [squares, {...gridMesh(1, 1), boundary: 1}]) {
    expect(new Set(polynomials(mesh, 1, {}))).toEqual(new Set(["0"]));
    expectExact(mesh, 1, {});
  }
  expect(() => meshGraph(squares)).toThrow(/splineSpace/);
});

test("the height scale is round, holds 0, and only widens", () => {
  expect(rangeFor([0, 0])).toEqual([0, 1]);
  expect(rangeFor([12, 87])).toEqual([0, 90]);
  expect(rangeFor([-3, 5], [0, 90])).toEqual([-10, 90]);
});

test.each([
  [{heights: 3}, /heights is a list/],
  [
    {
      heights: [
        [0, 2, 0, 0, 1],
        [0, 2, 0, "1"]
      ]
    },
    /entry 2 of heights/
  ],
  [{mix: [2]}, /from −1 to 1/]
])("%j is refused", (sculpture, message) => expect(() => checkSculpture(sculpture)).toThrow(message));

test.each([
  ["showSurface(M)", {}, "showSurface(M, {heights: [[0, 2, 0, 0, -0.5]]})"],
  ["showSurface(M, options)", {}, "showSurface(M, {...options, heights: [[0, 2, 0, 0, -0.5]]})"],
  ["showSurface(M, {mix: [1], degree}) // kept", {}, "showSurface(M, {degree, heights: [[0, 2, 0, 0, -0.5]]}) // kept"],
  [
    "showSurface(M, {degree: 3, heights: []})",
    {degree: 2, smoothness: 0},
    "showSurface({...M, smoothness: 0}, {degree: 2, heights: [[0, 2, 0, 0, -0.5]]})"
  ]
])("a surface is written into %s", (source, menus, expected) => {
  expect(rewriteSurface(source, 0, {sculpture: {heights: [[0, 2, 0, 0, -0.5]]}, ...menus})).toBe(expected);
});

test("many heights are written two to a line, and can be written over", () => {
  const heights = [0, 1, 2].map((cell) => [cell, 1, 0, 0, 1]);
  const text = rewriteSurface("showSurface(M)", 0, {sculpture: {heights}});
  expect(text).toBe("showSurface(M, {heights: [\n  [0, 1, 0, 0, 1], [1, 1, 0, 0, 1],\n  [2, 1, 0, 0, 1]\n]})");
  expect(rewriteSurface(text, 0, {sculpture: {heights: []}})).toBe("showSurface(M, {heights: []})");
});
