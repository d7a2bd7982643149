/** A spanning forest, and a basis of cycles that are as local as can be found. */
import {checkpoint} from "../../support/interrupt.js";
import {type Buckets, bucket} from "../buckets.js";

/** The sum of sign·(f[to] − f[from]) over its edges is 0. */
export type Cycle = {edge: number; sign: 1 | -1}[];

export interface Ends {
  n: number;
  from: Int32Array;
  to: Int32Array;
}

/** Given two edges at a vertex, a test for the other edges that belong with them; undefined if none do. */
export type Pencil = (first: number, second: number) => ((edge: number) => boolean) | undefined;

/** Pairs of edges are tried only at vertices with at most this many, since a mesh's cell has few walls. */
const MOST_CORNER_EDGES = 12;

export class Skeleton {
  /** The vertices in breadth-first order, which keeps neighbours close. Parents come before their children. */
  readonly order: number[] = [];
  /** For each vertex, the edge to its parent, or −1 at a root. */
  readonly parentEdge: Int32Array;
  /** Half-edge 2e leaves the start of edge e, and 2e + 1 its end. */
  private readonly halves: Buckets;

  constructor(private readonly ends: Ends) {
    const {n, from, to} = ends;
    this.halves = bucket(
      Int32Array.from({length: 2 * from.length}, (_, half) => (half & 1 ? to : from)[half >> 1]),
      n
    );
    this.parentEdge = new Int32Array(n).fill(-2);
    for (let root = 0; root < n; root++) {
      if (this.parentEdge[root] !== -2) continue;
      for (const [v, half] of this.search(root, () => true)) {
        this.parentEdge[v] = half >> 1;
        this.order.push(v);
      }
    }
  }

  parent(v: number): number {
    const edge = this.parentEdge[v];
    return this.ends.from[edge] === v ? this.ends.to[edge] : this.ends.from[edge];
  }

  /**
   * Each cycle has one edge that is in neither the forest nor an earlier cycle, so they are a basis over every ring.
   * On a mesh, the pencils give the cycles round the interior vertices.
   */
  cycles(pencil: Pencil): Cycle[] {
    const {from} = this.ends;
    const known = new Uint8Array(from.length);
    for (const edge of this.parentEdge) if (edge >= 0) known[edge] = 1;
    const candidates = this.localCycles(pencil).map((cycle) => ({
      cycle,
      unknown: cycle.filter(({edge}) => !known[edge]).length
    }));
    const through = Array.from(from, (): typeof candidates => []);
    for (const candidate of candidates) for (const {edge} of candidate.cycle) through[edge].push(candidate);

    const basis: Cycle[] = [];
    const ready = candidates.filter(({unknown}) => unknown === 1);
    const accept = (cycle: Cycle): void => {
      const {edge} = cycle.find((step) => !known[step.edge])!;
      known[edge] = 1;
      basis.push(cycle);
      for (const candidate of through[edge]) if (--candidate.unknown === 1) ready.push(candidate);
    };
    for (let edge = 0; edge < from.length;) {
      const next = ready.pop();
      if (next?.unknown === 1) accept(next.cycle);
      else if (!next && known[edge]) edge++;
      else if (!next) accept(this.close(2 * edge, (other) => known[other] === 1)!);
    }
    return basis;
  }

  private localCycles(pencil: Pencil): Cycle[] {
    const {start, order} = this.halves;
    const found: Cycle[] = [];
    const corners = new Set<number>();
    const cornerOf = (a: number, b: number): number => Math.min(a, b) * this.ends.from.length + Math.max(a, b);
    for (let v = 0; v < this.ends.n; v++) {
      if (start[v + 1] - start[v] > MOST_CORNER_EDGES) continue;
      for (let i = start[v]; i < start[v + 1]; i++) {
        for (let j = i + 1; j < start[v + 1]; j++) {
          const [first, second] = [order[i] >> 1, order[j] >> 1];
          const belongs = corners.has(cornerOf(first, second)) ? undefined : pencil(first, second);
          const cycle = belongs && this.close(order[i], (edge) => edge !== first && belongs(edge));
          if (!cycle) continue;
          found.push(cycle);
          cycle.forEach(({edge}, k) => corners.add(cornerOf(edge, cycle.at(k - 1)!.edge)));
        }
      }
    }
    return found;
  }

  /** The shortest cycle that sets out along a half-edge, and comes back along allowed edges. */
  private close(half: number, allows: (edge: number) => boolean): Cycle | undefined {
    const goal = this.tail(half);
    const reached = this.search(this.tail(half ^ 1), allows, goal);
    if (!reached.has(goal)) return undefined;
    const halves = [half];
    for (let step = reached.get(goal)!; step >= 0; step = reached.get(this.tail(step))!) halves.push(step);
    return halves.map((each) => ({edge: each >> 1, sign: each & 1 ? -1 : 1}));
  }

  /** The half-edge by which each vertex was first reached, and −1 for the root. */
  private search(root: number, allows: (edge: number) => boolean, goal = -1): Map<number, number> {
    const {start, order} = this.halves;
    const reached = new Map([[root, -1]]);
    for (const v of reached.keys()) {
      checkpoint();
      if (reached.has(goal)) break;
      for (let k = start[v]; k < start[v + 1]; k++) {
        const next = this.tail(order[k] ^ 1);
        if (!reached.has(next) && allows(order[k] >> 1)) reached.set(next, order[k]);
      }
    }
    return reached;
  }

  private tail(half: number): number {
    return (half & 1 ? this.ends.to : this.ends.from)[half >> 1];
  }
}
