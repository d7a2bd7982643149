import {heavyCheckpoint} from "../support/interrupt.js";
import type {EdgeGroups, Factor} from "./decomposition.js";
import {find, union} from "./union-find.js";

/**
 * The merge forest of one factor q, which is Algorithm 3.10 in a single pass. Edges join a union-find from the highest
 * exponent of q down to 1. A vertex that stops being a root at exponent h has level h, and its parent is its root once
 * that exponent's edges are all in. A spline has f[v] ≡ f[parent] mod q^level, and those congruences are all it needs.
 *
 * `link` is called once for each vertex that has a parent. `up` must hold `singletons`, and is put back afterwards. The
 * factors can then share one array, and each costs only as much as the edges that it divides.
 */
export function mergeForest<T>(
  {start, ends}: EdgeGroups,
  {levels}: Factor<T>,
  up: Int32Array,
  link: (vertex: number, parent: number, level: number) => void
): void {
  heavyCheckpoint();
  const merged: number[] = [];
  let linked = 0;
  for (const {level, ideals} of levels) {
    for (const ideal of ideals)
      for (let k = start[ideal]; k < start[ideal + 1]; k++) {
        const loser = union(up, ends[2 * k], ends[2 * k + 1]);
        if (loser >= 0) merged.push(loser);
      }
    for (; linked < merged.length; linked++) link(merged[linked], find(up, merged[linked]), level);
  }
  for (const v of merged) up[v] = v;
}
