import {randomLcg} from "d3-random";

/** A square grid cut by diagonals, whose points are at multiples of 20, each moved by up to `jitter`. */
export function gridMesh(side, smoothness, {jitter = 4, seed = 1} = {}) {
  const random = randomLcg(seed);
  const moved = (k) => 20 * k + Math.floor(random() * (2 * jitter + 1)) - jitter;
  const range = (length) => Array.from({length}, (_, k) => k);
  const at = (i, j) => i * (side + 1) + j;
  return {
    points: range(side + 1).flatMap((i) => range(side + 1).map((j) => [moved(i), moved(j)])),
    cells: range(side).flatMap((i) =>
      range(side).flatMap((j) => [
        [at(i, j), at(i + 1, j), at(i + 1, j + 1)],
        [at(i, j), at(i, j + 1), at(i + 1, j + 1)]
      ])
    ),
    smoothness
  };
}

/** Morgan and Scott's triangulation, which is special just when `x` is 0. */
export function morganScott(x) {
  return {
    points: [
      [-1, -1],
      [1, -1],
      [0, 1],
      [10, 10],
      [-10, 10],
      [x, -10]
    ],
    cells: [
      [0, 1, 2],
      [2, 3, 4],
      [5, 0, 4],
      [1, 5, 3],
      [2, 1, 3],
      [0, 2, 4],
      [5, 1, 0]
    ],
    smoothness: 1
  };
}

/** Squares, each cut by both diagonals. `place` takes a point of the grid, in whole numbers and halves, to its coordinates. */
export function crissCross(side, place, smoothness = 1) {
  const range = (length) => Array.from({length}, (_, k) => k);
  const at = (i, j) => i * (side + 1) + j;
  const points = range(side + 1).flatMap((i) => range(side + 1).map((j) => place(i, j)));
  const cells = range(side).flatMap((i) =>
    range(side).flatMap((j) => {
      const centre = points.push(place(i + 0.5, j + 0.5)) - 1;
      const corners = [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)];
      return corners.map((corner, k) => [corner, corners[(k + 1) % 4], centre]);
    })
  );
  return {points, cells, smoothness};
}

/** A grid of cubes, each cut into six tetrahedra round its diagonal. */
export function cubeMesh(side, place, smoothness = 1) {
  const n = side + 1;
  const grid = Array.from({length: n ** 3}, (_, k) => [k % n, Math.floor(k / n) % n, Math.floor(k / n ** 2)]);
  const steps = [1, n, n * n];
  const paths = steps.flatMap((a) => steps.filter((b) => b !== a).map((b) => [0, a, a + b, 1 + n + n * n]));
  const cells = grid.flatMap((point, k) => (point.includes(side) ? [] : paths.map((path) => path.map((d) => k + d))));
  return {points: grid.map((point) => place(...point)), cells, smoothness};
}

/** The Delaunay triangulation of random points in the unit square, by Bowyer and Watson's insertion. */
export function delaunayMesh(count, seed, smoothness = 1) {
  const random = randomLcg(Math.imul(seed, 0x9e3779b1) >>> 0);
  const fine = () => random() + random() / 2 ** 32;
  const points = Array.from({length: count}, () => [fine(), fine()]).sort((a, b) => a[0] - b[0]);
  const all = [...points, [-50, -50], [50, -50], [0, 70]];
  const withCircle = (cell) => {
    const [[ax, ay], ...others] = cell.map((k) => all[k]);
    const [[bx, by], [cx, cy]] = others.map(([x, y]) => [x - ax, y - ay]);
    const [b, c, d] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
    const [x, y] = [(cy * b - by * c) / d, (bx * c - cx * b) / d];
    return {cell, x: ax + x, y: ay + y, radius: Math.hypot(x, y)};
  };
  const done = [];
  let open = [withCircle([count, count + 1, count + 2])];
  points.forEach(([px, py], k) => {
    const [kept, sides] = [[], []];
    for (const each of open) {
      const {cell, x, y, radius} = each;
      if (px - x > radius) done.push(each);
      else if ((px - x) ** 2 + (py - y) ** 2 >= radius ** 2) kept.push(each);
      else sides.push(...cell.map((a, i) => [a, cell[(i + 1) % 3]]));
    }
    const rim = sides.filter(([a, b]) => !sides.some(([c, d]) => a === d && b === c));
    open = [...kept, ...rim.map((side) => withCircle([...side, k]))];
  });
  const cells = [...done, ...open].map(({cell}) => cell).filter((cell) => cell.every((k) => k < count));
  return {points, cells, smoothness};
}
