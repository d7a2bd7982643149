/** The exercise of choosing a minimal determining set among the control points of a mesh. */
import type {Mesh} from "../../meshes/complex.js";
import {hasConstraints} from "../../meshes/constraints.js";
import {exponentsOf} from "../../meshes/spaces/triangle.js";
import {SplineError} from "../../support/errors.js";
import type {Random} from "../../support/random.js";
import {counted, listed} from "../../support/words.js";
import {type Problem, type Verdict, right, wrong} from "../problem.js";
import {ControlNet} from "./net.js";
import {fitting} from "./parts.js";
import {choiceEntries, readChoice} from "./typed.js";

/** Triangles round the origin, each set given by the origin's neighbours in order. An open one does not go all the way round. */
// prettier-ignore
const FANS = [
  {degree: 2, ends: [[4, 0], [2, 4], [-2, 4], [-4, 0]], isOpen: true},
  {degree: 2, ends: [[4, 4], [-4, 4], [-4, -4], [4, -4]]},
  {degree: 2, ends: [[4, 2], [-4, 4], [-4, -4], [4, -4]]},
  {degree: 2, ends: [[4, 0], [1, 4], [-3, 3], [-3, -3], [1, -4]]},
  {degree: 2, ends: [[4, 0], [2, 4], [-2, 4], [-4, 0], [-2, -4], [2, -4]]},
  {degree: 3, ends: [[0, 4], [-4, -2], [4, -2]]},
  {degree: 3, ends: [[4, -1], [0, 4], [-4, -1]], isOpen: true}
];

export function chooseADeterminingSet(random: Random): Problem<unknown> {
  const {degree, ends, isOpen} = random.pick(FANS);
  const cells = ends.map((_, k) => [0, k + 1, ((k + 1) % ends.length) + 1]).slice(0, isOpen ? -1 : undefined);
  return determiningProblem(new ControlNet({points: [[0, 0], ...ends], cells, smoothness: 1}, degree));
}

/** Unless the degree is given, it is one or two more than the smoothness. */
export function askForADeterminingSet(mesh: Mesh, degree: number | undefined, random: Random): Problem<unknown> {
  const least = Math.max(1, mesh.smoothness + 1);
  const nets = fitting(degree === undefined ? [least, least + 1] : [degree], (each) => {
    const net = new ControlNet(mesh, each);
    if (net.dimension === 0)
      throw new SplineError(`in degree ${each} its only spline is 0, so there is nothing to choose`);
    return net;
  });
  return determiningProblem(random.pick(nets));
}

function determiningProblem(net: ControlNet): Problem<unknown> {
  const {mesh, degree, dimension} = net;
  const {chosen, lines} = cellByCell(net);
  const space = `C^${mesh.smoothness} splines of degree at most ${degree}`;
  const exceptions = hasConstraints(mesh) ? ` ${constraintsText(mesh)}` : "";
  return {
    question: `Choose a minimal determining set for the ${space} on this mesh.${exceptions}`,
    particulars: `Take the ${space}.${exceptions}`,
    net: net.picture((k) => ({label: String(k + 1), role: "choice"})),
    format: "the numbers of the control points",
    hint: "Begin with one triangle, and then cross one wall at a time. Across a smooth wall, three corners of a quadrilateral fix the fourth.",
    answer: numbers(chosen).join(", "),
    solution: [
      ...lines,
      `Nothing is left free, so the dimension is ${dimension}. Other sets of that size may work too.`
    ],
    check: (answer) => judge(net, answer)
  };
}

function judge(net: ControlNet, answer: string): Verdict {
  const given = choiceEntries(answer).map((entry) => readChoice(entry, net.places.length));
  const twice = given.find((point, k) => given.indexOf(point) < k);
  if (twice !== undefined) throw new SplineError(`${twice + 1} is given twice`);
  const {chosen, fixed} = net.choose(given);
  const spare = given.find((point) => !chosen.includes(point));
  if (spare !== undefined) {
    const causes = causesOf(net, spare, chosen);
    return wrong(
      causes.length === 0
        ? `Control point ${spare + 1} is 0 in every spline, so it cannot be chosen.`
        : `Control point ${spare + 1} already follows from ${listed(numbers(causes))}, so they cannot all be chosen freely.`
    );
  }
  const free = [...net.places.keys()].find((point) => !fixed.has(point));
  return free === undefined
    ? right(`With ${counted(net.dimension, "control point")} everything is fixed, and none can be spared.`)
    : wrong(`None of yours is wasted, but control point ${free + 1} can still move while they stay at 0.`);
}

/** Those of the independent points `chosen` that are needed to fix a point. */
function causesOf(net: ControlNet, point: number, chosen: readonly number[]): number[] {
  return chosen.filter((cause) => !net.choose(chosen.filter((other) => other !== cause)).fixed.has(point));
}

/** Goes through the cells in order, and chooses what is still free in each. */
function cellByCell(net: ControlNet): {chosen: number[]; lines: string[]} {
  let {chosen, fixed} = net.choose([]);
  const lines = fixed.size > 0 ? [`The conditions force 0 at ${listed(numbers(fixed))}.`] : [];
  for (const cell of net.mesh.cells.keys()) {
    const points = exponentsOf(net.degree).map((exponents) => net.pointOf(cell, exponents));
    const next = net.choose([...chosen, ...points.filter((point) => !fixed.has(point))]);
    const added = next.chosen.filter((point) => !chosen.includes(point));
    if (added.length === 0) continue;
    const follow = [...next.fixed].filter((point) => !fixed.has(point) && !added.includes(point));
    const result = follow.length > 0 ? ` That fixes ${listed(numbers(follow))} as well.` : "";
    lines.push(`In ${chosen.length === 0 ? "one" : "another"} triangle, choose ${listed(numbers(added))}.${result}`);
    ({chosen, fixed} = next);
  }
  return {chosen, lines};
}

/** A mesh's constraints in words. The numbers in it are those of the mesh's points, and not of its control points. */
function constraintsText({wallSmoothness = [], pointSmoothness = [], boundary = []}: Mesh): string {
  const vanishing = (order: number): string =>
    order < 0 ? "free" : order === 0 ? "0" : `0, with its derivatives up to order ${order},`;
  const clauses = [
    ...wallSmoothness.map(([p, q, r]) => `${r < 0 ? "free" : `C^${r}`} across the wall ${p}–${q}`),
    ...pointSmoothness.filter(([, s]) => s >= 0).map(([p, s]) => `C^${s} at point ${p}`),
    ...(typeof boundary === "number"
      ? [`${vanishing(boundary)} on the boundary`]
      : boundary.map(([p, q, r]) => `${vanishing(r)} on the side ${p}–${q}`))
  ];
  if (clauses.length === 0) return "";
  const namesPoints = clauses.length > 1 || typeof boundary !== "number";
  return `Each spline is ${listed(clauses)}.${namesPoints ? " Those are points of the mesh, and not control points." : ""}`;
}

function numbers(points: Iterable<number>): number[] {
  return Array.from(points, (point) => point + 1).sort((a, b) => a - b);
}
