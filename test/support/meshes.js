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
