import type {Graph} from "../graph/graph.js";
import {idempotent} from "../rings/arithmetic.js";
import {checkpoint, heavyCheckpoint} from "../support/interrupt.js";
import {type Buckets, bucket} from "./buckets.js";
import {type Factor, decompose} from "./decomposition.js";
import {mergeForest} from "./forest.js";
import {singletons} from "./union-find.js";

/** The splines modulo one prime power q^e of the modulus. Generator r is q^level on the subtree of starts[r] (Theorem 3.11). */
export class LocalSplines<T> {
  readonly level: Int32Array;
  /** Each vertex's parent in the merge forest, and −1 at a root. */
  readonly parent: Int32Array;
  readonly starts: Int32Array;
  private children: Buckets | undefined;
  private cachedWeight: T | undefined;

  constructor(
    private readonly G: Graph<T>,
    readonly factor: Factor<T>
  ) {
    const n = G.vertices.length;
    const up = singletons(n);
    this.level = new Int32Array(n);
    this.parent = new Int32Array(n).fill(-1);
    mergeForest(decompose(G).edges(), factor, up, (v, parent, level) => {
      this.parent[v] = parent;
      this.level[v] = level;
    });
    this.starts = up.filter((v) => this.level[v] < factor.exponent);
  }

  get modulus(): T {
    return this.factor.power(this.factor.exponent);
  }

  /** 1 modulo this prime power and 0 modulo the others. */
  get weight(): T {
    return (this.cachedWeight ??= idempotent(this.G.ring, this.modulus, this.G.modulus));
  }

  /** The nonzero entry of the generator that starts at v. */
  entry(v: number): T {
    return this.factor.power(this.level[v]);
  }

  /** The order of the generator that starts at v. */
  order(v: number): T {
    return this.factor.power(this.factor.exponent - this.level[v]);
  }

  subtree(v: number): number[] {
    const {start, order} = (this.children ??= bucket(this.parent, this.parent.length));
    checkpoint();
    const members = [v];
    for (const w of members) for (let k = start[w]; k < start[w + 1]; k++) members.push(order[k]);
    return members;
  }

  isBelow(w: number, v: number): boolean {
    checkpoint();
    while (w > v) w = this.parent[w];
    return w === v;
  }

  vector(v: number): T[] {
    const f = new Array<T>(this.level.length).fill(this.G.ring.zero);
    for (const w of this.subtree(v)) f[w] = this.entry(v);
    return f;
  }

  /** For each vertex, the first vertex of its zero-connected component modulo q^beta. */
  roots(beta: number): Int32Array {
    heavyCheckpoint();
    const root = new Int32Array(this.level.length);
    for (let v = 0; v < root.length; v++) root[v] = this.level[v] >= beta ? root[this.parent[v]] : v;
    return root;
  }
}

export function localSplines<T>(G: Graph<T>): LocalSplines<T>[] {
  return decompose(G).factors.map((factor) => new LocalSplines(G, factor));
}
