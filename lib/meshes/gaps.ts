/** Finds cracks in a mesh: cells that would share a wall if their coordinates had not been rounded. */
import {checkpoint} from "../support/interrupt.js";
import {combinations, cyclicPairs} from "../support/lists.js";
import {boxOf, eachMeeting} from "./boxes.js";
import type {Coordinate, Projective} from "./coordinates.js";
import {side, spanOf} from "./geometry.js";
import type {Complex} from "./parts.js";
import {type Rounded, roundingOf} from "./precision.js";
import {distance, distanceTo} from "./vectors.js";

/** A coincidence at a point that holds only up to rounding. */
export interface Finding {
  point: number;
  /** A clause for a message, such as "point 3 is in the same place as point 7 only up to rounding". */
  claim: string;
}

type Named = Pick<Complex, "points" | "cells" | "numberOf">;

/** A gap is blamed on rounding only if the rounding error is this many times smaller than the sides nearby. */
const SLIGHT = 20;

/** Finds the boundary points that lie, up to rounding, on a side of a cell that they do not belong to. */
export function findGaps(complex: Complex, rounding: Map<number, Rounded>): Finding[] {
  const {boundary, outlines} = complex;
  const shortest = new Map<number, number>();
  for (const pair of boundary.flatMap(({members}) => combinations(members, 2))) {
    const apart = distance(rounding.get(pair[0])!.place, rounding.get(pair[1])!.place);
    for (const k of pair) shortest.set(k, Math.min(apart, shortest.get(k) ?? Infinity));
  }
  const outer = [...shortest.keys()];
  const boxes = [...outer.map((k) => [k]), ...boundary.map(({members}) => members)].map((members) => {
    const rounded = members.map((k) => rounding.get(k)!);
    return boxOf(
      rounded.map(({place}) => place),
      Math.max(...rounded.map(({radius}) => radius))
    );
  });

  const found = new Map<number, Finding>();
  eachMeeting(boxes, (a, b) => {
    if (a >= outer.length || b < outer.length) return;
    const [point, {cell, members}] = [outer[a], boundary[b - outer.length]];
    if (found.has(point) || members.includes(point) || outlines[cell].includes(point)) return;
    const slack = Math.min(...[point, ...members].map((k) => shortest.get(k)!)) / SLIGHT;
    const claim = nearMiss(complex, rounding, {point, cell, members}, slack);
    if (claim) found.set(point, {point, claim});
  });
  return [...found.values()];
}

/** Looks for the reason that two cells overlap: a common face that is not flat, or a point that rounding has moved. */
export function whyOverlapping(
  coordinates: readonly (readonly Coordinate[])[],
  complex: Named,
  pair: [number, number]
): string | undefined {
  const {points, cells, numberOf} = complex;
  const isPlane = points[0].length === 3;
  const [first, second] = pair.map((cell) => cells[cell].members);
  const shared = first.filter((k) => second.includes(k));
  const isFace = shared.length === 4 && Math.min(first.length, second.length) > 4;
  if (!isPlane && isFace && !areFlat(shared.map((k) => points[k])))
    return `their common points ${shared.map(numberOf).join(", ")} do not lie in one plane, so split the cells into tetrahedra`;

  const rounding = roundingOf(coordinates, points, cells);
  if (!rounding) return undefined;
  for (const [cell, other] of [pair, pair.toReversed()]) {
    const own = cells[cell].members;
    for (const members of isPlane ? cyclicPairs(own) : combinations(own, 3)) {
      const slack = distance(rounding.get(members[0])!.place, rounding.get(members[1])!.place) / SLIGHT;
      for (const point of cells[other].members.filter((k) => !own.includes(k))) {
        const claim = nearMiss(complex, rounding, {point, cell, members}, slack);
        if (claim) return claim;
      }
    }
  }
  return undefined;
}

/**
 * If a point lies only up to rounding on the side of `cell` whose points are `members`, returns a clause that says so.
 * It returns undefined if their rounding errors add up to `slack` or more, since the coincidence then means little.
 */
export function nearMiss(
  {points, cells, numberOf}: Named,
  rounding: Map<number, Rounded>,
  {point, cell, members}: {point: number; cell: number; members: number[]},
  slack: number
): string | undefined {
  checkpoint();
  const {place, radius} = rounding.get(point)!;
  const reach = radius + Math.max(...members.map((k) => rounding.get(k)!.radius));
  if (!(reach < slack)) return undefined;
  const twin = members.find((k) => distance(place, rounding.get(k)!.place) < reach);
  if (twin !== undefined) return coinciding(numberOf(point), numberOf(twin));

  const [first, ...rest] = members;
  const isMissed = (others: number[]): boolean => {
    const corners = [first, ...others];
    const places = corners.map((k) => rounding.get(k)!.place);
    return distanceTo(place, places) < reach && !areFlat([point, ...corners].map((k) => points[k]));
  };
  if (!combinations(rest, place.length - 1).some(isMissed)) return undefined;
  return `point ${numberOf(point)} lies on a side of ${cells[cell].name} only up to rounding`;
}

export function coinciding(point: number, twin: number): string {
  return `point ${point} is in the same place as point ${twin} only up to rounding`;
}

function areFlat([point, ...others]: Projective[]): boolean {
  return side(spanOf(others), point) === 0;
}
