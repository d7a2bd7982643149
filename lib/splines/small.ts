/**
 * The merge forests and the Hermite form over Z/m for a small m, in machine numbers. The general code gives the same
 * answers, and is as quick once the engine has compiled it. This is short enough to be quick on its first call.
 */
import {type Graph, tablesOf} from "../graph/graph.js";
import {heavyCheckpoint} from "../interrupt.js";
import {limits} from "../limits.js";
import {integers, reciprocal} from "../rings/integers.js";
import {singletons} from "./union-find.js";

/** A product of two residues is then exact. */
const LARGEST_MODULUS = 2n ** 26n;

/** For the i-th prime, vertex v has the link numbered i·n + v. */
export interface SmallForests {
  rank: number;
  n: number;
  modulus: number;
  /** The modulus's power of each prime. */
  powers: number[];
  /** By vertex, the product of its links' moduli. */
  leading: Int32Array;
  /** By vertex, one more than the last link that has it as a parent; and by link, the same for the one before. */
  lastLink: Int32Array;
  earlierLink: Int32Array;
}

/** Undefined if the graph is not that small. */
export function smallForests(graph: Graph<unknown>): SmallForests | undefined {
  const G = graph as Graph<bigint>;
  const n = G.vertices.length;
  if (G.ring !== integers || G.modulus === 0n || G.modulus > LARGEST_MODULUS || n > limits.matrixVertices)
    return undefined;
  const {from, to, labels, labelOf} = tablesOf(G);
  const {primes} = integers.trialDivide!(G.modulus);
  const modulus = Number(G.modulus);
  const bases = primes.map(([p]) => Number(p));
  const powers = primes.map(([p, exponent]) => Number(p) ** exponent);
  const rest = powers.reduce((left, power) => left / power, modulus);
  if (rest > 1) for (const list of [bases, powers]) list.push(rest);

  const residues = labels.map((label) => Number(label % G.modulus));
  const edgeResidues = lookUp(labelOf, residues);
  const forests: SmallForests = {
    rank: 0,
    n,
    modulus,
    powers,
    leading: new Int32Array(n).fill(1),
    lastLink: new Int32Array(n),
    earlierLink: new Int32Array(powers.length * n)
  };
  const identity = singletons(n);
  const merged = new Int32Array(n);
  powers.forEach((whole, i) => {
    const up = identity.slice();
    const pending = edgeResidues.slice();
    for (let power = whole; power > 1; power /= bases[i]) {
      heavyCheckpoint();
      const count = merge(from, to, pending, power, up, merged);
      link(forests, i * n, power, up, merged.subarray(0, count));
      if (power === whole) forests.rank = Math.max(forests.rank, n - count);
    }
  });
  return forests;
}

function lookUp(places: Int32Array, table: readonly number[]): Int32Array {
  const found = new Int32Array(places.length);
  for (let k = 0; k < places.length; k++) found[k] = table[places[k]];
  return found;
}

/** Joins the ends of the edges that `power` divides, and sets those to 1 in `pending`. Counts the roots lost, which it lists in `merged`. */
function merge(
  from: Int32Array,
  to: Int32Array,
  pending: Int32Array,
  power: number,
  up: Int32Array,
  merged: Int32Array
): number {
  let count = 0;
  for (let k = 0; k < pending.length; k++) {
    if (pending[k] % power) continue;
    pending[k] = 1;
    let a = from[k];
    let b = to[k];
    while (up[a] !== a) a = up[a] = up[up[a]];
    while (up[b] !== b) b = up[b] = up[up[b]];
    if (a < b) up[(merged[count++] = b)] = a;
    else if (b < a) up[(merged[count++] = a)] = b;
  }
  return count;
}

function link(forests: SmallForests, offset: number, power: number, up: Int32Array, merged: Int32Array): void {
  const {leading, lastLink, earlierLink} = forests;
  for (let k = 0; k < merged.length; k++) {
    const v = merged[k];
    let root = up[v];
    while (up[root] !== root) root = up[root] = up[up[root]];
    leading[v] *= power;
    earlierLink[offset + v] = lastLink[root];
    lastLink[root] = offset + v + 1;
  }
}

export function smallHermiteForm(forests: SmallForests): bigint[][] {
  const {n, modulus, powers, leading} = forests;
  const weights = Float64Array.from(
    powers,
    (power) => (modulus / power) * reciprocal((modulus / power) % power, power)
  );
  const zeros = new Array<bigint>(n).fill(0n);
  const values = new Int32Array(n);
  const waiting = new Uint8Array(n);
  const rows: bigint[][] = [];
  for (let first = 0; first < n; first++) {
    if (leading[first] === modulus) continue;
    heavyCheckpoint();
    const row = zeros.slice();
    values[first] = leading[first];
    for (let v = first; v >= 0; v = waiting.indexOf(1, v)) {
      const value = values[v];
      waiting[v] = values[v] = 0;
      row[v] = BigInt(value);
      if (forests.lastLink[v] !== 0) passDown(forests, weights, v, value, values, waiting);
    }
    rows.push(row);
  }
  return rows;
}

/** Adds a vertex's share to the solution of each child's congruences. Only a child that gets something is visited. */
function passDown(
  {n, leading, lastLink, earlierLink}: SmallForests,
  weights: Float64Array,
  v: number,
  value: number,
  values: Int32Array,
  waiting: Uint8Array
): void {
  for (let link = lastLink[v] - 1; link >= 0; link = earlierLink[link] - 1) {
    const child = link % n;
    const share = (weights[(link - child) / n] * value) % leading[child];
    if (share === 0) continue;
    values[child] = (values[child] + share) % leading[child];
    waiting[child] = 1;
  }
}
