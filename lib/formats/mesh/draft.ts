import {SplineError} from "../../errors.js";
import type {PolynomialGraph} from "../../graph/graph.js";
import type {Mesh} from "../../graph/mesh/complex.js";
import {several} from "../../several.js";
import {quote} from "../../words.js";
import type {Notes} from "../notes.js";

export interface Placed<Item> {
  items: Item[];
  line: number;
}

/** A mesh as a reader found it. Coordinates stay text, and so exact. */
export interface MeshDraft {
  points: Placed<string>[];
  cells: Placed<number>[];
  smoothness?: number;
  homogeneous?: boolean;
  /** The walls, if the file lists them. They are only compared with those that the cells have. */
  walls?: Placed<number[]>;
}

export type MeshOptions = Partial<Pick<Mesh, "smoothness" | "homogeneous">>;

/** The options override the file. */
export function buildMesh(draft: MeshDraft, options: MeshOptions, notes: Notes): {mesh: Mesh; G: PolynomialGraph} {
  const {smoothness = draft.smoothness, homogeneous = draft.homogeneous} = options;
  if (smoothness === undefined) throw new NoSmoothness(draft.cells[0]?.line);
  const points = draft.points.map(({items}) =>
    items.map((text) => (String(Number(text)) === text ? Number(text) : text))
  );
  const mesh = {points, cells: draft.cells.map(({items}) => items), smoothness, ...(homogeneous && {homogeneous})};
  try {
    const G = several().meshGraph(mesh);
    doubtWalls(draft, G, notes);
    return {mesh, G};
  } catch (error) {
    const [, kind, index] = (error instanceof SplineError && /^(cell|point)s? (\d+)/.exec(error.message)) || [];
    if (!kind) throw error;
    const {line} = kind === "cell" ? draft.cells[Number(index) - 1] : draft.points[Number(index)];
    throw new SplineError(`counting points from 0, ${(error as Error).message}`, line);
  }
}

export class NoSmoothness extends SplineError {
  constructor(line: number | undefined) {
    super(
      "this is a mesh, and it needs a smoothness: 0 for continuous splines, 1 for C¹; give --smoothness, or the option of that name",
      line
    );
  }
}

function doubtWalls({cells, walls}: MeshDraft, G: PolynomialGraph, notes: Notes): void {
  if (!walls) return;
  const key = (members: number[]): string => members.toSorted((a, b) => a - b).join(", ");
  const listed = new Set(walls.items.map(key));
  for (const [u, v] of G.edges) {
    const [a, b] = [u, v].map((vertex) => cells[Number(vertex) - 1].items);
    const shared = key(a.filter((point) => b.includes(point)));
    if (!listed.has(shared))
      notes.doubt(walls.line, `This list lacks the wall {${shared}}. Its two cells were tied all the same.`);
  }
}

/** Arrays of floats, such as NumPy's, write a whole number as `2.0`. */
export const isWhole = (text: string): boolean => /^-?\d+(\.0*)?$/.test(text);

export function pointNumber(text: string, line: number): number {
  if (isWhole(text)) return Number(text);
  throw new SplineError(`a cell lists its points by their numbers, and has ${quote(text)}`, line);
}
