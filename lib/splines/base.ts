import {type AnyGraph, toVector} from "../graph/graph.js";
import {isZero} from "../rings/arithmetic.js";
import type {Value} from "../rings/domain.js";
import {toElement} from "../rings/element.js";
import {idealsOf} from "../rings/ideals.js";
import {SplineError, at} from "../support/errors.js";
import {type Limit, interruptible, stage} from "../support/interrupt.js";
import {checkLimit, limits} from "../support/limits.js";
import {type Mark, mark} from "../support/marks.js";
import {plural, quote} from "../support/words.js";
import {brokenEdges, describeFailure, isSpline} from "./check.js";
import {type Powers, multiplyOut} from "./count.js";
import type {Generated} from "./presentation.js";

/** What can be asked of the splines over any ring, once they have generators. T is the type of a spline's entries. */
export abstract class SplineRing<T> {
  abstract readonly rank: number;
  readonly #graph: AnyGraph<T>;
  readonly #limit: Limit;

  /** @internal */
  constructor(graph: AnyGraph<T>, limit: Limit) {
    this.#graph = graph;
    this.#limit = limit;
  }

  abstract generators(): T[][];

  abstract countAsPowers(): Powers | undefined;

  /** The number of splines, or Infinity. Refuses a number that the engine cannot hold. */
  count(): bigint | number {
    return this.work("Counting splines", () => multiplyOut(this.countAsPowers()));
  }

  /** One generator, counted from 0. */
  generator(index: number): T[] {
    return this.result("vector", "Finding generators", () => this.generated().generator(this.#checked(index)));
  }

  contains(f: readonly Value<T>[]): boolean {
    return this.work("Testing the edges", () => isSpline(this.#graph, f));
  }

  /**
   * The c with Σ c[i]·generator(i) = f. Over a Euclidean domain or a quotient of one, each c[i] is reduced modulo its
   * generator's order. Refuses an f that is no spline.
   */
  coordinates(f: readonly Value<T>[]): T[] {
    return this.result("tuple", "Finding coordinates", () => {
      const vector = toVector(this.#graph, f);
      const [failure] = brokenEdges(this.#graph, vector, 1);
      if (failure) throw new SplineError(`not a spline: ${describeFailure(this.#graph, failure)}`);
      return this.generated().coordinates(vector);
    });
  }

  /** Σ coefficients[i]·generator(i). */
  combine(coefficients: readonly Value<T>[]): T[] {
    const {ring: R, modulus, vertices} = this.#graph;
    return this.result("vector", "Combining generators", () => {
      const module = this.generated();
      if (!Array.isArray(coefficients) || coefficients.length !== module.count)
        throw new SplineError(
          `expected ${plural(module.count, "coefficient")}, one for each generator, not ${quote(coefficients)}`
        );
      const sum = new Array<T>(vertices.length).fill(R.zero);
      coefficients.forEach((value: Value<T>, r) => {
        const c = at(`coefficient ${r + 1}`, () => toElement(R, value));
        if (!isZero(R, c)) module.addMultiple(sum, r, c);
      });
      const ideals = idealsOf(R);
      return sum.map((a) => ideals.remainder(a, modulus));
    });
  }

  /** The coordinates of generator(i)·generator(j). */
  product(i: number, j: number): T[] {
    return this.result("tuple", "Multiplying", () => this.generated().product(this.#checked(i), this.#checked(j)));
  }

  /** table[i][j] is product(i, j). */
  multiplicationTable(): T[][][] {
    return this.result("table", "Multiplying", () => {
      const module = this.generated();
      checkLimit(module.count, limits.tableRank, "generators", "a whole multiplication table");
      const table: T[][][] = [];
      for (let i = 0; i < module.count; i++)
        table.push(Array.from({length: module.count}, (_, j) => (j < i ? table[j][i].slice() : module.product(i, j))));
      return table;
    });
  }

  protected abstract generated(): Generated<T>;

  protected work<Result>(name: string, work: () => Result): Result {
    return stage(name, this.#graph, () => interruptible(work, this.#limit));
  }

  protected result<Result extends unknown[]>(kind: Mark["kind"], name: string, work: () => Result): Result {
    return mark(kind, this.#graph, this.work(name, work));
  }

  #checked(index: number): number {
    return checkIndex(index, this.generated().count, "generator");
  }
}

export function checkIndex(index: number, count: number, thing: string): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  throw new SplineError(
    `there is no ${thing} ${quote(index)}: ${count === 0 ? "there are none" : `they run from 0 to ${count - 1}`}`
  );
}
