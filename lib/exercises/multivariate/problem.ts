import type {PolynomialGraph} from "../../graph/graph.js";
import {toElement} from "../../rings/element.js";
import type {Multivariate} from "../../rings/multivariate/polynomial.js";
import {SplineError} from "../../support/errors.js";
import type {Random} from "../../support/random.js";
import {type Problem, type Verdict, right, wrong} from "../problem.js";

/** Sets a problem in several variables. Unlike a `Setter`, it chooses its own graph. */
export type MultivariateSetter = (random: Random) => Omit<Problem<unknown>, "graph"> & {graph: PolynomialGraph};

/** Draws `count` different items at random. */
export function drawn<Item>(random: Random, items: readonly Item[], count: number): Item[] {
  const left = [...items];
  return Array.from({length: count}, () => left.splice(random.below(left.length), 1)[0]);
}

export function readPolynomial(G: PolynomialGraph, typed: string): Multivariate {
  return toElement(G.ring, withoutName(typed)) as Multivariate;
}

export function saysNone(typed: string): boolean {
  return /^(there (is|are) )?(no(ne|thing)?|impossible|stuck|it sticks)\b/i.test(withoutName(typed));
}

/**
 * Returns the check for an answer that is one whole number. `nudge` is the reply to a wrong one, and must not give the
 * answer away.
 */
export function numberCheck(expected: number, nudge: string): (answer: string) => Verdict {
  return (answer) => {
    const number = /^(?:C\^?\{?)?(-?\d+)\}?$/i.exec(withoutName(answer).normalize("NFKC").replace("−", "-"))?.[1];
    if (number === undefined) throw new SplineError("give one whole number");
    return Number(number) === expected ? right("") : wrong(nudge);
  };
}

function withoutName(typed: string): string {
  return typed.replace(/^.*=|\.\s*$/gs, "").trim();
}
