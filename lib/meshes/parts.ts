/** The types for a mesh that has been checked. Points and cells are referred to by their indices. */
import {SplineError} from "../support/errors.js";
import type {Projective} from "./coordinates.js";

export interface Cell {
  /** The cell's name in messages, such as "cell 2 (0, 2, 3)". */
  name: string;
  /** The points that it lists. In the plane they go round it anticlockwise. */
  members: number[];
}

/** A segment of the plane, or a flat piece of space, that two cells share. */
export interface Wall {
  /** The two cells, with the smaller index first. */
  cells: [number, number];
  /** In lowest terms, so that walls on the same line or plane have equal equations. */
  equation: Projective;
  /**
   * In the plane, the wall's two ends. In space, the points of either cell that lie on it. They are in increasing
   * order.
   */
  members: number[];
}

/** A piece of the mesh's boundary: a side of one cell, or a part of one, that no other cell covers completely. */
export interface BoundarySide {
  cell: number;
  members: number[];
}

/** How the cells fit together. */
export interface Contacts {
  walls: Wall[];
  boundary: BoundarySide[];
  /**
   * Each cell's points, together with the T-junctions on its sides, which only its neighbours list. In the plane they
   * are in order round the cell.
   */
  outlines: number[][];
}

export interface Complex extends Contacts {
  points: Projective[];
  cells: Cell[];
  /** The number that a message gives to a point. */
  numberOf: (point: number) => number;
}

/** The error for two cells that overlap. If the two are the same cell, its sides cross or touch each other. */
export class Overlap extends SplineError {
  readonly cells: [number, number];

  constructor(cells: readonly Cell[], a: number, b: number) {
    const [first, second] = [Math.min(a, b), Math.max(a, b)];
    super(
      a === b
        ? `${cells[a].name} crosses or touches itself; a cell that is not convex must list its points in order round it`
        : `${cells[first].name} and ${cells[second].name} overlap`
    );
    this.cells = [first, second];
  }
}
