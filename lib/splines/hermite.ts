import type {Graph} from "../graph/graph.js";
import {idempotent, isZero, mod, product} from "../rings/arithmetic.js";
import {checkpoint} from "../support/interrupt.js";
import {type Buckets, bucket} from "./buckets.js";
import {decompose, zeroRoots} from "./decomposition.js";
import {mergeForest} from "./forest.js";
import {singletons} from "./union-find.js";

/** The links of all merge forests, f[child] ≡ f[parent] mod modulus, and the Hermite rows that they determine. */
export class HermiteSystem<T> {
  private readonly child: number[] = [];
  private readonly parent: number[] = [];
  private readonly modulus: T[] = [];
  /** The link's Chinese remainder weight: 1 modulo its own modulus, and 0 modulo the child's others. */
  private readonly weights: (T | undefined)[] = [];
  private readonly byChild: Buckets;
  private readonly byParent: Buckets;
  private readonly leadings: (T | undefined)[];
  /** Scratch for `entries`: the values so far, and the vertices still to be solved. */
  private readonly values: T[];
  private readonly waiting: Uint8Array;

  constructor(private readonly G: Graph<T>) {
    const R = G.ring;
    const n = G.vertices.length;
    const link = (child: number, parent: number, modulus: T, weight?: T): void => {
      this.child.push(child);
      this.parent.push(parent);
      this.modulus.push(modulus);
      this.weights.push(weight);
    };
    const parts = decompose(G);
    const up = singletons(n);
    for (const factor of parts.factors) {
      // Over a quotient every link's modulus divides the graph's, so one weight serves all the links of a factor.
      const weight = isZero(R, G.modulus) ? undefined : idempotent(R, factor.power(factor.exponent), G.modulus);
      mergeForest(parts.edges(), factor, up, (v, parent, level) => link(v, parent, factor.power(level), weight));
    }
    if (isZero(R, G.modulus)) zeroRoots(G, R.zero).forEach((root, v) => root !== v && link(v, root, R.zero));
    this.byChild = bucket(this.child, n);
    this.byParent = bucket(this.parent, n);
    this.leadings = new Array(n);
    this.values = new Array<T>(n).fill(R.zero);
    this.waiting = new Uint8Array(n);
  }

  /** The least value at v of a spline that is 0 before v, as a divisor of the modulus. */
  leading(v: number): T {
    const known = this.leadings[v];
    if (known !== undefined) return known;
    const {start, order} = this.byChild;
    checkpoint();
    const moduli: T[] = [];
    for (let k = start[v]; k < start[v + 1]; k++) moduli.push(this.modulus[order[k]]);
    return (this.leadings[v] = this.G.ring.normalize(product(this.G.ring, moduli)));
  }

  /** The vertices at which a nonzero spline can start. */
  pivots(): number[] {
    const {ring: R, modulus, vertices} = this.G;
    const pivots: number[] = [];
    for (let v = 0; v < vertices.length; v++) if (!R.equals(this.leading(v), modulus)) pivots.push(v);
    return pivots;
  }

  row(first: number): T[] {
    const f = this.values.slice();
    this.entries(first, (v, value) => (f[v] = value));
    return f;
  }

  /** Visits the nonzero entries of the row that starts at `first`. */
  entries(first: number, visit: (v: number, value: T) => void): void {
    const {values, waiting} = this;
    const support: number[] = [];
    try {
      this.spread(first, support);
      for (const v of support) visit(v, values[v]);
    } catch (error) {
      waiting.fill(0);
      throw error;
    } finally {
      for (const v of support) values[v] = this.G.ring.zero;
    }
  }

  /**
   * Leaves the row in `values`, and the vertices at which it is not 0 in `support`. A vertex whose parents are all 0 in
   * this row is 0 too, so it is skipped.
   */
  private spread(first: number, support: number[]): void {
    const {values, waiting, child} = this;
    const {start, order} = this.byParent;
    const R = this.G.ring;
    for (let v = first, pending = 1; ; v = waiting.indexOf(1, v + 1)) {
      waiting[v] = 0;
      const value = v === first ? mod(R, this.leading(v), this.G.modulus) : this.solve(v);
      if (!isZero(R, value)) {
        values[v] = value;
        support.push(v);
        for (let k = start[v]; k < start[v + 1]; k++) {
          pending += 1 - waiting[child[order[k]]];
          waiting[child[order[k]]] = 1;
        }
      }
      if (--pending === 0) return;
    }
  }

  /** The reduced solution of v's congruences, whose moduli are coprime. Links that agree with the first cost nothing. */
  private solve(v: number): T {
    const {values, parent} = this;
    const {start, order} = this.byChild;
    const R = this.G.ring;
    const leading = this.leading(v);
    const base = values[parent[order[start[v]]]];
    let sum = base;
    for (let k = start[v] + 1; k < start[v + 1]; k++) {
      const link = order[k];
      const value = values[parent[link]];
      if (R.equals(value, base)) continue;
      const weight = (this.weights[link] ??= idempotent(R, this.modulus[link], leading));
      // Reducing the difference first keeps every number near the size of the answer.
      sum = R.add(sum, R.mul(weight, mod(R, R.sub(value, base), this.modulus[link])));
    }
    return mod(R, sum, leading);
  }
}
