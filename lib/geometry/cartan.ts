import {SplineError} from "../support/errors.js";
import {quote} from "../support/words.js";

/** The least and the greatest rank of each type. Any greater rank is past the limit on a graph's edges, or does not exist. */
const RANKS: Record<string, [number, number]> = {
  A: [1, 7],
  B: [2, 6],
  C: [2, 6],
  D: [3, 6],
  E: [6, 6],
  F: [4, 4],
  G: [2, 2]
};

/** The Cartan matrix of a type such as "B3", in Bourbaki's numbering. Entry [i][j] is ⟨αᵢ, αⱼ^∨⟩. */
export function cartanMatrix(type: string): number[][] {
  const [, letter, digits] = /^([A-G])_?(\d+)$/.exec(typeof type === "string" ? type.toUpperCase() : "") ?? [];
  const n = Number(digits);
  if (!letter || n < RANKS[letter][0] || n > RANKS[letter][1])
    throw new SplineError(
      `the type must be one of A1–A7, B2–B6, C2–C6, D3–D6, E6, F4 and G2, not ${quote(type)}; larger Weyl groups are past the limit on edges`
    );
  const matrix = Array.from({length: n}, (_, i) => Array.from({length: n}, (_, j): number => (i === j ? 2 : 0)));
  // In the Dynkin diagram each node but the first is joined to an earlier one, except that E6 joins node 2 to node 4.
  for (let j = 1; j < n; j++) {
    const i = letter === "E" ? [3, 0, 2, 3, 4][j - 1] : letter === "D" && j === n - 1 ? j - 2 : j - 1;
    matrix[i][j] = matrix[j][i] = -1;
  }
  if (letter === "B") matrix[n - 2][n - 1] = -2;
  if (letter === "C") matrix[n - 1][n - 2] = -2;
  if (letter === "F") matrix[1][2] = -2;
  if (letter === "G") matrix[1][0] = -3;
  return matrix;
}
