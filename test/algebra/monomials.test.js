import fc from "fast-check";
import {expect, test} from "vitest";
import {Monomials} from "../../lib/algebra/monomials.js";
import {check} from "../helpers/brute.js";

test("monomials up to the limit are packed without loss, and in their order", () => {
  const pairs = fc.integer({min: 1, max: 16}).chain((count) => {
    const {mostDegree} = new Monomials(count);
    const cuts = fc.array(fc.integer({min: 0, max: mostDegree}), {minLength: count, maxLength: count});
    const exponents = cuts.map((list) => list.toSorted((a, b) => a - b).map((cut, k, all) => cut - (all[k - 1] ?? 0)));
    return fc.tuple(exponents, exponents);
  });
  check(
    fc.property(pairs, ([a, b]) => {
      const monomials = new Monomials(a.length);
      const key = monomials.key(a);
      expect([monomials.exponents(key), a.map((_, k) => monomials.exponent(key, k))]).toEqual([a, a]);
      expect(Math.sign(key - monomials.key(b))).toBe(Math.sign(monomials.compare(a, b)));
    }),
    600
  );
});
