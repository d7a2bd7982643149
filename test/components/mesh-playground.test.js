import {expect, test} from "vitest";
import {writeMesh} from "../../lib/formats/mesh/write.js";
import {splineSpace, splitMesh} from "../../lib/index.js";
import {BezierSpace} from "../../lib/meshes/spaces/bezier-space.js";
import {withWarnings} from "../../lib/support/warnings.js";
import {addPoint, splitSide} from "../../src/components/models/mesh/edits.js";
import {ELEMENTS} from "../../src/components/models/mesh/elements.js";
import {gridMesh} from "../../src/components/models/mesh/grids.js";
import {refitted} from "../../src/components/models/mesh/refit.js";
import {sheetOfMesh} from "../../src/components/models/mesh/sheet.js";
import {patchesOfSpline} from "../../src/components/models/surface/pieces.js";
import {sheetNotebook} from "../../src/components/notebook/own/sheet-notebook.js";
import {isLinkState} from "../../src/components/storage/graph-link.js";
import {tasks} from "../../src/components/worker/tasks.js";
import {dice} from "../helpers/random-meshes.js";
import {heightAt} from "../helpers/patches.js";

/** The unit square, cut along y = x, whose continuous splines are 0 on its boundary. */
const drum = {...gridMesh(1, 1, 1), smoothness: 0, boundary: 0};
const source = {text: writeMesh(drum)};

test("the gallery's elements have the textbook dimensions", () => {
  const dimensions = Object.values(ELEMENTS).map((make) => splineSpace(make().mesh, {degree: make().degree}).dimension);
  // 6V + E on 6 points and 9 edges, 3V on 9 points, and one of each box spline.
  expect(dimensions).toEqual([45, 27, 1, 1]);
});

test("a surface stays where it is when its mesh is refined", () => {
  const {below, random} = dice(3);
  const mesh = gridMesh(2, 1, 1);
  const space = new BezierSpace(mesh, 3);
  const {chosen} = space.choose();
  const before = patchesOfSpline(
    mesh,
    space.spline(
      chosen,
      chosen.map(() => below(9) - 4)
    )
  );
  const finer = [
    splitMesh(mesh, "clough-tocher"),
    splitMesh(mesh, "powell-sabin"),
    splitSide(mesh, [1, 4]),
    addPoint(mesh, [0.75, 0.25])
  ];
  for (const refined of finer) {
    const heights = new Map(refitted(before, refined, 3).map((entry) => [String(entry.slice(0, 4)), entry[4]]));
    const fine = new BezierSpace(refined, 3);
    const set = fine.choose().chosen;
    const values = set.map((point) => heights.get(String(fine.points[point].coefficients[0])) ?? 0);
    const after = patchesOfSpline(refined, fine.spline(set, values));
    for (let k = 0; k < 20; k++) {
      const place = [2 * random(), random()];
      expect(heightAt(after, place)).toBeCloseTo(heightAt(before, place), 5);
    }
  }
  const warnings = [];
  const onSquares = withWarnings(
    (warning) => warnings.push(warning),
    () => refitted(before, gridMesh(2, 1, 0), 3)
  );
  expect([onSquares, warnings]).toEqual([undefined, [expect.stringContaining("could not be carried")]]);
});

test("a boundary counts in the dimensions and the basis, and what would ignore it is refused", () => {
  // The coefficients off the boundary make a (d − 1) × (d − 1) square.
  expect(tasks.dimensions(source, 4).dimensions).toEqual([0, 0, 1, 4, 9]);
  expect(tasks.basisCount(source, 3)).toBe(4);
  expect(tasks.export(source, "basis", 2)).toContain("\\[");
  expect(tasks.summary(source)).toMatchObject({
    vertices: 2,
    freeRank: undefined,
    description: expect.stringMatching(/1 wall.*boundary/)
  });
  expect(JSON.parse(tasks.export(source, "mesh-json", 2)).boundary).toBe(0);
  for (const task of ["facts", "series", "hermiteCount"])
    expect(() => tasks[task](source)).toThrow(/boundary condition/);
  for (const kind of ["text", "generators", "macaulay2"])
    expect(() => tasks.export(source, kind, 2)).toThrow(/boundary condition/);
});

test("typed values are tested on the boundary too, and come back to be drawn", () => {
  expect(tasks.labelling(source, "y*(1-x), x*(1-y)", true)).toMatchObject({
    failing: [],
    pieces: [expect.any(String), expect.any(String)]
  });
  const {reasons, pieces} = tasks.labelling(source, "y, x", false);
  expect(reasons.toSorted()).toEqual([
    expect.stringMatching(/side 1–3 .*height 0.* v1 /),
    expect.stringMatching(/side 2–3 .* v2 /)
  ]);
  expect(pieces).toEqual(["y", "x"]);
  expect(tasks.labelling(source, "x^13, 0", false).undrawn).toMatch(/degree over 12/);
});

test("a link has version 3 only if its mesh has constraints, however the mesh came", async () => {
  const versions = async (mesh) => {
    const {sheet} = await tasks.read({input: JSON.stringify(mesh), verbatim: true});
    return [sheet.linkVersion, sheetOfMesh(mesh).linkVersion];
  };
  expect(await versions(gridMesh(1, 1, 1))).toEqual([2, 2]);
  expect(await versions(drum)).toEqual([3, 3]);
});

test("heights of the wrong shape make a link damaged", () => {
  const isRead = (heights) => isLinkState({text: "", heights});
  expect([[], [[0, 1, 1, 0, -2.5]]].map(isRead)).toEqual([true, true]);
  expect([null, 3, [[0, 1, 1, 0]], [[0, -1, 1, 0, 1]], [[0, 1, 1, 0, "1"]]].some(isRead)).toBe(false);
});

test("a notebook gets the mesh's constraints and its surface", () => {
  const mesh = {...drum, wallSmoothness: [[0, 3, 1]], pointSmoothness: [[0, 2]]};
  const view = {degree: 4, heights: [[0, 2, 1, 1, 0.5]]};
  const [{source: code}] = sheetNotebook(sheetOfMesh(mesh), view).cells;
  const calls = [];
  new Function("showSurface", code)((...given) => calls.push(given));
  expect(calls).toEqual([[mesh, view]]);
});
