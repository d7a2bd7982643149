/** Tells which walls of a mesh meet, from their labels alone. It only guides the choice of cycles, so it need not be exact. */
import {modulo} from "../../algebra/int.js";
import type {Space, Terms} from "../../algebra/terms.js";
import type {Pencil} from "./cycles.js";

const PRIME = 33_554_393;

/** Two walls' pencil is all the walls through their intersection. `ideals` has each edge's generators, which are homogeneous. */
export function pencilsOf(space: Space, ideals: readonly (readonly Terms[])[]): Pencil {
  const q = space.p !== 0 && space.p < PRIME ? Number(space.p) : PRIME;
  const forms = ideals.map((generators) => (generators.length === 1 ? linearRoot(space, generators[0], q) : undefined));
  /** A multiple of `form` plus one of `pivot`, which is 0 at `place`. */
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

/** The coefficients of l, if the form is a power of l. For l^k = (ax + by + …)^k begins a^(k−1)·x^(k−1)·(ax + kby + …). */
function linearRoot({monomials}: Space, {keys, coefs}: Terms, q: number): number[] | undefined {
  const k = monomials.degree(keys[0]);
  const first = monomials.weights.findIndex((weight) => weight * k === keys[0]);
  if (k === 0 || first < 0) return undefined;
  return monomials.weights.map((weight, variable) => {
    const c = Number(modulo(coefs[keys.indexOf(keys[0] - monomials.weights[first] + weight)] ?? 0, q));
    return variable === first ? (c * k) % q : c;
  });
}
