/**
 * Cuts the cells' sides at every point that lies on them, and detects overlaps, by a sweep from left to right as in
 * Shamos and Hoey's algorithm. The sides that cross the sweep line are kept in order from the bottom up. A side is a
 * floor if its cell is above it, and otherwise a ceiling. The cells are disjoint just when no two of these sides cross,
 * and the next side above each floor is a ceiling of the same cell.
 */
import {cyclicPairs} from "../support/lists.js";
import type {Projective} from "./coordinates.js";
import {compare, side, spanOf} from "./geometry.js";
import {type Cell, Overlap} from "./parts.js";

/**
 * A piece of a side with no point of the mesh inside it, and the cells above and below it. A vertical segment is
 * directed upwards, and the cell on its left counts as above.
 */
export interface Segment {
  from: number;
  to: number;
  above?: number;
  below?: number;
}

interface Side {
  cell: number;
  /** The last point on it that the sweep has passed. */
  from: number;
  to: number;
  /** The equation of its line, which is positive above it. */
  line: Projective;
  isFloor: boolean;
}

/** Returns the segments in the order of their right ends. Throws `Overlap` if two cells overlap. */
export function segmentsOf(cells: readonly Cell[], points: readonly Projective[]): Segment[] {
  const starting = sidesByStart(cells, points);
  const sideOf = ({line, from, to}: Side, k: number): number => (k === from || k === to ? 0 : side(line, points[k]));
  const straddles = (a: Side, b: Side): boolean => sideOf(a, b.from) * sideOf(a, b.to) < 0;
  const segments: Segment[] = [];
  const met: Side[] = [];

  for (const [point, fresh] of starting) {
    const low = firstWhere(met, (each) => sideOf(each, point) <= 0);
    let high = low;
    while (high < met.length && sideOf(met[high], point) === 0) high++;
    const arriving = met.slice(low, high);
    for (const [k, {cell, from, isFloor}] of arriving.entries()) {
      if (from !== arriving[k - 1]?.from) segments.push({from, to: point});
      segments.at(-1)![isFloor ? "above" : "below"] = cell;
    }

    const passing = arriving.filter(({to}) => to !== point);
    for (const each of passing) {
      if ([...arriving, ...fresh].some((other) => other !== each && other.cell === each.cell))
        throw new Overlap(cells, each.cell, each.cell);
      each.from = point;
    }
    // Sort by slope. Where two sides coincide, the ceiling of the cell below comes before the floor of the cell above.
    const leaving = [...passing, ...fresh].sort((a, b) => sideOf(b, a.to) || Number(a.isFloor) - Number(b.isFloor));
    met.splice(low, high - low, ...leaving);

    for (let k = Math.max(1, low); k <= low + leaving.length && k < met.length; k++) {
      const [lower, upper] = [met[k - 1], met[k]];
      const isEntered = lower.isFloor && (upper.isFloor || upper.cell !== lower.cell);
      if (isEntered || (straddles(lower, upper) && straddles(upper, lower)))
        throw new Overlap(cells, lower.cell, upper.cell);
    }
  }
  return segments;
}

/** Maps each point that is in some cell, from left to right, to the sides whose left end it is. */
function sidesByStart(cells: readonly Cell[], points: readonly Projective[]): Map<number, Side[]> {
  const order = [...new Set(cells.flatMap(({members}) => members))].sort((a, b) => compare(points[a], points[b]));
  const rank = new Map(order.map((point, k) => [point, k]));
  const starting = new Map(order.map((point): [number, Side[]] => [point, []]));
  cells.forEach(({members}, cell) => {
    for (const [a, b] of cyclicPairs(members)) {
      const isFloor = rank.get(a)! < rank.get(b)!;
      const [from, to] = isFloor ? [a, b] : [b, a];
      starting.get(from)!.push({cell, from, to, line: spanOf([points[from], points[to]]), isFloor});
    }
  });
  return starting;
}

/** Binary search for the first item that passes a test. Every later item must pass it too. */
function firstWhere<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
