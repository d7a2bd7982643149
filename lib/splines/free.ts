import type {Graph} from "../graph/graph.js";
import {isZero, quotient, times} from "../rings/arithmetic.js";
import {checkpoint} from "../support/interrupt.js";
import {zeroRoots} from "./decomposition.js";
import type {HermiteSystem} from "./hermite.js";
import type {Presentation} from "./presentation.js";

/** The splines over the domain itself: a free module, with the Hermite rows as its basis. */
export class FreeSplines<T> implements Presentation<T> {
  readonly count: number;
  private readonly starts: Int32Array;

  constructor(
    private readonly G: Graph<T>,
    private readonly hermite: () => HermiteSystem<T>
  ) {
    this.starts = zeroRoots(G, G.ring.zero).filter((root, v) => root === v);
    this.count = this.starts.length;
  }

  generator(r: number): T[] {
    return this.hermite().row(this.starts[r]);
  }

  addMultiple(sum: T[], r: number, c: T): void {
    const R = this.G.ring;
    this.hermite().entries(this.starts[r], (v, value) => {
      checkpoint();
      sum[v] = R.add(sum[v], R.mul(c, value));
    });
  }

  order(): T {
    return this.G.ring.zero;
  }

  coordinates(spline: readonly T[]): T[] {
    const R = this.G.ring;
    const system = this.hermite();
    const rest = spline.slice();
    return Array.from(this.starts, (first, r) => {
      if (isZero(R, rest[first])) return R.zero;
      const c = quotient(R, rest[first], system.leading(first));
      this.addMultiple(rest, r, R.sub(R.zero, c));
      return c;
    });
  }

  product(i: number, j: number): T[] {
    const other = this.generator(j);
    const R = this.G.ring;
    return this.coordinates(this.generator(i).map((a, v) => times(R, a, other[v], R.zero)));
  }

  invariantFactors(): T[] {
    return new Array<T>(this.count).fill(this.G.ring.zero);
  }
}
