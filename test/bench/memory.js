// Prints the growth of the process's peak memory, in MB, while it finds the rank of a million vertices.
import {graph, splines} from "../../build/lib/index.js";
import {DIVISORS, M} from "./measure.js";

// The input is made in place, so that no earlier peak hides the library's own.
const n = 1_000_000;
let state = 1706;
const below = (bound) => (state = (state * 48271) % 2147483647) % bound;
const edges = Array.from({length: 3 * n}, (_, k) => [
  k < n - 1 ? k + 1 : below(n),
  below(Math.min(k + 1, n)),
  DIVISORS[below(DIVISORS.length)]
]);
globalThis.gc();
const before = process.memoryUsage.rss();
splines(graph({edges, modulus: M}));
console.log((process.resourceUsage().maxRSS * 1024 - before) / 1e6);
