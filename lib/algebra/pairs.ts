/** The pairs whose S-vectors Buchberger's algorithm has to reduce, thinned by Gebauer and Möller's criteria. */
import {checkpoint} from "../support/interrupt.js";
import type {Member} from "./divisors.js";
import {type Monomials, dividesMonomial, totalDegree} from "./monomials.js";

export interface Pair {
  a: Member;
  b: Member;
  /** Of their leading monomials. */
  lcm: number[];
}

/** Of the pairs of a new member with the earlier ones at its position, those whose lcm is no multiple of another's. */
export function newPairs(monomials: Monomials, earlier: readonly Member[], b: Member): Pair[] {
  const candidates = earlier
    .filter(({superseded}) => !superseded)
    .map((a) => ({a, b, lcm: lcmOf(a, b)}))
    .sort((x, y) => monomials.compare(x.lcm, y.lcm));
  const kept: Pair[] = [];
  for (const pair of candidates) {
    checkpoint();
    if (!kept.some(({lcm}) => dividesMonomial(lcm, pair.lcm))) kept.push(pair);
  }
  // In an ideal, coprime leading terms give nothing new.
  const areCoprime = ({a}: Pair): boolean => a.exponents.every((e, k) => e === 0 || b.exponents[k] === 0);
  return b.vector.length > 1 ? kept : kept.filter((pair) => !areCoprime(pair));
}

/** Whether the pair's S-vector follows from the smaller ones that its members have with a new member. */
export function isChained({a, b, lcm}: Pair, member: Member): boolean {
  return (
    a.position === member.position &&
    dividesMonomial(member.exponents, lcm) &&
    [a, b].every((end) => totalDegree(lcmOf(end, member)) < totalDegree(lcm))
  );
}

function lcmOf(a: Member, b: Member): number[] {
  return a.exponents.map((e, k) => Math.max(e, b.exponents[k]));
}
