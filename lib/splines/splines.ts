import {SplineError, at} from "../errors.js";
import {type Graph, tablesOf, toVector} from "../graph/graph.js";
import {checkLimit, checkMatrix, limits} from "../limits.js";
import {mark} from "../marks.js";
import {seeded} from "../random.js";
import {isZero, mod, product} from "../rings/arithmetic.js";
import type {Residues, Value} from "../rings/domain.js";
import {toElement} from "../rings/element.js";
import {plural, quote} from "../words.js";
import {brokenEdges, describeFailure, isSpline} from "./check.js";
import {FreeSplines} from "./free.js";
import {GluedSplines} from "./glued.js";
import {HermiteSystem} from "./hermite.js";
import type {Presentation} from "./presentation.js";

/** The ring of splines on a graph. Only the rank is computed at once; the rest waits until it is asked for. */
export function splines<T>(G: Graph<T>): Splines<T> {
  tablesOf(G);
  return new Splines(G);
}

export class Splines<T = bigint> {
  /** The least number of generators (Theorem 4.2). */
  readonly rank: number;
  readonly #module: Presentation<T>;
  #system: HermiteSystem<T> | undefined;
  #pivots: number[] | undefined;

  /** @internal */
  constructor(readonly graph: Graph<T>) {
    this.#module = isZero(graph.ring, graph.modulus)
      ? new FreeSplines(graph, () => this.#hermite)
      : new GluedSplines(graph);
    this.rank = this.#module.rank;
  }

  get #hermite(): HermiteSystem<T> {
    return (this.#system ??= new HermiteSystem(this.graph));
  }

  /** A flow-up minimum generating set: Algorithm 3.14 paired in order, or over the domain the Hermite basis. */
  generators(): T[][] {
    checkMatrix(this.graph.vertices.length);
    return mark(
      "vectors",
      this.graph,
      Array.from({length: this.rank}, (_, r) => this.#module.generator(r))
    );
  }

  /** One generator, counted from 0, without building the rest. */
  generator(index: number): T[] {
    return mark("vector", this.graph, this.#module.generator(checkIndex(index, this.rank, "generator")));
  }

  /** The canonical flow-up generators, which over a quotient (the Howell form) may be more than the rank. */
  hermiteForm(): T[][] {
    checkMatrix(this.graph.vertices.length);
    return mark(
      "vectors",
      this.graph,
      this.#hermite.pivots().map((v) => this.#hermite.row(v))
    );
  }

  /** One row of the Hermite form, counted from 0, without building the rest. */
  hermiteRow(index: number): T[] {
    this.#pivots ??= this.#hermite.pivots();
    return mark(
      "vector",
      this.graph,
      this.#hermite.row(this.#pivots[checkIndex(index, this.#pivots.length, "Hermite row")])
    );
  }

  /** For each vertex, the least value there of a spline that is 0 before it; the modulus if that value is always 0. */
  leadingEntries(): T[] {
    return mark(
      "tuple",
      this.graph,
      this.graph.vertices.map((_, v) => this.#hermite.leading(v))
    );
  }

  /** The product of the least leading entries: over a domain with no edge labelled 0, every basis's determinant up to a unit. */
  determinant(): T {
    const R = this.graph.ring;
    return R.normalize(product(R, this.leadingEntries()));
  }

  /** The orders of the cyclic summands, each dividing the next; 0 for a free one. */
  invariantFactors(): T[] {
    return mark("tuple", this.graph, this.#module.invariantFactors());
  }

  /** The number of splines, or Infinity. */
  count(): bigint | number {
    const R = this.graph.ring;
    const factors = this.invariantFactors();
    let total = 1n;
    for (let first = 0, end = 0; first < factors.length; first = end) {
      while (end < factors.length && R.equals(factors[end], factors[first])) end++;
      const classes = this.#residues(factors[first]);
      if (!classes) return Infinity;
      total *= classes.count ** BigInt(end - first);
    }
    return total;
  }

  contains(f: readonly Value<T>[]): boolean {
    return isSpline(this.graph, f);
  }

  /** The c with Σ c[i]·generator(i) = f, each reduced modulo its generator's order. Refuses an f that is no spline. */
  coordinates(f: readonly Value<T>[]): T[] {
    const vector = toVector(this.graph, f);
    const [failure] = brokenEdges(this.graph, vector, 1);
    if (failure) throw new SplineError(`not a spline: ${describeFailure(this.graph, failure)}`);
    return mark("tuple", this.graph, this.#module.coordinates(vector));
  }

  /** Σ coefficients[i]·generator(i). */
  combine(coefficients: readonly Value<T>[]): T[] {
    const {ring: R, modulus, vertices} = this.graph;
    if (!Array.isArray(coefficients) || coefficients.length !== this.rank) {
      throw new SplineError(
        `expected ${plural(this.rank, "coefficient")}, one for each generator, not ${quote(coefficients)}`
      );
    }
    const sum = new Array<T>(vertices.length).fill(R.zero);
    coefficients.forEach((value: Value<T>, r) => {
      const c = at(`coefficient ${r + 1}`, () => toElement(R, value));
      if (!isZero(R, c)) this.#module.addMultiple(sum, r, c);
    });
    return mark(
      "vector",
      this.graph,
      sum.map((a) => mod(R, a, modulus))
    );
  }

  /** The coordinates of generator(i)·generator(j). */
  product(i: number, j: number): T[] {
    return mark(
      "tuple",
      this.graph,
      this.#module.product(checkIndex(i, this.rank, "generator"), checkIndex(j, this.rank, "generator"))
    );
  }

  /** table[i][j] is product(i, j). */
  multiplicationTable(): T[][][] {
    checkLimit(this.rank, limits.tableRank, "generators", "a whole multiplication table");
    const table: T[][][] = [];
    for (let i = 0; i < this.rank; i++) {
      table.push(Array.from({length: this.rank}, (_, j) => (j < i ? table[j][i].slice() : this.#module.product(i, j))));
    }
    return mark("table", this.graph, table);
  }

  /** Every spline, once each. */
  list(): T[][] {
    checkMatrix(this.graph.vertices.length);
    const classes = this.#coefficientClasses();
    const count = this.count();
    if (count > limits.listedSplines) {
      throw new SplineError(
        `the limit for a list is ${plural(limits.listedSplines, "spline")}, and there are ${quote(count)}; use sample()`
      );
    }
    const all = Array.from({length: Number(count)}, (_, index) => {
      let rest = BigInt(index);
      return this.combine(
        classes.map(({count, at}) => {
          const digit = rest % count;
          rest /= count;
          return at(digit);
        })
      );
    });
    return mark("vectors", this.graph, all);
  }

  /** A spline drawn uniformly; the same seed gives the same one. */
  sample(seed = 1): T[] {
    const random = seeded(seed);
    return this.combine(this.#coefficientClasses().map(({count, at}) => at(random.bigBelow(count))));
  }

  #coefficientClasses(): Residues<T>[] {
    return Array.from({length: this.rank}, (_, r) => {
      const classes = this.#residues(this.#module.order(r));
      if (!classes)
        throw new SplineError(
          "there are infinitely many splines; listing and sampling need a finite quotient, such as Z/m"
        );
      return classes;
    });
  }

  #residues(order: T): Residues<T> | undefined {
    const R = this.graph.ring;
    if (isZero(R, order)) return undefined;
    if (!R.residues) throw new SplineError(`counting needs residues(), which the ring ${R.name} lacks`);
    return R.residues(order);
  }
}

function checkIndex(index: number, count: number, thing: string): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  throw new SplineError(
    `there is no ${thing} ${quote(index)}: ${count === 0 ? "there are none" : `they run from 0 to ${count - 1}`}`
  );
}
