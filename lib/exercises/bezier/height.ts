/** The exercise of finding a height from the Bézier coefficients on one triangle. */
import {fractionText} from "../../algebra/fractions.js";
import type {Point} from "../../graph/graph.js";
import type {Mesh} from "../../meshes/complex.js";
import type {Random} from "../../support/random.js";
import {listed} from "../../support/words.js";
import {withoutName} from "../answers.js";
import {type Problem, right, wrong} from "../problem.js";
import {ControlNet, checkFreeBoundary, placeOf} from "./net.js";
import {fitting, onlyCells} from "./parts.js";
import {isTypedAs} from "./typed.js";
import {bezierSum, weightTexts} from "./weights.js";

const TRIANGLE = {
  points: [
    [0, 7],
    [-4, 0],
    [4, 0]
  ],
  cells: [[0, 1, 2]],
  smoothness: 0
};
/** The places to ask about, each as three numbers in proportion to its barycentric coordinates. */
// prettier-ignore
const SPOTS = [[2, 1, 1], [1, 2, 1], [1, 1, 2], [1, 1, 1], [0, 1, 3], [3, 0, 1], [1, 3, 0], [3, 1, 1], [1, 2, 2], [1, 3, 3]];

export function giveTheHeight(random: Random): Problem<unknown> {
  return heightProblem(new ControlNet(TRIANGLE, 2), "This triangle", random);
}

export function askTheHeight(mesh: Mesh, degree: number, random: Random): Problem<unknown> {
  checkFreeBoundary(mesh);
  const nets = fitting([...mesh.cells.keys()], (cell) => ({
    cell,
    net: new ControlNet(onlyCells(mesh, [cell]), degree)
  }));
  const {cell, net} = random.pick(nets);
  return heightProblem(
    net,
    `The cell v${cell + 1}, whose corners P, Q and R are the points ${listed(mesh.cells[cell])} of the mesh,`,
    random
  );
}

function heightProblem(net: ControlNet, subject: string, random: Random): Problem<unknown> {
  const {mesh, degree} = net;
  const total = (parts: number[]): number => parts[0] + parts[1] + parts[2];
  // The cross must keep clear of the discs, so some weight has to be far from every multiple of 1/d.
  const isClear = (parts: number[]): boolean =>
    parts.some((part) => Math.abs((((degree * part) / total(parts) + 0.5) % 1) - 0.5) > 0.3);
  const parts = random.pick(SPOTS.filter(isClear));
  const weights = [...parts, total(parts)].map(BigInt);
  const heights = net.places.map(() => random.below(7));
  const {value, working} = bezierSum(weights, degree, (exponents) => heights[net.pointOf(0, exponents)]);
  const corners = mesh.cells[0].map((point, k) => ({at: placeOf(mesh, point), name: "PQR"[k]}));
  const spot = [0, 1].map((axis) => total(corners.map(({at}, k) => at[axis] * parts[k])) / total(parts));
  const [u, v, w] = weightTexts(weights);
  const facts = `${subject} shows the Bézier coefficients of a polynomial of degree ${degree}. The cross has the weights ${u}, ${v} and ${w} on P, Q and R.`;
  return {
    question: `${facts} What is the height of the surface there?`,
    particulars: facts,
    net: {...net.picture((k) => ({label: String(heights[k]), role: "given"})), corners, spot: spot as unknown as Point},
    format: "a number or a fraction",
    hint: `Expand (u + v + w)^${degree}. Each term is the share of one coefficient, and the nearer that is to P, the higher is the power of u.`,
    answer: fractionText(value),
    solution: [
      `Put u = ${u}, v = ${v} and w = ${w}. The terms of (u + v + w)^${degree} are the shares of the coefficients, beginning at P and going row by row towards the side QR.`,
      `So the height is ${working} = ${fractionText(value)}.`
    ],
    check: (answer) =>
      isTypedAs(withoutName(answer), value)
        ? right("")
        : wrong("Multiply each coefficient by its share, and add. Do your shares add up to 1?")
  };
}
