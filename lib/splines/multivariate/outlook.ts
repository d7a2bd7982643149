/** What can be said of a module in several variables before its generators, which may take hours, have been found. */
import type {PolynomialGraph} from "../../graph/graph.js";
import {isZero} from "../../rings/arithmetic.js";
import {SplineError} from "../../support/errors.js";
import {Interrupted, interruptible} from "../../support/interrupt.js";
import {splines} from "../splines.js";
import {moduleOf} from "./module.js";

/** Dimensions that are given in passing stop at this degree, or when they have taken this long. */
const LOW_DEGREE = 5;
const BUDGET_MS = 500;

/**
 * The rank, where a theorem says that the module is free: in two variables over a field, or over Z[x], with single
 * labels and no modulus.
 */
export function freeRank(G: PolynomialGraph): number | undefined {
  return moduleOf(G).isFreeBySeshadri() ? moduleOf(G).leastRank() : undefined;
}

/** The rank over the field of fractions, which no generating set can be smaller than. Undefined if there is a modulus. */
export function leastRank(G: PolynomialGraph): number | undefined {
  return isZero(G.ring, G.modulus) ? moduleOf(G).leastRank() : undefined;
}

/** The dimensions in degree at most 0, 1, …, as far as they come quickly. */
export function lowDimensions(G: PolynomialGraph, most = LOW_DEGREE): number[] {
  let found: number[] = [];
  const count = (): void => {
    for (let degree = 0; degree <= Math.min(most, LOW_DEGREE); degree++) found = splines(G).dimensions(degree);
  };
  try {
    interruptible(count, {timeout: BUDGET_MS});
  } catch (error) {
    if (!(error instanceof Interrupted || error instanceof SplineError)) throw error;
  }
  return found;
}
