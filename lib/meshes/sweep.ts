/**
 * Cuts the cells' sides at every point that lies on them, by a sweep from left to right in the manner of Shamos and Hoey.
 * The sides that the sweep line meets are kept in order from the bottom up. No cells overlap just when no two of those
 * sides cross, and each floor of a cell is followed by a ceiling of the same cell.
 */
import {type Projective, compare, roundTrip, side, spanOf} from "./geometry.js";
import {type Cell, Overlap} from "./parts.js";

/** A piece of a side with no point inside it, and the cells that it bounds. A vertical one runs up, with `above` on its left. */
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
  /** Positive above it. */
  line: Projective;
  isFloor: boolean;
}

/** The segments come in the order of their right ends. */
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
    // Where two sides coincide, the cell below ends before the cell above begins.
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

/** Every point of a cell, from left to right, with the sides whose left end it is. */
function sidesByStart(cells: readonly Cell[], points: readonly Projective[]): Map<number, Side[]> {
  const order = [...new Set(cells.flatMap(({members}) => members))].sort((a, b) => compare(points[a], points[b]));
  const rank = new Map(order.map((point, k) => [point, k]));
  const starting = new Map(order.map((point): [number, Side[]] => [point, []]));
  cells.forEach(({members}, cell) => {
    for (const [a, b] of roundTrip(members)) {
      const isFloor = rank.get(a)! < rank.get(b)!;
      const [from, to] = isFloor ? [a, b] : [b, a];
      starting.get(from)!.push({cell, from, to, line: spanOf([points[from], points[to]]), isFloor});
    }
  });
  return starting;
}

/** For a test that fails up to some place, and holds from there on. */
function firstWhere<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
