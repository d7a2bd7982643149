import {SplineError, at} from "../errors.js";
import {type Graph, tablesOf, toVector} from "../graph/graph.js";
import {type Limit, interruptible, stage} from "../interrupt.js";
import {checkLimit, checkMatrix, limits} from "../limits.js";
import {type Mark, mark} from "../marks.js";
import {seeded} from "../random.js";
import {isZero, mod, product} from "../rings/arithmetic.js";
import type {Residues, Value} from "../rings/domain.js";
import {toElement} from "../rings/element.js";
import {plural, quote} from "../words.js";
import {brokenEdges, describeFailure, isSpline} from "./check.js";
import {type Powers, countAsPowers, listLength, multiplyOut, residuesOf} from "./count.js";
import {FreeSplines} from "./free.js";
import {GluedSplines} from "./glued.js";
import {HermiteSystem} from "./hermite.js";
import type {Presentation} from "./presentation.js";

/**
 * The ring of splines on a graph. Only the rank is computed at once; the rest waits until it is asked for. A `limit`
 * holds for this call, and afresh for each call on its result.
 */
export function splines<T>(G: Graph<T>, limit?: Limit): Splines<T> {
  tablesOf(G);
  // As a callback of `map`, this is handed an index.
  return new Splines(G, typeof limit === "object" && limit !== null ? limit : {});
}

export class Splines<T = bigint> {
  /** The least number of generators (Theorem 4.2). */
  readonly rank: number;
  readonly #module: Presentation<T>;
  readonly #limit: Limit;
  #system: HermiteSystem<T> | undefined;
  #pivots: number[] | undefined;

  /** @internal */
  constructor(
    readonly graph: Graph<T>,
    limit: Limit
  ) {
    this.#limit = limit;
    this.#module = this.#work("Counting components", () =>
      isZero(graph.ring, graph.modulus) ? new FreeSplines(graph, () => this.#hermite) : new GluedSplines(graph)
    );
    this.rank = this.#module.rank;
  }

  get #hermite(): HermiteSystem<T> {
    return (this.#system ??= new HermiteSystem(this.graph));
  }

  /** A flow-up minimum generating set: Algorithm 3.14 paired in order, or over the domain the Hermite basis. */
  generators(): T[][] {
    checkMatrix(this.graph.vertices.length);
    return this.#result("vectors", "Finding generators", () =>
      Array.from({length: this.rank}, (_, r) => this.#module.generator(r))
    );
  }

  /** One generator, counted from 0, without building the rest. */
  generator(index: number): T[] {
    checkIndex(index, this.rank, "generator");
    return this.#result("vector", "Finding generators", () => this.#module.generator(index));
  }

  /** The canonical flow-up generators, which over a quotient (the Howell form) may be more than the rank. */
  hermiteForm(): T[][] {
    checkMatrix(this.graph.vertices.length);
    return this.#result("vectors", "Solving congruences", () =>
      this.#hermite.pivots().map((v) => this.#hermite.row(v))
    );
  }

  /** One row of the Hermite form, counted from 0, without building the rest. */
  hermiteRow(index: number): T[] {
    return this.#result("vector", "Solving congruences", () => {
      this.#pivots ??= this.#hermite.pivots();
      return this.#hermite.row(this.#pivots[checkIndex(index, this.#pivots.length, "Hermite row")]);
    });
  }

  /** For each vertex, the least value there of a spline that is 0 before it; the modulus if that value is always 0. */
  leadingEntries(): T[] {
    return this.#result("tuple", "Finding the leading entries", () =>
      this.graph.vertices.map((_, v) => this.#hermite.leading(v))
    );
  }

  /** The product of the least leading entries: over a domain with no edge labelled 0, every basis's determinant up to a unit. */
  determinant(): T {
    const R = this.graph.ring;
    return this.#work("Finding the determinant", () => R.normalize(product(R, this.leadingEntries())));
  }

  /** The orders of the cyclic summands, each dividing the next; 0 for a free one. */
  invariantFactors(): T[] {
    return this.#result("tuple", "Finding invariant factors", () => this.#module.invariantFactors());
  }

  /** The number of splines, or Infinity. Refuses a number that the engine cannot hold. */
  count(): bigint | number {
    return this.#work("Counting splines", () => multiplyOut(this.countAsPowers()));
  }

  /** The number of splines as a product of powers, however large it is; or undefined if there are infinitely many. */
  countAsPowers(): Powers | undefined {
    return this.#work("Counting splines", () => countAsPowers(this.graph.ring, this.invariantFactors()));
  }

  contains(f: readonly Value<T>[]): boolean {
    return this.#work("Testing the edges", () => isSpline(this.graph, f));
  }

  /** The c with Σ c[i]·generator(i) = f, each reduced modulo its generator's order. Refuses an f that is no spline. */
  coordinates(f: readonly Value<T>[]): T[] {
    return this.#result("tuple", "Finding coordinates", () => {
      const vector = toVector(this.graph, f);
      const [failure] = brokenEdges(this.graph, vector, 1);
      if (failure) throw new SplineError(`not a spline: ${describeFailure(this.graph, failure)}`);
      return this.#module.coordinates(vector);
    });
  }

  /** Σ coefficients[i]·generator(i). */
  combine(coefficients: readonly Value<T>[]): T[] {
    const {ring: R, modulus, vertices} = this.graph;
    if (!Array.isArray(coefficients) || coefficients.length !== this.rank) {
      throw new SplineError(
        `expected ${plural(this.rank, "coefficient")}, one for each generator, not ${quote(coefficients)}`
      );
    }
    return this.#result("vector", "Combining generators", () => {
      const sum = new Array<T>(vertices.length).fill(R.zero);
      coefficients.forEach((value: Value<T>, r) => {
        const c = at(`coefficient ${r + 1}`, () => toElement(R, value));
        if (!isZero(R, c)) this.#module.addMultiple(sum, r, c);
      });
      return sum.map((a) => mod(R, a, modulus));
    });
  }

  /** The coordinates of generator(i)·generator(j). */
  product(i: number, j: number): T[] {
    for (const index of [i, j]) checkIndex(index, this.rank, "generator");
    return this.#result("tuple", "Multiplying", () => this.#module.product(i, j));
  }

  /** table[i][j] is product(i, j). */
  multiplicationTable(): T[][][] {
    checkLimit(this.rank, limits.tableRank, "generators", "a whole multiplication table");
    return this.#result("table", "Multiplying", () => {
      const table: T[][][] = [];
      for (let i = 0; i < this.rank; i++)
        table.push(
          Array.from({length: this.rank}, (_, j) => (j < i ? table[j][i].slice() : this.#module.product(i, j)))
        );
      return table;
    });
  }

  /** Every spline, once each. */
  list(): T[][] {
    checkMatrix(this.graph.vertices.length);
    return this.#result("vectors", "Listing splines", () => {
      const classes = this.#coefficientClasses();
      return Array.from({length: listLength(this.countAsPowers()!)}, (_, index) => {
        let rest = BigInt(index);
        return this.combine(
          classes.map(({count, at}) => {
            const digit = rest % count;
            rest /= count;
            return at(digit);
          })
        );
      });
    });
  }

  /** A spline drawn uniformly; the same seed gives the same one. */
  sample(seed = 1): T[] {
    const random = seeded(seed);
    return this.#work("Drawing a spline", () =>
      this.combine(this.#coefficientClasses().map(({count, at}) => at(random.bigBelow(count))))
    );
  }

  #work<Result>(name: string, work: () => Result): Result {
    return stage(name, this.graph, () => interruptible(work, this.#limit));
  }

  #result<Result extends unknown[]>(kind: Mark["kind"], name: string, work: () => Result): Result {
    return mark(kind, this.graph, this.#work(name, work));
  }

  #coefficientClasses(): Residues<T>[] {
    return Array.from({length: this.rank}, (_, r) => {
      const classes = residuesOf(this.graph.ring, this.#module.order(r));
      if (!classes)
        throw new SplineError(
          "there are infinitely many splines; listing and sampling need a finite quotient, such as Z/m"
        );
      return classes;
    });
  }
}

function checkIndex(index: number, count: number, thing: string): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  throw new SplineError(
    `there is no ${thing} ${quote(index)}: ${count === 0 ? "there are none" : `they run from 0 to ${count - 1}`}`
  );
}
