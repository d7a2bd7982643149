/** Converts the elements of a Gmsh file to the cells of a mesh. */
import {distance, distanceTo, length} from "../../meshes/vectors.js";
import {SplineError} from "../../support/errors.js";
import {checkpoint} from "../../support/interrupt.js";
import {combinations} from "../../support/lists.js";
import {plural} from "../../support/words.js";
import type {Notes} from "../notes.js";
import type {DraftPoint, MeshDraft, Placed} from "./draft.js";
import {fromElements, indexNodes} from "./rows.js";

/**
 * An element's `items` are its node numbers: first the corners, then the nodes along its edges, and then any others.
 */
export interface Element extends Placed<number> {
  type: number;
}

interface Shape {
  dimension: number;
  corners: number;
  edges: number;
  /**
   * Gmsh's type numbers for this shape, in order 1, 2, 3 and so on. Most orders have two, with and without interior
   * nodes.
   */
  types: number[][];
}

// prettier-ignore
const SHAPES: Shape[] = [
  {dimension: 0, corners: 1, edges: 0, types: [[15]]},
  {dimension: 1, corners: 2, edges: 1, types: [[1], [8], [26], [27], [28], [62], [63], [64], [65], [66]]},
  {dimension: 2, corners: 3, edges: 3, types: [[2], [9], [20, 21], [22, 23], [24, 25], [42, 52], [43, 53], [44, 54], [45, 55], [46, 56]]},
  {dimension: 2, corners: 4, edges: 4, types: [[3], [10, 16], [36, 39], [37, 40], [38, 41], [47, 57], [48, 58], [49, 59], [50, 60], [51, 61]]},
  {dimension: 3, corners: 4, edges: 6, types: [[4], [11], [29, 137], [30, 32], [31, 33], [71, 79], [72, 80], [73, 81], [74, 82], [75, 83]]},
  {dimension: 3, corners: 8, edges: 12, types: [[5], [12, 17], [92, 99], [93, 100], [94, 101], [95, 102], [96, 103], [97, 104], [98, 105]]},
  {dimension: 3, corners: 6, edges: 9, types: [[6], [13, 18], [90, 111], [91, 112], [106, 113], [107, 114], [108, 115], [109, 116], [110, 117]]},
  {dimension: 3, corners: 5, edges: 8, types: [[7], [14, 19], [118, 125], [119, 126], [120, 127], [121, 128], [122, 129], [123, 130], [124, 131]]}
];

const KINDS = new Map(
  SHAPES.flatMap((shape) =>
    shape.types.flatMap((types, inner) => types.map((type) => [type, {...shape, alongEdges: inner * shape.edges}]))
  )
);

/** The elements of the highest dimension become the cells. The others only mark boundaries, and are skipped. */
export function meshOfElements(nodes: DraftPoint[], elements: Element[], notes: Notes): MeshDraft {
  const known = elements.map(({type, items, line}) => {
    checkpoint();
    const kind = KINDS.get(type);
    if (!kind) throw new SplineError(`Gmsh's elements of type ${type} are not read`, line);
    const least = kind.corners + kind.alongEdges;
    if (items.length < least || (kind.alongEdges === 0 && items.length > least))
      throw new SplineError(`an element of type ${type} cannot have ${plural(items.length, "node")}`, line);
    return {kind, items, line};
  });
  const dimension = known.reduce((most, {kind}) => Math.max(most, kind.dimension), 0);
  if (dimension < 2)
    throw new SplineError(
      "this mesh has no surface or volume elements; run gmsh with -2 or -3, and if there are physical groups, put the surface or volume in one",
      elements[0]?.line ?? 1
    );
  const lower = known.filter(({kind}) => kind.dimension < dimension);
  if (lower.length > 0) notes.skip(lower[0].line, `${plural(lower.length, "element")} of a lower dimension`);

  const nodeOf = indexNodes(nodes);
  const cells = new Map<string, Placed<DraftPoint>>();
  const curved: number[] = [];
  for (const {kind, items, line} of known.filter((each) => each.kind.dimension === dimension)) {
    const own = items.map((number) => nodeOf(number, line));
    const corners = own.slice(0, kind.corners);
    // Version 2 writes an element once for each physical group that it is in.
    if (cells.has(String(items))) notes.skip(line, "a repeat of an element");
    else {
      cells.set(String(items), {items: corners, line});
      if (own.slice(kind.corners, kind.corners + kind.alongEdges).some((node) => isOffEdges(node, corners)))
        curved.push(line);
    }
  }
  if (curved.length > 0)
    notes.doubt(curved[0], `Curved sides were read as straight, in ${plural(curved.length, "element")} from here on.`);
  return {...fromElements(nodes, [...cells.values()]), kind: dimension === 2 ? "polygons" : "solids"};
}

function isOffEdges(node: DraftPoint, corners: DraftPoint[]): boolean {
  const [place, ...ends] = [node, ...corners].map(({items}) => items.map(Number));
  return combinations(ends, 2).every(([a, b]) => distanceTo(place, [a, b]) > 1e-6 * distance(a, b) + 1e-12 * length(a));
}
