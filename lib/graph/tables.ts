import {SplineError, placed} from "../support/errors.js";
import {heavyCheckpoint} from "../support/interrupt.js";
import {checkLimit, limits} from "../support/limits.js";
import {withRingAdvice} from "../rings/advice.js";
import type {LabelValue} from "../rings/domain.js";
import {toLabel} from "../rings/element.js";
import type {Ring} from "../rings/ring.js";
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
  const index = new NameIndex(Math.min(listed?.length ?? 2 * edges.length, limits.vertices) + 2);
  const names: Name[] = [];
  const add = (name: Name): number => {
    if (names.length === limits.vertices) checkLimit(names.length + 1, limits.vertices, "vertices");
    index.set(checkName(name), names.length);
    return names.push(name) - 1;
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
  const vertices = listed ? names : renumber(names, index, [from, to]);
  return {vertices, index, from, to, labelOf, labels};
}

/** Moves from the order of first mention to natural order. */
function renumber(names: Name[], index: NameIndex, ends: Int32Array[]): Name[] {
  const sorted: Name[] = names.every((name) => typeof name === "number") ? sortNumbers(names) : naturalOrder(names);
  const moved = new Int32Array(names.length);
  sorted.forEach((name, position) => {
    moved[index.get(name)] = position;
    index.set(name, position);
  });
  for (const list of ends) relabel(list, moved);
  return sorted;
}

function relabel(list: Int32Array, moved: Int32Array): void {
  for (let k = 0; k < list.length; k++) list[k] = moved[list[k]];
}

/** Distinct numbers; those of a large graph are usually 0 or 1 to n, and need no comparing. */
function sortNumbers(numbers: number[]): number[] {
  const present = new Uint8Array(2 * numbers.length + 1);
  for (let k = 0; k < numbers.length; k++) {
    const n = numbers[k];
    if (n >>> 0 !== n || n >= present.length) return numbers.toSorted((a, b) => a - b);
    present[n] = 1;
  }
  const sorted: number[] = [];
  for (let n = 0; n < present.length; n++) if (present[n]) sorted.push(n);
  return sorted;
}
