import {Divisors} from "../../algebra/divisors.js";
import {log2} from "../../algebra/integers.js";
import {NO_TERMS, ONE, type Terms} from "../../algebra/terms.js";
import {byPosition, idealVectors, unitVector} from "../../algebra/vectors.js";
import type {PolynomialGraph} from "../../graph/graph.js";
import {isZero} from "../../rings/arithmetic.js";
import type {Multivariate} from "../../rings/multivariate/polynomial.js";

export type Row = Multivariate[];

/**
 * Splines over Z[x, …] by generators and all their relations. The generators start as the Hermite form, whose relations
 * come from its pairs (Schreyer's theorem). A relation in which a generator has the coefficient 1 lets that one go.
 */
export class Presented {
  protected readonly modulus: Terms[];
  /** One for each Hermite row, of which those at the places `kept` remain. */
  protected rows: Row[];
  protected kept: number[];
  protected relations: Row[];
  /** One function for each change to the generators. It turns coefficients for the old ones into those for the new. */
  protected rewrites: ((c: Row) => Row)[] = [];
  /** The work that a search may still do. The cost of each product is subtracted from it. */
  protected workLeft = 0;
  private readonly divisors: Divisors;

  constructor(
    protected readonly G: PolynomialGraph,
    hermiteForm: readonly Row[]
  ) {
    const R = G.ring;
    const [n, count] = [G.vertices.length, hermiteForm.length];
    this.modulus = R.basisOf(G.modulus);
    this.rows = hermiteForm.slice();
    this.kept = [...hermiteForm.keys()];
    const tagged = hermiteForm.map((f, k) => [...R.cleared(f), ...unitVector(count, k, ONE)]);
    this.divisors = Divisors.of(R.space, byPosition(n), [...idealVectors(this.modulus, n, n + count), ...tagged]);
    this.relations = this.divisors.relations().map((relation) => relation.map((terms) => this.reduced(R.make(terms))));
  }

  get generators(): Row[] {
    return this.kept.map((k) => this.rows[k]);
  }

  /** Whether the generators are a basis. */
  get areIndependent(): boolean {
    return this.relations.flat().every((a) => isZero(this.G.ring, a));
  }

  coordinates(f: readonly Multivariate[]): Row {
    const R = this.G.ring;
    const rest = this.divisors.reduce([...R.cleared(f), ...this.rows.map(() => NO_TERMS)]).slice(f.length);
    const c = this.rewrites.reduce(
      (row, rewrite) => rewrite(row),
      rest.map((terms) => this.reduced(R.make(terms, -1)))
    );
    return this.kept.map((k) => c[k]);
  }

  /** Removes generator k, by means of a relation in which its coefficient is 1. */
  protected drop(k: number, relation: Row): void {
    const R = this.G.ring;
    this.rewrite((c) => this.plusMultiple(c, R.sub(R.zero, c[k]), relation));
    this.kept = this.kept.filter((other) => other !== k);
  }

  protected rewrite(step: (c: Row) => Row): void {
    this.rewrites = [...this.rewrites, step];
    this.relations = this.relations.map(step);
  }

  protected plusMultiple(sum: Row, c: Multivariate, row: Row): Row {
    const R = this.G.ring;
    if (isZero(R, c)) return sum;
    this.workLeft -= this.sizeOf([c]) * this.sizeOf(row);
    return sum.map((a, k) => (isZero(R, row[k]) ? a : this.reduced(R.add(a, R.mul(c, row[k])))));
  }

  /** The number of terms, where one with a long coefficient counts for more. */
  protected sizeOf(row: Row): number {
    let size = 0;
    for (const {numerator} of row) for (const c of numerator.coefs) size += typeof c === "number" ? 1 : log2(c) / 16;
    return size;
  }

  protected reduced(a: Multivariate): Multivariate {
    return this.G.ring.remainder(a, this.G.modulus);
  }
}
