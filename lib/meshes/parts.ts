/** What a mesh is made of, once it has been checked. Points and cells are referred to by their places in its lists. */
import {SplineError} from "../support/errors.js";
import type {Projective} from "./geometry.js";

export interface Cell {
  /** What a message calls it. */
  name: string;
  /** The points that it lists. In the plane they go round it anticlockwise. */
  members: number[];
}

/** A segment of the plane, or a flat piece of space, that two cells share. */
export interface Wall {
  /** The lower comes first. */
  cells: [number, number];
  /** In lowest terms, so that walls on one line or plane have the same. */
  equation: Projective;
  /** In the plane, its two ends. In space, those points of either cell that lie on it. They rise. */
  members: number[];
}

/** A side of one cell, or part of one, that no other cell shares in full. */
export interface Rim {
  cell: number;
  members: number[];
}

/** How the cells fit together. */
export interface Contacts {
  walls: Wall[];
  rims: Rim[];
  /** Each cell's points, with the junctions on its sides that only its neighbours list. In the plane they are in order. */
  outlines: number[][];
}

export interface Complex extends Contacts {
  points: Projective[];
  cells: Cell[];
  /** The number that a message gives to a point. */
  numberOf: (point: number) => number;
}

/** Two cells share an area or a volume. In the plane they may be one cell, whose sides cross or touch. */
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
