/** A mesh as a reader found it. */

export interface Placed<Item> {
  items: Item[];
  line: number;
}

/** Coordinates stay text, and so exact. */
export interface DraftPoint extends Placed<string> {
  /** What the file calls it, if that is not its place in the list counted from 0. */
  number?: number;
}

export interface MeshDraft {
  points: DraftPoint[];
  cells: Placed<number>[];
  smoothness?: number;
  homogeneous?: boolean;
  /** The walls, if the file lists them. They are only compared with those that the cells have. */
  walls?: Placed<number[]>;
  /** What the format says that its cells are. The faces of OFF and OBJ are sometimes used for solids. */
  kind?: "polygons" | "faces" | "solids";
}
