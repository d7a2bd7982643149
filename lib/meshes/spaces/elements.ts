/**
 * Recognises a mesh that was made by splitting each cell of a coarser one, from its geometry alone. This decides only
 * which splines and coefficients are tried first, so no result depends on it for being right.
 */
import {cyclicPairs} from "../../support/lists.js";
import {orientation} from "../geometry.js";
import {whyNoTriangulation} from "../incidence.js";
import type {Complex} from "../parts.js";
import {starsOf} from "./stars.js";

/** A cell of the unsplit mesh. */
export interface Element {
  cells: number[];
  corners: number[];
}

/** The elements of a mesh whose every cell comes from the same kind of split, and otherwise undefined. */
export function elementsOf(complex: Complex): Element[] | undefined {
  if (whyNoTriangulation(complex)) return undefined;
  const stars = starsOf(complex);
  const regions = stars.flatMap((star, centre) => {
    const region = regionOf(star, complex);
    return star.length > 0 && !region.rim.includes(centre) ? [{...region, centre}] : [];
  });
  // The splits of Clough–Tocher and of Powell–Sabin into six make a triangle the star of its centre.
  const triangles = regions.filter(({corners}) => corners.length === 3);
  // In Powell and Sabin's split into twelve, that star is the middle quarter of the triangle.
  const twelves = triangles
    .filter(({cells}) => cells.length === 6)
    .map(({rim, corners}) => rim.flatMap((point) => (corners.includes(point) ? [] : stars[point])))
    .map((cells) => regionOf([...new Set(cells)], complex))
    .filter(({cells, corners}) => cells.length === 12 && corners.length === 3);
  const crossed = regions.filter(
    ({rim, centre}) => rim.length === 4 && [0, 1].every((k) => isStraight([rim[k], centre, rim[k + 2]], complex))
  );
  return [twelves, triangles, crossed].map((kind) => tiling(kind, complex.cells.length)).find(Boolean);
}

/** Keeps each candidate that has a cell which no other has. Undefined unless those cover every cell exactly once. */
function tiling(candidates: Element[], count: number): Element[] | undefined {
  const covers = new Int32Array(count);
  for (const {cells} of candidates) for (const cell of cells) covers[cell]++;
  const needed = candidates.filter(({cells}) => cells.some((cell) => covers[cell] === 1));
  const covered = needed.flatMap(({cells}) => cells);
  return covered.length === count && new Set(covered).size === count ? needed : undefined;
}

/** Some triangles, with the points round their union and those of them at which it turns. */
function regionOf(cells: number[], complex: Complex): Element & {rim: number[]} {
  const sides = cells.flatMap((cell) => cyclicPairs(complex.cells[cell].members));
  const names = new Set(sides.map(String));
  const next = new Map(sides.filter(([a, b]) => !names.has(`${b},${a}`)));
  const loop = new Set([...next.keys()].slice(0, 1));
  for (const point of loop) loop.add(next.get(point)!);
  const rim = [...loop];
  const corners = rim.filter((point, k) => !isStraight([rim.at(k - 1)!, point, next.get(point)!], complex));
  return {cells, corners, rim};
}

function isStraight([a, b, c]: number[], {points}: Complex): boolean {
  return orientation(points[a], points[b], points[c]) === 0;
}
