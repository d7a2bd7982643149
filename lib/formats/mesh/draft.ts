/** The types for a mesh as a reader found it, before it is checked. */

export interface Placed<Item> {
  items: Item[];
  line: number;
}

/** A point whose coordinates are kept as text, so that no digits are lost. */
export interface DraftPoint extends Placed<string> {
  /** The point's number in the file, if that differs from its index in the list. */
  number?: number;
}

export interface MeshDraft {
  points: DraftPoint[];
  cells: Placed<number>[];
  smoothness?: number;
  homogeneous?: boolean;
  /**
   * The walls, if the file lists them. The real walls are computed from the cells, and this list is only checked
   * against them.
   */
  walls?: Placed<number[]>;
  /**
   * What the format's cells are. "faces" is for OFF and OBJ, whose faces are usually polygons but sometimes list a
   * solid's corners.
   */
  kind?: "polygons" | "faces" | "solids";
}
