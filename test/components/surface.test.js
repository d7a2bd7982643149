import {randomLcg} from "d3-random";
import {expect, test} from "vitest";
import {SplineError, domain} from "../../lib/index.js";
import {toLabel} from "../../lib/rings/element.js";
import {evaluate, raised} from "../../src/components/models/surface/bernstein.js";
import {Camera, HEIGHT, OPENING, WIDTH, zoomed} from "../../src/components/models/surface/camera.js";
import {cellsInSpace} from "../../src/components/models/surface/cells.js";
import {groundOf} from "../../src/components/models/surface/ground.js";
import {contourHeights, levelsOf} from "../../src/components/models/surface/levels.js";
import {toObj} from "../../src/components/models/surface/obj.js";
import {patchesOfSpline, patchesOfValues} from "../../src/components/models/surface/pieces.js";
import {rangeOf} from "../../src/components/models/surface/sampling.js";
import {thinned} from "../../src/components/models/surface/thinning.js";
import {ticksOf} from "../../src/components/models/surface/ticks.js";
import {heightAt} from "../helpers/patches.js";

const surface = (mesh, pieces, ring = "Q[x,y]") =>
  patchesOfSpline(
    mesh,
    pieces.map((piece) => toLabel(domain(ring), piece))
  );
/** The square from −1 to 1, cut along y = x. Its second triangle runs clockwise. */
// prettier-ignore
const SQUARE = {points: [[-1, -1], [1, -1], [1, 1], [-1, 1]], cells: [[0, 1, 2], [0, 3, 2]], smoothness: 0};
// prettier-ignore
const NOTCHED = {points: [[0, 0], [4, 0], [4, 2], [2, 2], [2, 4], [0, 4], ["7/2", 4]], cells: [[0, 1, 2, 3, 4, 5], [3, 6, 4]], smoothness: 0};
const areaOf = (curves) =>
  curves
    .flatMap((curve) => curve.slice(1).map(([x, y], k) => curve[k][0] * y - curve[k][1] * x))
    .reduce((a, b) => a + b, 0) / 2;

test("patches have the heights of their polynomials, on cells of any shape", () => {
  const random = randomLcg(1);
  for (let degree = 0; degree <= 7; degree++) {
    const terms = [0, 1].map(() =>
      Array.from({length: 6}, () => {
        const i = Math.floor(random() * (degree + 1));
        return [Math.round(20 * random()) - 10, i, Math.floor(random() * (degree + 1 - i))];
      })
    );
    const patches = surface(
      NOTCHED,
      terms.map((own) => own.map(([c, i, j]) => `(${c}/7)*x^${i}*y^${j}`).join("+"))
    );
    for (let trial = 0; trial < 40; trial++) {
      const [x, y] = [4 * random(), 4 * random()];
      const own = x < 2 || y < 2 ? terms[0] : x - 2 < 0.75 * (y - 2) ? terms[1] : undefined;
      if (!own) expect(heightAt(patches, [x, y])).toBeUndefined();
      else
        expect(heightAt(patches, [x, y])).toBeCloseTo(
          own.reduce((sum, [c, i, j]) => sum + (c / 7) * x ** i * y ** j, 0),
          8
        );
    }
  }
});

test("a mesh far from the origin loses nothing, and a cone is drawn where its extra variable is 1", () => {
  const far = {...SQUARE, points: SQUARE.points.map(([x, y]) => [x + 1e9, y])};
  const coefficients = (patches) => patches.map((patch) => patch.coefficients);
  const expected = coefficients(surface(SQUARE, ["x^5 + y", "y"]));
  expect(coefficients(surface(far, ["(x - 10^9)^5 + y", "y"]))).toEqual(expected);
  expect(coefficients(surface(SQUARE, ["x^5 + y*z^4", "y*z^4"], "Q[x,y,z]"))).toEqual(expected);
});

test("one coefficient gives its Bernstein polynomial, in the order of the cell's points, and in any higher degree", () => {
  const patches = patchesOfValues(SQUARE, 3, (...index) => Number(String(index) === "1,0,2,1"));
  // (−1/2, 1/2) has the coordinates 1/4, 1/2 and 1/4 in the second cell.
  expect(heightAt(patches, [-0.5, 0.5])).toBeCloseTo(3 / 16, 14);
  expect(evaluate({degree: 6, coefficients: raised(patches[1], 6)}, [0.25, 0.5, 0.25])).toBeCloseTo(3 / 16, 14);
});

test.each([
  [() => surface(SQUARE, ["x"]), /two cells, and the surface has one piece/],
  [() => surface(SQUARE, ["x^31", "0"]), /up to degree 30, and this has degree 31/],
  [() => surface(SQUARE, ["0", "10^400"]), /cell 2 is too high/],
  [() => surface({points: [[0, 0, 0]], cells: [[0]]}, ["x"]), /in the plane/],
  [() => patchesOfValues(NOTCHED, 2, () => 0), /cell 1 is no triangle/]
])("what cannot be drawn is refused: %#", (attempt, message) => {
  expect(attempt).toThrow(SplineError);
  expect(attempt).toThrow(message);
});

test("the floor has the sides of the cells, and none of the cuts across them", () => {
  const {sides, box, seams} = groundOf(surface(NOTCHED, ["0", "0"]));
  expect([sides.length, String(box), seams.flat().filter(Boolean).length]).toEqual([8, "0,4,0,4", 9]);
});

test("a contour of a dome is one circle, which encloses the right area", () => {
  const [whole, {contours, outlines}] = levelsOf(surface(SQUARE, Array(2).fill("1 - x^2 - y^2")), [-Infinity, 0.51]);
  expect([whole.contours.length, whole.outlines.length, contours.length]).toEqual([0, 1, 1]);
  expect(areaOf(whole.outlines)).toBeCloseTo(4, 9);
  for (const point of contours[0]) expect(Math.hypot(...point)).toBeCloseTo(0.7, 2);
  expect(areaOf(outlines)).toBeCloseTo(0.49 * Math.PI, 2);
});

test("a gap is no contour, but it bounds the region above a level", () => {
  const [{contours, outlines}] = levelsOf(surface(SQUARE, ["1", "0"]), [0.5]);
  expect([contours, areaOf(outlines)]).toEqual([[], 2]);
});

test("contours avoid 0, a level surface gets a scale, and thinning keeps corners", () => {
  expect(contourHeights([-2, 3], 5)).toEqual([-1.5, -0.5, 0.5, 1.5, 2.5]);
  expect(["0", "3", "-2"].map((c) => String(rangeOf(surface(SQUARE, [c, c]))))).toEqual(["-1,1", "0,3", "-2,0"]);
  expect(thinned([0, 1, 2, 3, 4, 5, 6].map((x) => [x, Math.abs(x - 3)])).join(" ")).toBe("0,3 3,0 6,3");
  expect(ticksOf([-2e-9, 2e-9], 100, 40).map(({text}) => text)).toEqual(["−2e−9", "0", "2e−9"]);
});

test("an OBJ has true heights and normals, faces upwards, and is one sheet with a sharp crease", () => {
  const lines = toObj(surface(SQUARE, ["x*y + x - y", "x*y"]))
    .split("\n")
    .map((line) => line.split(" "));
  const rows = (kind) => lines.filter(([first]) => first === kind).map((row) => row.slice(1));
  const [vertices, normals] = ["v", "vn"].map((kind) => rows(kind).map((row) => row.map(Number)));
  const faces = rows("f").map((row) => row.map((entry) => entry.split("//").map((n) => n - 1)));
  const edges = new Set();
  let [worst, area] = [0, 0];
  for (const face of faces) {
    const corners = face.map(([v]) => vertices[v]);
    const lift = Number(corners.reduce((sum, [x, y]) => sum + x - y, 0) > 0);
    area += areaOf([[...corners, corners[0]]]);
    face.forEach(([v, n], k) => {
      const [x, y, z] = vertices[v];
      const normal = [-y - lift, lift - x, 1];
      const misses = normal.map((c, axis) => c / Math.hypot(...normal) - normals[n][axis]);
      worst = Math.max(worst, Math.hypot(z - x * y - lift * (x - y), ...misses));
      edges.add(String([v, face[(k + 1) % 3][0]].sort()));
    });
  }
  expect(worst).toBeLessThan(2e-6);
  expect(area).toBeCloseTo(4, 8);
  expect(vertices.length - edges.size + faces.length).toBe(1);
});

test("the whole scene is in the picture from every side, and heights go straight up it", () => {
  const [box, range] = [
    [
      [-3, 5],
      [10, 12]
    ],
    [-7, 2]
  ];
  const corners = box[0].flatMap((x) =>
    box[1].flatMap((y) => [
      [x, y],
      [x, y, 2]
    ])
  );
  for (let azimuth = 0; azimuth < 360; azimuth += 15) {
    for (const elevation of [4, 30, 80]) {
      const camera = new Camera(box, range, {...OPENING, azimuth, elevation});
      const pixels = corners.map((corner) => camera.project(corner));
      expect(pixels.every(([x, y]) => x > 0 && x < WIDTH && y > 0 && y < HEIGHT)).toBe(true);
      const [low, high] = [0, 1].map((z) => camera.project([1, 11, z]));
      expect([high[0] - low[0], low[1] - high[1]]).toEqual([0, expect.closeTo(camera.pixelsPerHeight, 9)]);
    }
  }
  expect(new Camera(box, range, OPENING, true).pixelsPerHeight).toBe(0);
});

test("zooming keeps the point under the pointer still, and zooming out comes home", () => {
  const at = (viewpoint) =>
    new Camera(
      [
        [0, 1],
        [0, 1]
      ],
      [0, 1],
      viewpoint
    ).project([0.8, 0.3, 0.6]);
  const closer = zoomed(OPENING, 3, at(OPENING));
  expect(at(closer)).toEqual(at(OPENING).map((c) => expect.closeTo(c, 9)));
  expect(at(zoomed(closer, 0.1))).toEqual(at(OPENING));
});

test("the faces of two cubes point outwards, and run round their sides", () => {
  const points = [0, 1, 2].flatMap((x) => [0, 1].flatMap((y) => [0, 1].map((z) => [x, y, z])));
  const cells = cellsInSpace({points, cells: [0, 4].map((first) => [0, 1, 2, 3, 4, 5, 6, 7].map((k) => first + k))});
  const side = 2 / Math.sqrt(6);
  for (const {centre, faces} of cells) {
    expect([faces.length, faces.filter(({isShared}) => isShared).length]).toEqual([6, 1]);
    for (const {corners, normal} of faces) {
      expect(normal.reduce((sum, c, axis) => sum + c * (corners[0][axis] - centre[axis]), 0)).toBeCloseTo(side / 2, 9);
      corners.forEach((corner, k) =>
        expect(Math.hypot(...corner.map((c, axis) => c - corners.at(k - 1)[axis]))).toBeCloseTo(side, 9)
      );
    }
  }
});
