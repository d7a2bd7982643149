/** The exercise of completing the Bézier coefficients across a wall, so that two pieces meet smoothly. */
import {fractionText} from "../../algebra/fractions.js";
import {type Mesh, toComplex} from "../../meshes/complex.js";
import {constraintsOf} from "../../meshes/constraints.js";
import {type Exponents, exponentsOf} from "../../meshes/spaces/triangle.js";
import {SplineError} from "../../support/errors.js";
import type {Random} from "../../support/random.js";
import {asFactor, listed} from "../../support/words.js";
import {type Problem, type Verdict, right, wrong} from "../problem.js";
import {ControlNet, checkFreeBoundary, type NetPoint, placeOf} from "./net.js";
import {fitting, onlyCells} from "./parts.js";
import {isTypedAs, readBlanks} from "./typed.js";
import {bezierSum, weightTexts, weightsOf} from "./weights.js";

/** Two triangles PQR and SQR, which are cells 0 and 1 of the net, and the smoothness that is wanted across QR. */
interface Pair {
  net: ControlNet;
  corners: [P: number, Q: number, R: number, S: number];
  smoothness: number;
}

const LETTERS = [..."abcdefghijkl"];
const MOST_DENOMINATOR = 1000n;
/** Places for S, given P = (−4, 0), Q = (0, 2) and R = (0, −2). */
// prettier-ignore
const FAR_CORNERS = [[4, 0], [4, 2], [4, -2], [4, 4], [2, 1], [2, -1], [6, 1]];

export function joinTwoTriangles(random: Random): Problem<unknown> {
  // prettier-ignore
  const mesh = {points: [[-4, 0], [0, 2], [0, -2], random.pick(FAR_CORNERS)], cells: [[0, 1, 2], [3, 1, 2]], smoothness: 1};
  return joinProblem(pairOf(mesh, [0, 1], 1, 2 + random.below(2)), "", random);
}

/** Asks about one wall, with the smoothness that the mesh gives it. The degree is one more than that, unless it is given. */
export function askToJoin(mesh: Mesh, degree: number | undefined, random: Random): Problem<unknown> {
  checkFreeBoundary(mesh);
  const complex = toComplex(mesh);
  const orders = constraintsOf(mesh, complex).walls;
  const smooth = [...orders.keys()].filter((wall) => orders[wall] >= 1);
  if (smooth.length === 0) throw new SplineError("it needs a wall whose smoothness is at least 1");
  const {cells, pair} = random.pick(
    fitting(smooth, (wall) => {
      const {cells} = complex.walls[wall];
      return {cells, pair: pairOf(mesh, cells, orders[wall], degree ?? orders[wall] + 1)};
    })
  );
  return joinProblem(pair, `These are the cells v${cells[0] + 1} and v${cells[1] + 1}, by themselves. `, random);
}

function pairOf(whole: Mesh, cells: readonly number[], smoothness: number, degree: number): Pair {
  const mesh = onlyCells(whole, cells);
  const [near, far] = mesh.cells;
  const [Q, R] = near.filter((point) => far.includes(point));
  const [P, S] = [near, far].map((cell) => cell.find((point) => point !== Q && point !== R)!);
  const pair: Pair = {net: new ControlNet(mesh, degree), corners: [P, Q, R, S], smoothness};
  if (weightsOfS(pair)[3] > MOST_DENOMINATOR)
    throw new SplineError(`its weights have denominators above ${MOST_DENOMINATOR}, too long to work by hand`);
  if (blanksOf(pair).length > LETTERS.length)
    throw new SplineError(`in degree ${degree} more than ${LETTERS.length} coefficients would have to be found`);
  return pair;
}

function weightsOfS({net: {mesh}, corners}: Pair): readonly bigint[] {
  const [P, Q, R, S] = corners.map((point) => mesh.points[point]);
  return weightsOf(S, [P, Q, R]);
}

/** The exponents on S, Q and R of the coefficients that the smoothness fixes, row by row away from the wall. */
function blanksOf({net, smoothness}: Pair): Exponents[] {
  return exponentsOf(net.degree)
    .filter(([row]) => row >= 1 && row <= smoothness)
    .sort((a, b) => a[0] - b[0]);
}

function joinProblem(pair: Pair, opening: string, random: Random): Problem<unknown> {
  const {net, corners, smoothness} = pair;
  const [P, Q, R, S] = corners;
  const weights = weightsOfS(pair);
  const heights = new Map(exponentsOf(net.degree).map((each) => [net.pointOf(0, each, [P, Q, R]), random.below(6)]));
  const blanks = blanksOf(pair).map(([row, j, k], place) => ({
    name: LETTERS[place],
    row,
    point: net.pointOf(1, [row, j, k], [S, Q, R]),
    ...bezierSum(weights, row, ([a, b, c]) => heights.get(net.pointOf(0, [a, j + b, k + c], [P, Q, R]))!)
  }));
  const names = blanks.map(({name}) => name);
  const describe = (point: number): Omit<NetPoint, "at"> => {
    const blank = blanks.find((each) => each.point === point);
    if (blank) return {label: blank.name, role: "blank"};
    return heights.has(point) ? {label: String(heights.get(point)), role: "given"} : {label: "", role: "idle"};
  };
  const check = (answer: string): Verdict => {
    const typed = readBlanks(names, answer);
    const missing = names.filter((_, k) => typed[k] === "");
    if (missing.length > 0) throw new SplineError(`give ${listed(missing)} too`);
    const [fault] = blanks.filter(({value}, k) => !isTypedAs(typed[k], value));
    if (!fault) return right(`The pieces meet with smoothness ${smoothness}.`);
    return wrong(
      fault.row === 1
        ? `The quadrilateral with the corner ${fault.name} is not flat, so there is a crease.`
        : `The first row is right, but with that ${fault.name} a derivative of order ${fault.row} jumps at the wall.`
    );
  };
  const places = corners.map((point, k) => `${"PQRS"[k]} = (${net.mesh.points[point].join(", ")})`);
  const facts = `${opening}The corners are ${listed(places)}, and the numbers are Bézier coefficients of degree ${net.degree}.`;
  const [u, v, w] = weightTexts(weights).map(asFactor);
  const further = "Row n from the wall takes the terms of (u + v + w)^n as its shares, in place of u, v and w.";
  return {
    question: `${facts} Find ${listed(names)}, so that the two pieces meet with smoothness ${smoothness}.`,
    particulars: `${facts} The smoothness is ${smoothness}.`,
    net: {...net.picture(describe), corners: corners.map((at, k) => ({at: placeOf(net.mesh, at), name: "PQRS"[k]}))},
    slots: names,
    format: names.length === 1 ? "a number or a fraction" : "numbers or fractions, in order",
    hint: `Write S as uP + vQ + wR, with u + v + w = 1. Each quadrilateral across the wall is a small copy of PQSR, so its heights must mix in the same way.${smoothness > 1 ? ` ${further}` : ""}`,
    answer: blanks.map(({name, value}) => `${name} = ${fractionText(value)}`).join(", "),
    solution: [
      `We have S = ${u}·P + ${v}·Q + ${w}·R, and these weights u, v and w add up to 1.`,
      `Each blank next to the wall mixes the other three corners of its quadrilateral with the same weights.${smoothness > 1 ? ` ${further}` : ""}`,
      ...blanks.map(({name, working, value}) => `So ${name} = ${working} = ${fractionText(value)}.`)
    ],
    check
  };
}
