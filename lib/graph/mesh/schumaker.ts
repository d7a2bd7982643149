import {SplineError, unlessRefused} from "../../errors.js";
import {binomial} from "../../modules/monomials.js";
import {quote} from "../../words.js";
import {type Complex, type Mesh, toComplex} from "./complex.js";

/** Schumaker's lower bound on the dimension of the splines of degree at most `degree` on a triangulated disc. */
export function schumakerBound(mesh: Mesh, degree: number): number {
  if (!Number.isInteger(degree) || degree < 0)
    throw new SplineError(`the degree must be a whole number from 0 up, not ${quote(degree)}`);
  return countOf(toComplex(mesh), mesh.smoothness, degree).bound;
}

/** The bound is the coefficients of the first cell and of each wall's cofactor, less the equations at the interior vertices. */
export interface Count {
  first: number;
  walls: number;
  perWall: number;
  vertices: {point: number; slopes: number; equations: number}[];
  bound: number;
}

export function countOf(complex: Complex, r: number, degree: number): Count {
  const vertices = interiorSlopes(complex).map(({point, slopes}) => {
    let equations = 0;
    // In each degree j about the vertex, the powers of the lines through it span as much as they can.
    for (let j = r + 1; j <= degree; j++) equations += Math.min(j + 1, slopes * (j - r));
    return {point, slopes, equations};
  });
  const [first, walls, perWall] = [binomial(degree + 2, 2), complex.walls.length, binomial(degree - r + 1, 2)];
  const bound = vertices.reduce((left, {equations}) => left - equations, first + walls * perWall);
  return {first, walls, perWall, vertices, bound};
}

/** For each interior vertex, the number of lines that its edges lie on. Refuses a mesh that is no triangulated disc. */
function interiorSlopes({points, cells, walls}: Complex): {point: number; slopes: number}[] {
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
  const interior = [...lines.keys()].filter(
    (point) => lines[point].length > 0 && lines[point].length === triangles[point]
  );
  if (
    walls.length - cells.length + 1 !== interior.length ||
    lines.some((list, point) => triangles[point] > list.length + 1)
  )
    refuse("this mesh has a hole");
  return interior.map((point) => ({point, slopes: new Set(lines[point]).size}));
}

/** The bounds in the degrees 0 to `most`, or undefined if the mesh is no triangulated disc. */
export function boundsUpTo(mesh: Mesh, most: number): number[] | undefined {
  const complex = toComplex(mesh);
  return unlessRefused(() =>
    Array.from({length: most + 1}, (_, degree) => countOf(complex, mesh.smoothness, degree).bound)
  );
}
