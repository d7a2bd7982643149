import type {PolynomialGraph} from "../../graph/graph.js";
import {type Mesh, toComplex} from "../../meshes/complex.js";
import {doubtsOf} from "../../meshes/doubts.js";
import {dualGraph} from "../../meshes/dual.js";
import type {Complex} from "../../meshes/parts.js";
import {SplineError} from "../../support/errors.js";
import type {Notes} from "../notes.js";
import type {MeshDraft} from "./draft.js";
import {tidied} from "./tidy.js";

type MeshOptions = Partial<Pick<Mesh, "smoothness" | "homogeneous">>;

/** Builds a mesh and its dual graph from what a reader found. The options override the file's settings. */
export function buildMesh(found: MeshDraft, options: MeshOptions, notes: Notes): {mesh: Mesh; G: PolynomialGraph} {
  const {smoothness = found.smoothness, homogeneous = found.homogeneous} = options;
  if (smoothness === undefined) throw new NoSmoothness(found.cells[0]?.line);
  const draft = tidied(found, notes);
  const points = draft.points.map(({items}) =>
    items.map((text) => (String(Number(text)) === text ? Number(text) : text))
  );
  const mesh = {points, cells: draft.cells.map(({items}) => items), smoothness, ...(homogeneous && {homogeneous})};
  const complex = checked(mesh, draft);
  for (const {point, message} of doubtsOf(mesh, complex)) notes.doubt(draft.points[point].line, message);
  doubtWalls(draft, complex, notes);
  return {mesh, G: dualGraph(mesh, complex)};
}

export class NoSmoothness extends SplineError {
  constructor(line: number | undefined) {
    super(
      "this is a mesh, and it needs a smoothness: 0 for continuous splines, 1 for C¹; give --smoothness, or the option of that name",
      line
    );
  }
}

/**
 * Checks the mesh, with points numbered as in the file. An error that begins by naming a cell or a point is given that
 * item's line.
 */
function checked(mesh: Mesh, {points, cells}: MeshDraft): Complex {
  const numberOf = (k: number): number => points[k].number ?? k;
  try {
    return toComplex(mesh, numberOf);
  } catch (error) {
    const [, kind, named] = (error instanceof SplineError && /^(cell|point)s? (\d+)/.exec(error.message)) || [];
    if (!kind) throw error;
    const {line} = kind === "cell" ? cells[Number(named) - 1] : points.find((_, k) => numberOf(k) === Number(named))!;
    const counting = points[0]?.number ? "" : "counting points from 0, ";
    throw new SplineError(counting + (error as Error).message, line);
  }
}

function doubtWalls({walls}: MeshDraft, complex: Complex, notes: Notes): void {
  if (!walls) return;
  const listedAt = complex.points.map((): number[][] => []);
  for (const listed of walls.items) for (const point of listed) listedAt[point]?.push(listed);
  for (const {members} of complex.walls) {
    if (listedAt[members[0]]?.some((listed) => members.every((point) => listed.includes(point)))) continue;
    const named = members.map(complex.numberOf).join(", ");
    notes.doubt(walls.line, `This list lacks the wall {${named}}. Its two cells were tied all the same.`);
  }
}
