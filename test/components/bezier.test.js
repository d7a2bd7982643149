import {expect, test} from "vitest";
import {meshGraph, splineSpace, splines} from "../../lib/index.js";
import {ControlNet} from "../../lib/exercises/bezier/net.js";
import {writeMesh} from "../../lib/formats/mesh/write.js";
import {BezierSpace} from "../../lib/meshes/spaces/bezier-space.js";
import {seeded} from "../../lib/support/random.js";
import {PowellSabin} from "../../src/components/models/bezier/powell-sabin.js";
import {isFlat, quadrilateralsOf} from "../../src/components/models/bezier/quadrilaterals.js";
import {netScale, slopeScales} from "../../src/components/models/bezier/scales.js";
import {roundStep, snapped} from "../../src/components/models/bezier/steps.js";
import {ownProblem} from "../../src/components/models/problems.js";
import {patchesOfSpline} from "../../src/components/models/surface/pieces.js";
import {rewriteSurface} from "../../src/components/notebook/rewriting/rewrite.js";
import {heightAt} from "../helpers/patches.js";

// prettier-ignore
const STRIP = {points: [[0, 0], [6, 0], [12, 1], [1, 5], [7, 4], [11, 7]], cells: [[0, 1, 3], [4, 1, 3], [1, 2, 4], [2, 5, 4]], smoothness: 1};

test("the quadrilaterals are all flat just when the pieces are a C¹ spline", () => {
  // prettier-ignore
  const mesh = {points: [[-4, 0], [0, 4], [0, -4], [4, 4]], cells: [[1, 0, 2], [2, 3, 1]], smoothness: 0};
  const [net, space, random] = [new ControlNet(mesh, 2), new BezierSpace(mesh, 2), seeded(3)];
  const [smooth, quadrilaterals] = [splines(meshGraph({...mesh, smoothness: 1})), quadrilateralsOf(net)];
  const inNet = space.points.map(({coefficients: [[cell, ...exponents]]}) => net.pointOf(cell, exponents));
  const outcomes = new Set();
  for (let trial = 0; trial < 150; trial++) {
    const heights = net.places.map(() => [0.1, 0.3][random.below(2)]);
    const pieces = space.spline(
      [...inNet.keys()],
      inNet.map((k) => heights[k])
    );
    const areFlat = quadrilaterals.every((each) => isFlat(each, heights));
    expect(areFlat).toBe(smooth.contains(pieces));
    outcomes.add(areFlat);
  }
  expect(outcomes.size).toBe(2);
});

test("the dragged Powell–Sabin surface is the exact interpolant of its heights and slopes", () => {
  const [surface, random] = [new PowellSabin(STRIP), seeded(5)];
  const data = STRIP.points.map(() => [0, 1, 2].map(() => (random.below(41) - 20) / 10));
  const conditions = STRIP.points.flatMap((at, k) =>
    [
      [0, 0],
      [1, 0],
      [0, 1]
    ].map((derivative, part) => ({at, derivative, value: data[k][part]}))
  );
  const {spline, freedom} = splineSpace(surface.split, {degree: 2}).interpolate(conditions);
  const [drawn, exact] = [surface.patches(data), patchesOfSpline(surface.split, spline)];
  expect(freedom).toBe(0);
  for (const {corners} of drawn) {
    const at = [0, 1].map((axis) => 0.2 * corners[0][axis] + 0.3 * corners[1][axis] + 0.5 * corners[2][axis]);
    expect(heightAt(drawn, at)).toBeCloseTo(heightAt(exact, at), 9);
  }
});

test("the numbers at a point move only the triangles round it", () => {
  const patches = new PowellSabin(STRIP).patches(STRIP.points.map((_, k) => (k === 0 ? [1, 2, 3] : [0, 0, 0])));
  expect(patches.filter(({coefficients}) => coefficients.some((c) => Math.abs(c) > 1e-12)).length).toBeLessThanOrEqual(
    6
  );
  expect(heightAt(patches, [0, 0])).toBeCloseTo(1);
  expect(() => new PowellSabin({...STRIP, boundary: 0})).toThrow("no other constraint");
});

test("handles move by round steps, within their bounds", () => {
  expect([0.5, 0.49, 0.1, 0.0003, 70].map(roundStep)).toEqual([0.5, 0.2, 0.1, 0.0002, 50]);
  expect([0.1 + 0.2, -0.01, 9].map((value) => snapped(value, 0.1, [-1, 1]))).toEqual([0.3, 0, 1]);
});

test("a scale is kept for as long as the numbers fit it", () => {
  const net = netScale([-6, 6]);
  expect([netScale([0, 1], net), netScale([0, 9], net).bounds]).toEqual([net, [0, 9]]);
  const slopes = slopeScales([[8, 0, 0]], 10, 2);
  expect(slopeScales([[10, 1, -1]], 10, 2, slopes)).toBe(slopes);
  expect(slopeScales([[8, 0, -50]], 10, 2, slopes).slope.bounds).toEqual([-50, 50]);
});

test.each([
  ["M, {data: [[1 / 2, 0, 0], /* top */ [0, 0, 0]]}", "M, {data: [[1 / 2, 0, 0], /* top */ [0, -1, 0]]}"],
  ["M, {data}", "M, {data: [\n  [0.5, 0, 0], [0, -1, 0]\n]}"],
  ["M", "M, {data: [\n  [0.5, 0, 0], [0, -1, 0]\n]}"]
])("a slope is written into showPowellSabin(%s)", (given, expected) => {
  // prettier-ignore
  const change = {before: [[0.5, 0, 0], [0, 0, 0]], sculpture: {data: [[0.5, 0, 0], [0, -1, 0]]}};
  expect(rewriteSurface(`showPowellSabin(${given})`, 0, change)).toBe(`showPowellSabin(${expected})`);
});

test("a worksheet keeps a teacher's mesh with its boundary condition", () => {
  const mesh = {...STRIP, smoothness: 0, boundary: [[0, 1, 0]]};
  const problem = ownProblem({kind: "determining", seed: 1, graph: writeMesh(mesh), degree: 1, question: "", hint: ""});
  expect(problem.question).toContain("0 on the side 0–1");
  expect(problem.answer.split(", ")).toHaveLength(STRIP.points.length - 2);
});
