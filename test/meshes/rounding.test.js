import {describe, expect, test} from "vitest";
import gallery from "../../data/meshes.json";
import {toComplex} from "../../lib/meshes/complex.js";
import {doubtsOf} from "../../lib/meshes/doubts.js";
import {meshGraph, parseGraph, splines} from "../../lib/index.js";
import {withWarnings} from "../../lib/support/warnings.js";
import {crissCross, cubeMesh, delaunayMesh, gridMesh} from "../helpers/meshes.js";

const doubts = (mesh) => doubtsOf(mesh, toComplex(mesh)).map(({message}) => message);
const printed = (mesh, print) => ({...mesh, points: mesh.points.map((point) => point.map(print))});
const turned = ([x, y, ...z]) => [x * Math.cos(1) - y * Math.sin(1), x * Math.sin(1) + y * Math.cos(1), ...z];
const rows = (text) => text.split(",").map((row) => row.trim().split(" ").map(Number));
const meshOf = (points, cells) => ({points: rows(points), cells: rows(cells), smoothness: 1});

const PRINTERS = {
  "%g": (c) => Number(c.toPrecision(6)),
  "%f": (c) => c.toFixed(6),
  "%.17g": (c) => c.toPrecision(17),
  "a double": (c) => c,
  "a float": Math.fround,
  "a float by %.9g": (c) => Math.fround(c).toPrecision(9)
};

describe.each(Object.entries(PRINTERS))("coordinates written as %s", (_, print) => {
  test.each([
    [1, 0],
    [0.01, 0],
    [1000, 0],
    [1, 50]
  ])("a criss-cross of width %d at %d is doubted once", (width, offset) => {
    const mesh = crissCross(10, (i, j) => turned([i / 10, j / 10]).map((c) => offset + width * c));
    expect(doubts(printed(mesh, print))).toEqual([
      expect.stringMatching(/^Point 12\d has its walls on 2 lines only up to rounding.* at \d+ more points/)
    ]);
  });

  test("a Delaunay mesh is not doubted", () => {
    for (const count of [10, 40, 200, 2000]) {
      const mesh = delaunayMesh(count, count, count === 200 ? 4 : 1);
      expect(doubts(printed(mesh, print))).toEqual([]);
    }
  });

  test("a hanging point is named, on whichever side rounding leaves it", () => {
    for (const t of [1 / 3, 1 / 7, 2 / 7, 6 / 7]) {
      const {points, ...rest} = meshOf(`0 0, 3 0, 0 1, 3 1, ${3 * t} ${1 - t}`, "0 1 2, 1 3 4, 4 3 2");
      let told;
      try {
        told = doubts(printed({...rest, points: points.map(turned)}, print))[0];
      } catch (error) {
        told = error.message;
      }
      expect(told).toMatch(/point 4 lies on a side of cell 1 \(0, 1, 2\) only up to rounding/i);
    }
  });

  test("faces round an edge in space are doubted", () => {
    const mesh = cubeMesh(2, (x, y, z) => turned(turned([x / 3, y / 3, z / 3]).reverse()));
    expect(doubts(printed(mesh, print))).toEqual([expect.stringMatching(/in 2 planes only up to rounding/)]);
  });
});

test("the criss-cross in tenths is doubted once, by meshGraph and by parseGraph, and its exact twin is not", () => {
  const mesh = crissCross(10, (i, j) => [i * 0.1, j * 0.1]);
  const [direct, read] = [[], []];
  withWarnings(
    (doubt) => direct.push(doubt),
    () => {
      meshGraph(mesh);
      parseGraph(JSON.stringify(mesh), {onWarning: (doubt) => read.push(doubt)});
      expect(splines(meshGraph(crissCross(10, (i, j) => [i / 10, j / 10]))).dimensions(2)[2]).toBe(143);
    }
  );
  expect(direct).toEqual([expect.stringMatching(/^Point \d+ has its walls on 2 lines/)]);
  expect(read).toEqual([`Line 1: ${direct[0]}`]);
});

test("doubles far from the origin are doubted, though some of them are round", () => {
  const mesh = crissCross(10, (i, j) => [5e6 + i / 3, 5e6 + (1.1 * j) / 3]);
  expect(doubts(mesh)).toEqual([expect.stringMatching(/has its walls on 2 lines/)]);
});

test("one rounded crossing is found among thousands of points", () => {
  const {points, cells} = delaunayMesh(2000, 3);
  const [a, b, c] = cells[2000];
  const other = cells.find((cell) => cell !== cells[2000] && cell.includes(a) && cell.includes(b));
  const d = other.find((k) => k !== a && k !== b);
  const area = (...corners) => {
    const [[ax, ay], [bx, by], [cx, cy]] = corners.map((k) => points[k]);
    return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  };
  const t = area(c, d, a) / (area(c, d, a) - area(c, d, b));
  const crossing = points[a].map((from, axis) => from + t * (points[b][axis] - from));
  const split = rows(`${a} ${c} 2000, ${c} ${b} 2000, ${b} ${d} 2000, ${d} ${a} 2000`);
  const kept = cells.filter((cell) => cell !== cells[2000] && cell !== other);
  const mesh = {points: [...points, crossing], cells: [...kept, ...split], smoothness: 1};
  expect(doubts(printed(mesh, PRINTERS["%f"]))).toEqual([expect.stringMatching(/^Point 2000 has its walls on 2/)]);
});

test("three lines through a point of a triangulation matter only from smoothness 2 on", () => {
  const rounded = (smoothness) => {
    const mesh = gridMesh(3, smoothness, {jitter: 0});
    return {...mesh, points: mesh.points.map(turned)};
  };
  expect(doubts(rounded(1))).toEqual([]);
  expect(doubts(rounded(2))).toEqual([expect.stringMatching(/^Point 5 has its walls on 3 lines/)]);
});

test.each([
  ["0 0, 1 0, 0.3 1, 0.30000000000000004 1, 1 1", "0 1 2, 1 4 3", /^Point 2 is in the same place as point 3 only/],
  ["0 0, 3 0, 0 1, 3 1, 1 0.666667", "0 1 2, 1 3 4, 4 3 2, 1 4 2", /^Point 4 lies on a side of cell 4 /],
  ["0 0, 3 0, 0 1, 1 0.666666", "1 2 0 3", /^Point 3 lies on a side of cell 1 /],
  ["0 0, 3 0, 0 1, 3 1, 1 0.666667", "0 1 4 2, 1 3 4, 4 3 2", /^Point 4 has its walls on 2 lines/],
  ["0 0 0, 1 0 0, 0 1 0, 0 0 1, 0.333334 0.333334 0.333333, 1 1 1", "0 1 2 3, 1 2 4 5", /^Point 4 lies on a side/]
])("%s with the cells %s is doubted", (points, cells, message) => {
  expect(doubts(meshOf(points, cells))[0]).toMatch(message);
});

test("meshes that are meant exactly are not doubted", () => {
  const moved = (centre) => crissCross(1, (i, j) => (i === 0.5 ? centre : [i, j]));
  const strip = meshOf("0 0, 20.5 0, 20.5 0.1, 0 0.1", "0 1 2, 0 2 3");
  const exact = [moved([0.5, 0.51]), moved(["1/2", "500001/1000000"]), moved(["0.500000", "0.501000"]), strip];
  for (const mesh of [...gallery, ...exact]) expect(doubts(mesh)).toEqual([]);
});
