/**
 * Decides whether a module is free from its generators. If it has rank n and lies in R^n, it is free just when their
 * n × n minors generate a principal ideal. For then, near each point, one minor divides the others, and by Cramer's
 * rule its rows are a basis there. So the module is projective, and by the Quillen–Suslin theorem it is free, over Z as
 * over a field.
 */
import {Divisors} from "../../algebra/divisors.js";
import {Grading} from "../../algebra/grading.js";
import {Groebner} from "../../algebra/groebner.js";
import {byTerm} from "../../algebra/vectors.js";
import {type PolynomialGraph, tablesOf} from "../../graph/graph.js";
import {isZero} from "../../rings/arithmetic.js";
import type {Multivariate} from "../../rings/multivariate/polynomial.js";
import type {PolynomialRing} from "../../rings/multivariate/ring.js";
import {unlessRefused} from "../../support/errors.js";
import {checkpoint} from "../../support/interrupt.js";
import {zeroRoots} from "../decomposition.js";

/** The work that the minors may take, and then their Gröbner basis. It is counted, so every machine answers alike. */
const ALLOWANCE = 10_000_000;

/** For a graph with no modulus. The answer is undefined if it would take more than the allowance of work. */
export function isFreeByMinors(G: PolynomialGraph, generators: readonly Multivariate[][]): boolean | undefined {
  const R = G.ring;
  // A spline has one value on each component of the edges labelled 0, so one vertex stands for each.
  const roots = zeroRoots(G, R.zero);
  const rows = generators.map((f) => R.cleared(f.filter((_, v) => roots[v] === v)).map((terms) => R.make(terms)));
  // In many variables, a degree may pass the limit. That is no reason to refuse what else is known of the module.
  return unlessRefused(() => {
    const minors = maximalMinors(R, rows);
    return minors && isPrincipal(R, withoutFactors(R, minors, tablesOf(G).labels.flat()));
  });
}

/**
 * The Gröbner basis is found on the cone, where coefficients stay short, and is still one when the added variable is
 * set to 1. The ideal is principal just when one leading term then divides all the others.
 */
function isPrincipal(R: PolynomialRing, generators: readonly Multivariate[]): boolean | undefined {
  const grading = new Grading(R.space, true);
  const given = generators.map(({numerator}) => [grading.lift(numerator)]);
  const basis = new Groebner(grading.space, byTerm(1), given);
  basis.completeUntil(() => basis.work > ALLOWANCE);
  const lowered = basis.minimal().map(({vector}) => grading.lower(vector));
  const leading = Divisors.of(R.space, byTerm(1), lowered).minimal();
  // A basis that is not finished still settles it, if it has found 1.
  const isWholeRing = leading[0].key === 0 && leading[0].coefficient === 1;
  return basis.isComplete || isWholeRing ? leading.length === 1 : undefined;
}

/**
 * The maximal minors that are not 0, by Laplace's expansion a column at a time. Each minor of the columns so far is
 * kept under its set of rows, written in bits.
 */
function maximalMinors(R: PolynomialRing, rows: readonly Multivariate[][]): Multivariate[] | undefined {
  let minors = new Map([[0n, R.one]]);
  let work = 0;
  for (const column of rows[0].keys()) {
    const next = new Map<bigint, Multivariate>();
    for (const [used, minor] of minors) {
      let isOdd = false;
      for (const [k, {[column]: entry}] of rows.entries()) {
        checkpoint();
        const bit = 1n << BigInt(k);
        if (used & bit) isOdd = !isOdd;
        if (used & bit || isZero(R, entry)) continue;
        work += costOf(R, minor, entry);
        if (work > ALLOWANCE) return undefined;
        const [sofar, term] = [next.get(used | bit) ?? R.zero, R.mul(minor, entry)];
        next.set(used | bit, isOdd ? R.sub(sofar, term) : R.add(sofar, term));
      }
    }
    minors = new Map([...next].filter(([, minor]) => !isZero(R, minor)));
  }
  return [...minors.values()];
}

/** A product costs something in itself, and then something for each pair of terms, more if their coefficients are long. */
function costOf(R: PolynomialRing, a: Multivariate, b: Multivariate): number {
  const [first, second] = [R.measure(a), R.measure(b)];
  return 100 + first.terms! * second.terms! * Math.ceil((1 + first.digits! + second.digits!) / 8);
}

/**
 * Divides each candidate out of the minors for as long as it divides them all. That lowers their degrees, and does not
 * change whether their ideal is principal.
 */
function withoutFactors(R: PolynomialRing, minors: Multivariate[], candidates: Multivariate[]): Multivariate[] {
  let rest = minors;
  for (const factor of candidates.filter(({degree}) => degree > 0))
    for (let quotients; (quotients = dividedBy(R, rest, factor));) rest = quotients;
  return rest;
}

function dividedBy(R: PolynomialRing, dividends: Multivariate[], divisor: Multivariate): Multivariate[] | undefined {
  const quotients: Multivariate[] = [];
  for (const dividend of dividends) {
    const quotient = R.exactQuotient(dividend, divisor);
    if (!quotient) return undefined;
    quotients.push(quotient);
  }
  return quotients;
}
