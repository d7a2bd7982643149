import {checkpoint} from "../support/interrupt.js";

export interface Box {
  low: number[];
  high: number[];
}

/** The bounding box of some points, widened by `margin` and by enough to cover their rounding to doubles. */
export function boxOf(places: readonly (readonly number[])[], margin = 0): Box {
  const bound = (sign: number): number[] =>
    places[0].map((_, axis) => {
      const most = places.reduce((sofar, place) => Math.max(sofar, sign * place[axis]), -Infinity);
      // A coordinate past the range of doubles could be anywhere.
      return sign * (Number.isFinite(most) ? most + margin + 1e-15 * Math.abs(most) + 1e-70 : Infinity);
    });
  return {low: bound(-1), high: bound(1)};
}

/**
 * Calls `visit` with the indices of each pair of boxes that intersect, the smaller index first. To compare few pairs,
 * it sweeps along the axis on which the boxes overlap least.
 */
export function eachMeeting(boxes: readonly Box[], visit: (a: number, b: number) => void): void {
  if (boxes.length === 0) return;
  const whole = boxOf(boxes.flatMap(({low, high}) => [low, high]));
  const width = ({low, high}: Box, axis: number): number => high[axis] - low[axis];
  const crowding = (axis: number): number => boxes.reduce((sum, box) => sum + width(box, axis), 0) / width(whole, axis);
  const [along, ...across] = [...whole.low.keys()].sort((a, b) => crowding(a) - crowding(b));
  const order = [...boxes.keys()].sort((a, b) => boxes[a].low[along] - boxes[b].low[along]);
  const column = (end: keyof Box, axis: number): Float64Array => Float64Array.from(order, (k) => boxes[k][end][axis]);
  const [starts, ends] = [column("low", along), column("high", along)];
  const others = across.map((axis) => ({low: column("low", axis), high: column("high", axis)}));
  const [second, third = second] = others;

  for (let a = 0; a < order.length; a++) {
    checkpoint();
    for (let b = a + 1; b < order.length && starts[b] <= ends[a]; b++) {
      if (second.low[a] > second.high[b] || second.low[b] > second.high[a]) continue;
      if (third.low[a] > third.high[b] || third.low[b] > third.high[a]) continue;
      visit(Math.min(order[a], order[b]), Math.max(order[a], order[b]));
    }
  }
}
