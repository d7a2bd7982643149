/** The pairs that Buchberger's algorithm has to reduce, thinned by Gebauer and Möller's criteria. */
import {checkpoint} from "../support/interrupt.js";
import {gcdOf, lcmOf} from "./int.js";
import {type LeadingTerm, type Monomials, dividesTerm, totalDegree} from "./monomials.js";
import type {Vector} from "./vectors.js";

export interface Member extends LeadingTerm {
  /** Its leading coefficient is positive, and 1 over a finite field. */
  vector: Vector;
  /** Its leading term. */
  position: number;
  key: number;
  /** Another member's leading term divides this one's. */
  superseded: boolean;
}

/** Two members, and the least common multiple of their leading terms, at which those cancel. */
export interface Pair extends LeadingTerm {
  a: Member;
  b: Member;
  /**
   * Over Z, two members whose leading coefficients do not divide each other also have a combination that leads with
   * their gcd. This pair stands for that one, and its `coefficient` is the gcd.
   */
  isGcd?: boolean;
}

/** Of the pairs of a new member with the earlier ones at its position, those whose term is no multiple of another's. */
export function newPairs(monomials: Monomials, earlier: readonly Member[], b: Member): Pair[] {
  const live = earlier.filter(({superseded}) => !superseded);
  const candidates = live.map((a) => pairOf(a, b));
  const gcds = candidates
    .filter(({a, coefficient}) => coefficient !== a.coefficient && coefficient !== b.coefficient)
    .map((pair) => ({...pair, coefficient: gcdOf(pair.a.coefficient, b.coefficient), isGcd: true}))
    .filter((pair) => !live.some((member) => dividesTerm(member, pair)));
  // In an ideal, coprime leading terms give nothing new.
  const areCoprime = ({a}: Pair): boolean =>
    a.exponents.every((e, k) => e === 0 || b.exponents[k] === 0) && gcdOf(a.coefficient, b.coefficient) === 1;
  const kept = leastOf(monomials, candidates).filter((pair) => b.vector.length > 1 || !areCoprime(pair));
  return kept.concat(leastOf(monomials, gcds));
}

/**
 * Whether a new member makes the pair needless. Its leading term must divide the pair's, and unless this is a gcd pair,
 * its own pairs with the two members must both be smaller.
 */
export function isChained(pair: Pair, member: Member): boolean {
  const isSmaller = ({exponents, coefficient}: Pair): boolean =>
    totalDegree(exponents) < totalDegree(pair.exponents) || coefficient < pair.coefficient;
  return (
    pair.a.position === member.position &&
    dividesTerm(member, pair) &&
    (pair.isGcd || [pair.a, pair.b].every((end) => isSmaller(pairOf(end, member))))
  );
}

export function comparePairs(monomials: Monomials, x: Pair, y: Pair): number {
  return monomials.compare(x.exponents, y.exponents) || Number(x.coefficient) - Number(y.coefficient) || 0;
}

function leastOf(monomials: Monomials, pairs: Pair[]): Pair[] {
  const kept: Pair[] = [];
  for (const pair of pairs.sort((x, y) => comparePairs(monomials, x, y))) {
    checkpoint();
    if (!kept.some((other) => dividesTerm(other, pair))) kept.push(pair);
  }
  return kept;
}

function pairOf(a: Member, b: Member): Pair {
  const exponents = a.exponents.map((e, k) => Math.max(e, b.exponents[k]));
  return {a, b, exponents, coefficient: lcmOf(a.coefficient, b.coefficient)};
}
