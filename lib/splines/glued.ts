import type {Graph} from "../graph/graph.js";
import {idempotent, isZero, mod, product, quotient} from "../rings/arithmetic.js";
import {checkpoint} from "../support/interrupt.js";
import {cached} from "../support/lists.js";
import {countComponents} from "./decomposition.js";
import {type LocalSplines, localSplines} from "./local.js";
import type {Presentation} from "./presentation.js";

/** The splines over a proper quotient: generator r glues the r-th generator of every prime power (Algorithm 3.14). */
export class GluedSplines<T> implements Presentation<T> {
  readonly count: number;
  private cachedLocals: LocalSplines<T>[] | undefined;
  private readonly weights = new Map<string, {order: T; weights: T[]}>();

  constructor(private readonly G: Graph<T>) {
    this.count = countComponents(G).reduce((most, count) => Math.max(most, count), 0);
  }

  private get locals(): LocalSplines<T>[] {
    return (this.cachedLocals ??= localSplines(this.G));
  }

  generator(r: number): T[] {
    return glue(this.G, this.locals, (local) => local.starts[r]);
  }

  addMultiple(sum: T[], r: number, c: T): void {
    const R = this.G.ring;
    for (const local of this.locals) {
      if (r >= local.starts.length) continue;
      const value = R.mul(c, R.mul(local.weight, local.entry(local.starts[r])));
      for (const w of local.subtree(local.starts[r])) {
        checkpoint();
        sum[w] = R.add(sum[w], value);
      }
    }
  }

  order(r: number): T {
    return this.orderAndWeights(r).order;
  }

  /** Back-substitution fails mod m, since leading entries need not divide one another; each prime is solved alone. */
  coordinates(f: readonly T[]): T[] {
    const R = this.G.ring;
    return Array.from({length: this.count}, (_, r) =>
      this.coefficient(r, (local, v) =>
        quotient(R, local.parent[v] < 0 ? f[v] : R.sub(f[v], f[local.parent[v]]), local.entry(v))
      )
    );
  }

  /** For i ≤ j, b_i·b_j = c·b_j: modulo each prime power, c is b_i's entry if b_j lies in its subtree, and else 0. */
  product(i: number, j: number): T[] {
    const {zero} = this.G.ring;
    const [first, last] = i <= j ? [i, j] : [j, i];
    const result = new Array<T>(this.count).fill(zero);
    result[last] = this.coefficient(last, (local, v) =>
      local.isBelow(v, local.starts[first]) ? local.entry(local.starts[first]) : zero
    );
    return result;
  }

  invariantFactors(): T[] {
    const R = this.G.ring;
    // Each prime's lowest levels have the largest orders, and go into the last factors.
    const levels = this.locals.map(({starts, level}) => starts.map((v) => level[v]).sort());
    const result: T[] = [];
    for (let r = 0; r < this.count; r++) {
      checkpoint();
      if (r > 0 && levels.every((list) => list[r] === list[r - 1])) result.push(result[r - 1]);
      else
        result.push(
          R.normalize(
            product(
              R,
              this.locals.map(({factor}, k) => factor.power(factor.exponent - (levels[k][r] ?? factor.exponent)))
            )
          )
        );
    }
    return result.reverse();
  }

  /** The least coefficient of generator r that has the given residue at each prime. */
  private coefficient(r: number, residue: (local: LocalSplines<T>, v: number) => T): T {
    const R = this.G.ring;
    const {order, weights} = this.orderAndWeights(r);
    let sum = R.zero;
    this.locals.forEach((local, k) => {
      if (r < local.starts.length) sum = R.add(sum, R.mul(weights[k], residue(local, local.starts[r])));
    });
    return mod(R, sum, order);
  }

  /** Generator r's order, and the Chinese remainder weights for it. Generators with the same levels share them. */
  private orderAndWeights(r: number): {order: T; weights: T[]} {
    const R = this.G.ring;
    const key = this.locals.map(({level, starts}) => level[starts[r]]).join();
    return cached(this.weights, key, () => {
      const orders = this.locals.map((local) => (r < local.starts.length ? local.order(local.starts[r]) : R.one));
      const order = R.normalize(product(R, orders));
      return {order, weights: orders.map((part) => idempotent(R, part, order))};
    });
  }
}

/** The spline that is, modulo each prime power, the generator starting at the chosen vertex, or 0 if none is chosen (Theorem 3.13). */
export function glue<T>(
  G: Graph<T>,
  locals: LocalSplines<T>[],
  choose: (local: LocalSplines<T>, k: number) => number | undefined
): T[] {
  const {ring: R, modulus: m} = G;
  const f = new Array<T>(G.vertices.length).fill(R.zero);
  locals.forEach((local, k) => {
    const v = choose(local, k);
    if (v === undefined) return;
    const value = mod(R, R.mul(local.weight, local.entry(v)), m);
    for (const w of local.subtree(v)) f[w] = isZero(R, f[w]) ? value : mod(R, R.add(f[w], value), m);
  });
  return f;
}
