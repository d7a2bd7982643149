import fc from "fast-check";
import {expect, test} from "vitest";
import gallery from "../../data/meshes.json";
import {writeMesh} from "../../lib/formats/mesh/write.js";
import {roundTrip} from "../../lib/graph/mesh/geometry.js";
import {SplineError, meshGraph, parseGraph, splines} from "../../lib/index.js";
import {areConcurrent} from "../../src/components/models/mesh/concurrence.js";
import {addPoint, deletePoint, flipSide, movePoint, splitSide} from "../../src/components/models/mesh/edits.js";
import {heightsOf, reliefOf} from "../../src/components/models/mesh/relief.js";
import {shapeOf} from "../../src/components/models/mesh/shape.js";
import {gridMesh} from "../support/meshes.js";

const named = (name) => {
  const {points, cells, smoothness} = gallery.find(({title}) => title === name);
  return {points, cells, smoothness};
};

function areaOf(mesh) {
  const {points, outlines} = shapeOf(mesh);
  const sides = outlines.flatMap((outline) => roundTrip(outline.map((k) => points[k])));
  return sides.reduce((sum, [[a, b], [c, d]]) => sum + (a * d - b * c) / 2, 0);
}

test("adding, splitting, flipping and deleting inside a mesh keep it valid, and keep its area", () => {
  const edit = fc.tuple(
    fc.constantFrom("add", "split", "flip", "delete"),
    fc.nat(1000),
    fc.integer({min: 1, max: 7}),
    fc.integer({min: 1, max: 7})
  );
  const check = (edits) => {
    let mesh = gridMesh(2, 1, {jitter: 0});
    for (const [kind, choice, x, y] of edits) {
      const {sides, points} = shapeOf(mesh);
      const {ends} = sides[choice % sides.length];
      const isCorner = points[ends[0]].every((c) => c % 40 === 0);
      try {
        if (kind === "add") mesh = addPoint(mesh, [5 * x, 5 * y]);
        else if (kind === "split") mesh = splitSide(mesh, ends);
        else if (kind === "flip") mesh = flipSide(mesh, ends);
        else if (!isCorner) mesh = deletePoint(mesh, ends[0]);
      } catch (error) {
        expect(error).toBeInstanceOf(SplineError);
        expect(error.message).toMatch(/is there already|can be flipped|no convex shape/);
      }
      expect(meshGraph(mesh).vertices).toHaveLength(mesh.cells.length);
      expect(areaOf(mesh)).toBeCloseTo(1600, 6);
    }
  };
  fc.assert(fc.property(fc.array(edit, {minLength: 6, maxLength: 14}), check), {seed: 1706, numRuns: 80});
});

test("a point outside is joined to the sides that face it, and deleting it undoes that", () => {
  const mesh = named("Two triangles");
  const grown = addPoint(mesh, ["4/3", 2]);
  expect([grown.cells.length, grown.points.at(-1)]).toEqual([4, ["4/3", 2]]);
  expect(deletePoint(grown, 4)).toEqual(mesh);
});

test("Morgan–Scott has a seventh quadratic just where its three lines meet", () => {
  const mesh = named("Morgan–Scott");
  const special = [];
  for (let x = 2; x <= 5; x++) {
    for (let y = 0; y <= 3; y++) {
      for (const bottom of [
        [0, -4],
        [0, -5],
        [1, -4]
      ]) {
        const moved = movePoint(movePoint(mesh, 4, [x, y]), 3, bottom);
        const meet = areConcurrent(moved, [
          [0, 3],
          [1, 4],
          [2, 5]
        ]);
        expect(splines(meshGraph(moved)).dimensions(2)[2]).toBe(meet ? 7 : 6);
        if (meet) special.push(moved);
      }
    }
  }
  expect(special.length).toBeGreaterThan(1);
});

test("a sampled surface has one height at each place, whichever cell it is read from", () => {
  const relief = reliefOf(named("Powell–Sabin, 6 triangles"), 2);
  const heights = heightsOf(
    relief,
    relief.splines.map((_, k) => Math.sin(k + 1))
  );
  const seen = new Map();
  relief.nodes.forEach((node, k) => {
    const key = String(node.map((c) => Math.round(1e6 * c) + 0));
    expect(heights[k]).toBeCloseTo(seen.get(key) ?? heights[k], 5);
    seen.set(key, heights[k]);
  });
  expect([relief.splines.length, seen.size < relief.nodes.length]).toEqual([9, true]);
});

test.each(gallery)("$title is written and read back in every format", ({points, cells, smoothness}) => {
  const mesh = {points, cells, smoothness};
  const edges = (G) => G.edges.map(String);
  for (const format of ["json", "macaulay2", "off", "obj"])
    expect(edges(parseGraph(writeMesh(mesh, format), {smoothness, onWarning() {}}))).toEqual(edges(meshGraph(mesh)));
});

test("OFF refuses a coordinate that no decimal holds", () => {
  expect(() => writeMesh(movePoint(named("Two triangles"), 0, ["1/3", 0]), "off")).toThrow(/point 0 is \(1\/3, 0\)/);
});
