import {barycentric, evaluate} from "../../src/components/models/surface/bernstein.js";

/** A point this far outside a triangle, in barycentric coordinates, is taken to be on its side. */
const ROUNDING = 1e-9;

/** A drawn surface's height over a point, or undefined outside the mesh. On a wall it is that of the first cell. */
export function heightAt(patches, point) {
  for (const patch of patches) {
    const weights = barycentric(patch.corners, point);
    if (weights.every((weight) => weight >= -ROUNDING)) return evaluate(patch, weights);
  }
  return undefined;
}
