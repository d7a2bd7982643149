import {execFileSync} from "node:child_process";
import {fileURLToPath} from "node:url";
import {graph, splines} from "../../build/lib/index.js";
import {DIVISORS, M, agree, figure, inTurns, randomEdges, report, time} from "./measure.js";

export function millionVertices() {
  const n = 1_000_000;
  const edges = randomEdges(n, DIVISORS);
  const [from, to, label] = [0, 1, 2].map((part) => Int32Array.from(edges, (edge) => edge[part]));
  const [ours, bare] = inTurns(
    5,
    () => time(() => splines(graph({edges, modulus: M})).rank, 1),
    () => time(() => Math.max(...[16, 9, 5, 7, 11, 13].map((q) => countComponents(n, from, to, label, q))), 1)
  );
  agree(bare.result === ours.result, "the rank of a million vertices");
  report(
    "Rank, 1,000,000 vertices, mod 720720",
    `${figure(ours.ms)} ms; bare union-find ${figure(bare.ms)} ms; ${figure(ours.ms / bare.ms)}× as long`,
    "2×",
    ours.ms <= 2 * bare.ms
  );
  const megabytes = Number(
    execFileSync(process.execPath, ["--expose-gc", fileURLToPath(new URL("memory.js", import.meta.url))])
  );
  report("Its memory beyond the input", `${figure(megabytes)} MB`, "500 MB", megabytes < 500);
}

function countComponents(n, from, to, label, q) {
  const up = new Int32Array(n + 1);
  for (let v = 0; v <= n; v++) up[v] = v;
  let count = n;
  for (let k = 0; k < from.length; k++) {
    if (label[k] % q !== 0) continue;
    let a = from[k];
    let b = to[k];
    while (up[a] !== a) a = up[a] = up[up[a]];
    while (up[b] !== b) b = up[b] = up[up[b]];
    if (a === b) continue;
    up[Math.max(a, b)] = Math.min(a, b);
    count--;
  }
  return count;
}

export function growth() {
  const compare = (work, sizes, make, solve) => {
    const [small, large] = sizes.map((size) => {
      const edges = make(size);
      return time(() => solve(edges), 3).ms;
    });
    report(
      work,
      `${figure(small)} ms, then ${figure(large)} ms; ${figure(large / small)}×`,
      "under 25×",
      large / small < 25
    );
  };
  compare(
    "One generator, 300,000 then 3,000,000 edges",
    [100_000, 1_000_000],
    (n) => randomEdges(n, DIVISORS),
    (edges) => splines(graph({edges, modulus: M})).generator(1)
  );
  const distinct = (label) => (count) => randomEdges(count / 3, [1]).map(([u, v], k) => [u, v, label(k)]);
  const leading = (edges) => splines(graph({edges})).leadingEntries();
  compare(
    "Leading entries over Z, 30,000 then 300,000 distinct labels near 10^9",
    [30_000, 300_000],
    distinct((k) => 1e9 + k),
    leading
  );
  compare(
    "The same, 1,500 then 15,000 distinct labels near 10^18",
    [1_500, 15_000],
    distinct((k) => 10n ** 18n + BigInt(k)),
    leading
  );
}
