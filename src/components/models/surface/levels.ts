/** Finds the contours of a surface, and the regions that they enclose. */
import {ticks} from "d3-array";
import type {Point} from "../../../../lib/graph/graph.js";
import {checkpoint} from "../../../../lib/support/interrupt.js";
import {cyclicPairs} from "../../../../lib/support/lists.js";
import type {Triple} from "./bernstein.js";
import type {Patch} from "./pieces.js";
import {type Range, anticlockwise, latticeOf, sample, stepsFor} from "./sampling.js";

export interface Level {
  height: number;
  /** The curves along which the surface has this height. */
  contours: Point[][];
  /** The closed outlines of the region where it is higher. They have the region on their left. */
  outlines: Point[][];
}

type Segment = [Point, Point];

const FACETS = 9000;

/** Chooses the contours' heights halfway between round numbers. A contour at 0 would be undefined on a piece that is 0 throughout. */
export function contourHeights([low, high]: Range, count: number): number[] {
  const marks = ticks(low, high, count);
  const step = marks[1] - marks[0];
  return [marks[0] - step, ...marks].map((mark) => mark + step / 2).filter((height) => height > low && height < high);
}

export function levelsOf(patches: readonly Patch[], heights: readonly number[]): Level[] {
  const lattice = latticeOf(stepsFor(patches, FACETS));
  const sampled = patches.map((patch) => sample(anticlockwise(patch), lattice));
  const rim = cyclicPairs(lattice.rim);
  const [[x0, y0], [x1, y1]] = patches[0].corners;
  // Two patches compute a shared point with different rounding errors, so points are matched by rounded coordinates.
  const grain = 1e-7 * Math.hypot(x1 - x0, y1 - y0);
  const nameOf = ([x, y]: Point): string => `${Math.round((x - x0) / grain)} ${Math.round((y - y0) / grain)}`;

  return heights.map((height) => {
    const [across, along]: Segment[][] = [[], []];
    for (const nodes of sampled) {
      checkpoint();
      const isAbove = nodes.map((node) => node[2] > height);
      if (!isAbove.includes(true)) continue;
      const crossing = (above: number, below: number): Point => between(nodes[above], nodes[below], height);
      for (const facet of lattice.facets) {
        if (isAbove[facet[0]] === isAbove[facet[1]] && isAbove[facet[1]] === isAbove[facet[2]]) continue;
        const sides = cyclicPairs(facet);
        const falling = sides.find(([a, b]) => isAbove[a] && !isAbove[b])!;
        const rising = sides.find(([a, b]) => !isAbove[a] && isAbove[b])!;
        across.push([crossing(falling[0], falling[1]), crossing(rising[1], rising[0])]);
      }
      const end = (a: number, other: number): Point => (isAbove[a] ? [nodes[a][0], nodes[a][1]] : crossing(other, a));
      for (const [a, b] of rim) if (isAbove[a] || isAbove[b]) along.push([end(a, b), end(b, a)]);
    }
    return {height, contours: joined(across, nameOf), outlines: joined([...across, ...along], nameOf)};
  });
}

function between(a: Triple, b: Triple, height: number): Point {
  const t = (height - a[2]) / (b[2] - a[2]);
  return [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
}

/** Joins segments end to end. Two that run opposite ways between the same points cancel. */
function joined(segments: readonly Segment[], nameOf: (point: Point) => string): Point[][] {
  const places = new Map<string, Point>();
  const onward = new Map<string, string[]>();
  for (const ends of segments) {
    const [from, to] = ends.map(nameOf);
    places.set(from, ends[0]).set(to, ends[1]);
    const back = onward.get(to)?.indexOf(from) ?? -1;
    if (back >= 0) onward.get(to)!.splice(back, 1);
    else if (from !== to) onward.set(from, [...(onward.get(from) ?? []), to]);
  }
  // A curve with ends must be followed from its start, so those are taken before the closed ones.
  const reached = new Set([...onward.values()].flat());
  const starts = [...onward.keys()].sort((a, b) => Number(reached.has(a)) - Number(reached.has(b)));
  const curves: Point[][] = [];
  for (const start of starts) {
    while (onward.get(start)!.length > 0) {
      const curve: Point[] = [];
      for (let at: string | undefined = start; at; at = onward.get(at)?.pop()) curve.push(places.get(at)!);
      curves.push(curve);
    }
  }
  return curves;
}
