import {SplineError} from "../../errors.js";
import {binomial} from "../../modules/monomials.js";
import {quote} from "../../words.js";
import {type Complex, type Mesh, toComplex} from "./complex.js";

/** Schumaker's lower bound on the dimension of the splines of degree at most `degree` on a triangulated disc. */
export function schumakerBound(mesh: Mesh, degree: number): number {
  if (!Number.isInteger(degree) || degree < 0)
    throw new SplineError(`the degree must be a whole number from 0 up, not ${quote(degree)}`);
  return boundOf(toComplex(mesh), mesh.smoothness, degree);
}

export function boundOf(complex: Complex, r: number, degree: number): number {
  const {walls} = complex;
  let bound = binomial(degree + 2, 2) + walls.length * binomial(degree - r + 1, 2);
  for (const slopes of interiorSlopes(complex)) {
    // In each degree j about the vertex, the powers of the lines through it span as much as they can.
    for (let j = r + 1; j <= degree; j++) bound -= Math.min(j + 1, slopes * (j - r));
  }
  return bound;
}

/** For each interior vertex, the number of lines that its edges lie on. Refuses a mesh that is no triangulated disc. */
function interiorSlopes({points, cells, walls}: Complex): number[] {
  const refuse = (cause: string): never => {
    throw new SplineError(`Schumaker's bound is for a triangulated disc, and ${cause}`);
  };
  if (points[0].length !== 3) refuse("this mesh is in space");
  const other = cells.find(({members}) => members.length !== 3);
  if (other) refuse(`${other.name} is no triangle`);

  const neighbours = cells.map((): number[] => []);
  const lines = points.map((): string[] => []);
  const triangles = points.map(() => 0);
  for (const {
    cells: [a, b],
    members,
    equation
  } of walls) {
    neighbours[a].push(b);
    neighbours[b].push(a);
    const sign = equation.find(Boolean)! < 0n ? -1n : 1n;
    for (const member of members) lines[member].push(String(equation.map((c) => sign * c)));
  }
  for (const {members} of cells) for (const member of members) triangles[member]++;
  const reached = new Set([0]);
  for (const cell of reached) for (const next of neighbours[cell]) reached.add(next);
  if (reached.size < cells.length) refuse("this mesh is in several pieces");

  // The dual graph of a disc has one cycle for each interior vertex, and no other.
  const interior = lines.filter((list, point) => list.length > 0 && list.length === triangles[point]);
  if (
    walls.length - cells.length + 1 !== interior.length ||
    lines.some((list, point) => triangles[point] > list.length + 1)
  )
    refuse("this mesh has a hole");
  return interior.map((list) => new Set(list).size);
}
