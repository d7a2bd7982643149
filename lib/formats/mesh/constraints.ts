/** Turns the constraints that a reader found, or that flags give, into the keys of a mesh. */
import type {Mesh} from "../../meshes/complex.js";
import {CONSTRAINT_KEYS, type ConstraintKey, constraintsOf} from "../../meshes/constraints.js";
import {partFinder} from "../../meshes/incidence.js";
import type {Complex} from "../../meshes/parts.js";
import {SplineError, unlessRefused} from "../../support/errors.js";
import type {DraftConstraint, MeshDraft} from "./draft.js";

/** Replaces a file's constraints by the given ones, which call points by their numbers in the file. */
export function withConstraints(draft: MeshDraft, given: MeshDraft["constraints"] = {}): MeshDraft {
  if (Object.keys(given).length === 0) return draft;
  const indices = new Map(draft.points.map(({number}, k) => [number, k]));
  const indexOf = (number: number, key: ConstraintKey): number => {
    if (draft.points[0]?.number === undefined) return number;
    if (indices.has(number)) return indices.get(number)!;
    throw new SplineError(`there is no point ${number}`, undefined, key);
  };
  return {...draft, constraints: {...draft.constraints, ...renumberedConstraints(given, indexOf)}};
}

export function renumberedConstraints(
  constraints: MeshDraft["constraints"] = {},
  change: (point: number, key: ConstraintKey, line?: number) => number
): MeshDraft["constraints"] {
  const changed = (key: ConstraintKey, constraint: DraftConstraint): DraftConstraint => ({
    ...constraint,
    entries: constraint.entries.map(({items, line}) => ({
      items: items.map((item, k) => (k < items.length - 1 ? change(item, key, line) : item)),
      line
    }))
  });
  return Object.fromEntries(
    CONSTRAINT_KEYS.flatMap((key) => (constraints[key] ? [[key, changed(key, constraints[key])]] : []))
  );
}

/** The mesh with the draft's constraints, which are checked. An error is given the line of its entry. */
export function constrained(mesh: Mesh, {constraints = {}}: MeshDraft, complex: Complex): Mesh {
  for (const key of CONSTRAINT_KEYS) {
    const constraint = constraints[key];
    if (!constraint) continue;
    const {everywhere, line} = constraint;
    const entries = constraint.isBeside ? withoutIdle(key, constraint, complex) : constraint.entries;
    const value =
      key === "pointSmoothness" && everywhere !== undefined
        ? [...new Set(mesh.cells.flat())].sort((a, b) => a - b).map((point) => [point, everywhere])
        : (everywhere ?? entries.map(({items}) => items));
    const {points, cells, smoothness} = mesh;
    try {
      constraintsOf({points, cells, smoothness, [key]: value}, complex);
    } catch (error) {
      if (!(error instanceof SplineError)) throw error;
      const entry = entries[Number(/entry (\d+)/.exec(error.place ?? "")?.[1]) - 1];
      throw new SplineError(error.reason, entry?.line ?? line, error.place && key);
    }
    if (typeof value === "number" || value.length > 0) mesh = {...mesh, [key]: value};
  }
  return mesh;
}

/**
 * Drops the entries that only fill a place. A list with an order for every point or every edge has −1 where it asks
 * nothing. On a wall the −1 is kept, since there it overrides the mesh's smoothness.
 */
function withoutIdle(key: ConstraintKey, {entries}: DraftConstraint, complex: Complex): DraftConstraint["entries"] {
  const findSide = partFinder(complex.boundary, complex);
  const isSide = (named: number[]): boolean => named.length > 1 && Boolean(unlessRefused(() => findSide(named)));
  return entries.filter(({items}) => items.at(-1) !== -1 || (key === "wallSmoothness" && !isSide(items.slice(0, -1))));
}
