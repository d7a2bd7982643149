import {toInt} from "../../algebra/int.js";
import {Graph, type PolynomialGraph, tablesOf} from "../../graph/graph.js";
import type {Multivariate} from "../../rings/multivariate/polynomial.js";
import {type Label, PolynomialRing} from "../../rings/multivariate/ring.js";
import {Polynomial} from "../../rings/polynomial.js";
import type {HilbertSeries} from "./hilbert.js";
import {PolynomialSplines} from "./splines.js";

export interface Graded {
  dimensions(degree: number): number[];
  basis(degree: number): Polynomial[][];
  hilbertSeries(): HilbertSeries;
}

/** Bounded degree is no easier in one variable, so those questions are put to the code for several. */
export function inOneVariable(G: Graph<Polynomial>): Graded {
  const {characteristic, variable} = G.ring.zero;
  const R = new PolynomialRing(characteristic, [variable]);
  const lift = ({numerators}: Polynomial): Multivariate => {
    const keys = [...numerators.keys()].filter((k) => numerators[k] !== 0n).reverse();
    return R.normalize(R.make({keys, coefs: keys.map((k) => toInt(numerators[k]))}));
  };
  const lower = ({numerator: {keys, coefs}, denominator, degree}: Multivariate): Polynomial => {
    const numerators = new Array<bigint>(degree + 1).fill(0n);
    keys.forEach((key, k) => (numerators[key] = BigInt(coefs[k])));
    return new Polynomial(characteristic, numerators, BigInt(denominator), variable);
  };
  const tables = tablesOf(G);
  const lifted: PolynomialGraph = new Graph<Label, PolynomialRing>(
    R,
    lift(G.modulus),
    {...tables, labels: tables.labels.map(lift)},
    undefined
  );
  const S = new PolynomialSplines(lifted, {});
  return {
    dimensions: (degree) => S.dimensions(degree),
    basis: (degree) => S.basis(degree).map((f) => f.map(lower)),
    hilbertSeries: () => S.hilbertSeries()
  };
}
