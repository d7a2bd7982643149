import {spawnSync} from "node:child_process";
import {families} from "../../build/lib/index.js";

export const M = 720720;
export const DIVISORS = Array.from({length: M}, (_, k) => k + 1).filter((d) => M % d === 0);
export const UP_TO_100 = Array.from({length: 100}, (_, k) => k + 1);

/** The edge list of a seeded connected graph, as a caller would hold it before calling graph(). */
export function randomEdges(n, labels, count = 3 * n) {
  const numbered = families.random(n, {labels: [...labels.keys()], edges: count, seed: 1706});
  return numbered.edges.map(([u, v, k]) => [u, v, labels[Number(k)]]);
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median time in milliseconds, and the result. The first run, which also compiles the code, is given apart. */
export function time(work, runs) {
  let result;
  const times = Array.from({length: runs + 1}, () => {
    result = undefined;
    if (runs <= 5) globalThis.gc?.();
    const start = performance.now();
    result = work();
    return performance.now() - start;
  });
  return {ms: median(times.slice(1)), first: times[0], result};
}

/** Runs two measurements in turn, so that a busy spell on the machine slows both, and returns the round with the median ratio. */
export function inTurns(rounds, measureOurs, measureTheirs) {
  const all = Array.from({length: rounds}, () => [measureOurs(), measureTheirs()]);
  const ratio = ([ours, theirs]) => theirs.ms / ours.ms;
  return all.sort((a, b) => ratio(a) - ratio(b))[rounds >> 1];
}

export function installed(command, debian) {
  if (!spawnSync(command, ["--version"]).error) return true;
  console.log(`${command} is not installed (apt-get install ${debian}), so its comparisons are left out.`);
  return false;
}

export function agree(condition, what) {
  if (!condition) throw new Error(`The answers differ: ${what}`);
}

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en-US", {maximumFractionDigits: 3});

export function report(work, measured, target, met) {
  console.log(`| ${work} | ${measured} | ${target ?? ""} | ${target === undefined ? "" : met ? "met" : "MISSED"} |`);
}
