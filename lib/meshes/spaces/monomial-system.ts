/** The splines on any mesh, as linear conditions on each cell's coefficients. They come from the dual graph's labels. */
import type {Fraction} from "../../algebra/fractions.js";
import {type Int, factorial, over, times, toInt} from "../../algebra/int.js";
import {type Fractions, type ScaledRow, cleared} from "../../algebra/sparse.js";
import {type Terms, combine, scaled} from "../../algebra/terms.js";
import type {PolynomialGraph} from "../../graph/graph.js";
import type {Multivariate} from "../../rings/multivariate/polynomial.js";
import {cached} from "../../support/lists.js";
import type {Mesh} from "../complex.js";
import type {Projective} from "../coordinates.js";
import {constrainedGraph} from "../dual.js";
import type {Complex} from "../parts.js";
import {graphDimensions} from "./graph-dimensions.js";
import {type System, checkSize} from "./system.js";

export class MonomialSystem implements System {
  readonly cellsOf: number[][];
  private readonly graph: PolynomialGraph;
  /** The keys of the monomials, from the lowest up. Each cell has one unknown for each. */
  private readonly monomials: number[];
  private knownDimension: number | undefined;
  private knownConditions: Terms[] | undefined;

  constructor(
    mesh: Mesh,
    private readonly degree: number,
    readonly complex: Complex
  ) {
    checkSize(complex, degree);
    this.graph = constrainedGraph(mesh, complex);
    const {monomials} = this.graph.ring.space;
    this.monomials = Array.from({length: degree + 1}, (_, d) => monomials.ofDegree(d).reverse()).flat();
    this.cellsOf = complex.cells.flatMap((_, cell) => new Array(this.monomials.length).fill([cell]));
  }

  get dimension(): number {
    return (this.knownDimension ??= graphDimensions(this.graph, this.complex, this.degree)[this.degree]);
  }

  /** Across each edge, every term of the difference's remainder modulo the label is 0. */
  get conditions(): Terms[] {
    const {graph, monomials, cellsOf} = this;
    const R = graph.ring;
    return (this.knownConditions ??= graph.edges.flatMap(([u, v, label]) => {
      const byTerm = new Map<number, Fractions>();
      monomials.forEach((monomial, index) => {
        const {numerator, denominator} = R.remainder(R.make({keys: [monomial], coefs: [1]}), label);
        numerator.keys.forEach((key, k) =>
          cached(byTerm, key, () => new Map()).set(index, [numerator.coefs[k], denominator])
        );
      });
      // The vertex that stands for the boundary comes after the cells, and has no unknowns.
      const [first, second] = [u, v].map((vertex) => (Number(vertex) - 1) * monomials.length).sort((a, b) => a - b);
      return Array.from(byTerm.values(), (weights) => {
        const {row} = cleared(weights);
        const ours = scaled(row, 1, first, 0);
        return second < cellsOf.length ? combine(ours, 1, row, -1, second, 0) : ours;
      });
    }));
  }

  derivative(cell: number, place: Projective, orders: readonly number[]): ScaledRow {
    const weights: Fractions = new Map();
    this.monomials.forEach((monomial, index) => {
      const exponents = this.graph.ring.space.monomials.exponents(monomial);
      if (exponents.some((e, axis) => e < orders[axis])) return;
      const weight = exponents.reduce(
        ([top, bottom]: Fraction, e, axis): Fraction => {
          const left = e - orders[axis];
          const power = (base: bigint): Int => toInt(base ** BigInt(left));
          const falling = over(factorial(e), factorial(left));
          return [times(top, times(falling, power(place[axis]))), times(bottom, power(place.at(-1)!))];
        },
        [1, 1]
      );
      weights.set(cell * this.monomials.length + index, weight);
    });
    return cleared(weights);
  }

  pieces(solution: Fractions): Multivariate[] {
    const {graph, monomials, cellsOf} = this;
    const byCell = new Map<number, Fractions>();
    for (const [unknown, value] of solution)
      cached(byCell, cellsOf[unknown][0], () => new Map()).set(monomials[unknown % monomials.length], value);
    const pieces = this.complex.cells.map(() => graph.ring.zero);
    for (const [cell, values] of byCell) {
      const {row, denominator} = cleared(values);
      pieces[cell] = graph.ring.make(row, denominator);
    }
    return pieces;
  }
}
