/**
 * Tells from the labels alone which walls of a mesh pass through one point, or in space through one line. That only
 * guides the choice of cycles, so it is worked out modulo a prime and need not be exact.
 */
import {modulo} from "../../algebra/int.js";
import {linearRoot} from "../../algebra/linear-root.js";
import type {Space, Terms} from "../../algebra/terms.js";
import type {Pencil} from "./cycles.js";

const PRIME = 33_554_393;

/** Two walls' pencil is all the walls through their intersection. `ideals` has each edge's generators, which are homogeneous. */
export function pencilsOf(space: Space, ideals: readonly (readonly Terms[])[]): Pencil {
  const q = space.p !== 0 && space.p < PRIME ? Number(space.p) : PRIME;
  const forms = ideals.map((generators) =>
    (generators.length === 1 ? linearRoot(space, generators[0]) : undefined)?.map((c) => Number(modulo(c, q)))
  );
  /** The combination of `form` and `pivot` whose entry at `place` is 0. */
  const cancel = (form: number[], pivot: number[], place: number): number[] =>
    form.map((c, k) => (c * pivot[place] - pivot[k] * form[place]) % q);

  return (first, second) => {
    const [a, other] = [forms[first], forms[second]];
    if (!a || !other) return undefined;
    const i = a.findIndex(Boolean);
    const b = i < 0 ? [] : cancel(other, a, i);
    const j = b.findIndex(Boolean);
    if (j < 0) return undefined;
    return (edge) => forms[edge] !== undefined && !cancel(cancel(forms[edge], a, i), b, j).some(Boolean);
  };
}
