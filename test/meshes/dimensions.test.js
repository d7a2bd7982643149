import {expect, test} from "vitest";
import {graph, meshGraph, schumakerBound, splines} from "../../lib/index.js";
import {workingPrime} from "../../lib/algebra/exact.js";
import {withWarnings} from "../../lib/support/warnings.js";
import {denseDimension} from "../helpers/dense.js";
import {gridMesh, morganScott} from "../helpers/meshes.js";

/** Some of these meshes are in several pieces on purpose. */
const dualOf = (mesh) =>
  withWarnings(
    () => {},
    () => meshGraph(mesh)
  );
const dimensions = (mesh, degree) => splines(dualOf(mesh)).dimensions(degree);
const SQUARE = [
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2]
];

/** Five copies of a mesh in a row, so that there are enough cycles for a kernel to be lifted. */
function copies({points, cells, smoothness}) {
  const shifts = [0, 1, 2, 3, 4];
  return {
    points: shifts.flatMap((k) => points.map(([x, y]) => [`${x} + ${100 * k}`, y])),
    cells: shifts.flatMap((k) => cells.map((cell) => cell.map((point) => point + k * points.length))),
    smoothness
  };
}

test("a mesh that is special modulo the working primes is not special over Q", () => {
  const product = [0, 1, 2].reduce((sofar, k) => sofar * BigInt(workingPrime(k)), 33_554_393n);
  const nearly = morganScott(`${product}/${product + 1n}`);
  expect(dimensions(morganScott(0), 2)[2]).toBe(7);
  expect(dimensions(nearly, 2)[2]).toBe(6);
  expect(splines(meshGraph(nearly)).basis(2)).toHaveLength(6);
  expect(dimensions(copies(morganScott(0)), 2)[2]).toBe(35);
  expect(dimensions(copies(nearly), 2)[2]).toBe(30);
});

test.each([
  [0, 0],
  [1, 0],
  [1, 4],
  [2, 0],
  [2, 1]
])("a grid at smoothness %i, moved by up to %i, agrees with dense linear algebra", (smoothness, jitter) => {
  const G = meshGraph(gridMesh(2, smoothness, {jitter}));
  expect(splines(G).dimensions(4)).toEqual([0, 1, 2, 3, 4].map((d) => denseDimension(G, d)));
});

test.each([0, 1, 4])(
  "on a larger grid moved by up to %i, lifted kernels agree with a large prime's Gröbner basis",
  (jitter) => {
    const G = meshGraph(gridMesh(5, 1, {jitter}));
    const edges = G.edges.map(([u, v, label]) => [u, v, String(label)]);
    const modular = splines(graph({ring: "GF(2305843009213693951)[x,y]", edges}));
    expect(splines(G).dimensions(5)).toEqual(modular.dimensions(5));
    expect(splines(G).hilbertSeries().numerator).toEqual(modular.hilbertSeries().numerator);
  }
);

test("Schumaker's bound is the dimension from degree 3r + 1 on", () => {
  for (const mesh of [gridMesh(4, 1), gridMesh(4, 2, {jitter: 0}), morganScott(0)]) {
    const degree = 3 * mesh.smoothness + 1;
    expect(schumakerBound(mesh, degree)).toBe(dimensions(mesh, degree)[degree]);
  }
  expect(schumakerBound(morganScott(0), 2)).toBe(6);
});

test("coordinates are exact, and a cell's points come in any order", () => {
  const G = meshGraph({
    points: [
      [0, 0],
      [0.1, "1/3"],
      [1, 0],
      [-1, 0],
      [1, 1]
    ],
    cells: [
      [4, 0, 2, 1],
      [3, 1, 0]
    ],
    smoothness: 0
  });
  expect(String(G.edges[0][2])).toBe("10*x - 3*y");
});

test("cells that meet in a point are not tied", () => {
  const G = dualOf({
    points: [...SQUARE, [1, 1]],
    cells: [
      [0, 1, 4],
      [2, 3, 4]
    ],
    smoothness: 1
  });
  expect([G.vertices, G.edges]).toEqual([[1, 2], []]);
});

test.each([
  [{points: [...SQUARE, [1, 1]], cells: [[0, 4, 2]]}, /cell 1 \(0, 4, 2\) is flat/],
  [
    {
      points: SQUARE,
      cells: [
        [0, 1, 2],
        [0, 1, 3]
      ]
    },
    /cell 1 .* and cell 2 .* overlap/
  ],
  [
    {
      points: [...SQUARE, [0, 0]],
      cells: [
        [0, 1, 2],
        [4, 2, 3]
      ]
    },
    /points 0 and 4 are in the same place/
  ],
  [{points: SQUARE, cells: [[0, 1, 4]]}, /cell 1: there is no point 4/],
  [
    {
      points: [
        [0, 0],
        [1, "a"],
        [0, 1]
      ],
      cells: [[0, 1, 2]]
    },
    /point 1: .* is no coordinate/
  ],
  [
    {
      points: [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
        [1, 1, 0]
      ],
      cells: [[0, 1, 2, 3]]
    },
    /in one plane/
  ]
])("bad mesh %# is refused by name", (mesh, message) => {
  expect(() => meshGraph({...mesh, smoothness: 1})).toThrow(message);
});
