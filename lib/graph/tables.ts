import {withRingAdvice} from "../rings/advice.js";
import type {LabelValue} from "../rings/domain.js";
import {toLabel} from "../rings/element.js";
import type {Ring} from "../rings/ring.js";
import {SplineError, placed} from "../support/errors.js";
import {heavyCheckpoint} from "../support/interrupt.js";
import {checkLimit, limits} from "../support/limits.js";
import {quote} from "../support/words.js";
import {type Name, NameIndex, checkName, naturalOrder} from "./names.js";

export type EdgeInput<T> = readonly [u: Name, v: Name, label: LabelValue<T>] | readonly (Name | LabelValue<T>)[];

/** A graph as the algorithms read it: edge k joins vertices from[k] and to[k], and has the label labels[labelOf[k]]. */
export interface Tables<T> {
  vertices: readonly Name[];
  index: NameIndex;
  from: Int32Array;
  to: Int32Array;
  labelOf: Int32Array;
  labels: T[];
}

/** `placeOf` names edge k in a refusal: a phrase, or a line number. */
export function buildTables<T>(
  R: Ring<T>,
  edges: readonly EdgeInput<T>[],
  listed: readonly Name[] | undefined,
  placeOf: (k: number) => string | number
): Tables<T> {
  checkLimit(edges.length, limits.edges, "edges");
  checkLimit(listed?.length ?? 0, limits.vertices, "vertices");
  const mostNames = Math.min(listed?.length ?? 2 * edges.length, limits.vertices);
  const index = new NameIndex(mostNames + 2);
  // The list is allocated at once, since growing it to a million names would take a tenth of this function's time.
  const names = new Array<Name>(mostNames);
  let count = 0;
  const add = (name: Name): number => {
    if (count === limits.vertices) checkLimit(count + 1, limits.vertices, "vertices");
    index.set(checkName(name), count);
    names[count] = name;
    return count++;
  };
  for (const name of listed ?? []) {
    if (index.get(checkName(name)) >= 0) throw new SplineError(`the vertex ${quote(name)} is listed twice`);
    add(name);
  }
  const vertex = (name: Name): number => {
    const found = index.get(typeof name === "number" ? name : checkName(name));
    if (found >= 0) return found;
    if (listed) throw new SplineError(`the vertex ${quote(name)} is not in the list of vertices`);
    return add(name);
  };

  const [from, to, labelOf] = [0, 1, 2].map(() => new Int32Array(edges.length));
  const labels: T[] = [];
  const seen = new Map<unknown, number>();
  let k = 0;
  try {
    for (; k < edges.length; k++) {
      if (k % 256 === 0) heavyCheckpoint();
      const edge = edges[k];
      if (!Array.isArray(edge) || edge.length !== 3)
        throw new SplineError(`an edge is [vertex, vertex, label], not ${quote(edge)}`);
      from[k] = vertex(edge[0]);
      to[k] = vertex(edge[1]);
      let id = seen.get(edge[2]);
      if (id === undefined) seen.set(edge[2], (id = labels.push(toLabel(R, edge[2])) - 1));
      labelOf[k] = id;
    }
  } catch (error) {
    throw placed(
      placeOf(k),
      withRingAdvice(error, R, () => edges.map((edge) => edge?.[2]))
    );
  }
  names.length = count;
  const vertices = listed ? names : renumber(names, index, [from, to]);
  return {vertices, index, from, to, labelOf, labels};
}

/**
 * Vertices were numbered as the edges first named them. This renumbers them in natural order, and returns the sorted
 * names.
 */
function renumber(names: Name[], index: NameIndex, ends: Int32Array[]): Name[] {
  const order = index.inRisingOrder(names.length) ?? Int32Array.from(naturalOrder(names), (name) => index.get(name));
  const sorted = names.slice();
  const moved = new Int32Array(names.length);
  for (let position = 0; position < order.length; position++) {
    sorted[position] = names[order[position]];
    moved[order[position]] = position;
    index.set(sorted[position], position);
  }
  for (const list of ends) for (let k = 0; k < list.length; k++) list[k] = moved[list[k]];
  return sorted;
}
