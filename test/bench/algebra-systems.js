import {execFileSync} from "node:child_process";
import {fileURLToPath} from "node:url";
import {graph, judge, splines} from "../../build/lib/index.js";
import {runScript} from "../helpers/programs.js";
import {
  DIVISORS,
  M,
  UP_TO_100,
  agree,
  figure,
  inTurns,
  installed,
  median,
  randomEdges,
  report,
  time
} from "./measure.js";

export function comparePari() {
  if (!installed("gp", "pari-gp")) return;
  for (const [work, n, labels, modulus] of [
    ["Hermite form, 500 vertices, mod 720720", 500, DIVISORS, M],
    ["Hermite basis over Z, 500 vertices", 500, UP_TO_100, 0],
    ["Hermite basis over Z, 200 vertices", 200, UP_TO_100, 0]
  ]) {
    const edges = randomEdges(n, labels);
    const [ours, {route, ms, matrix}] = inTurns(
      5,
      () => time(() => splines(graph({edges, modulus})).hermiteForm(), 501),
      () => runPari(n, edges, modulus)
    );
    agree(matrix.replaceAll(" ", "") === `[${ours.result.map((f) => `[${f}]`)}]`, work);
    report(
      work,
      `${figure(ours.ms)} ms; PARI ${route} ${figure(ms)} ms; ${figure(ms / ours.ms)}×`,
      n === 500 ? "600×" : undefined,
      ms / ours.ms >= 600
    );
    if (modulus) reportFirstCall({edges, modulus}, ms);
  }
}

function runPari(n, edges, modulus) {
  const [dual, kernel, matrix] = runScript("gp", ["-q", "-s", "4G"], pariScript(n, edges, modulus)).split("\n");
  const [route, ms] = kernel !== "slower" && +kernel < +dual ? ["matkermod", +kernel] : ["mathnfmodid", +dual];
  return {route, ms, matrix};
}

/** The median over fresh processes, in which the library is compiled as it runs. */
function reportFirstCall(spec, pariMs) {
  const script = fileURLToPath(new URL("first-call.js", import.meta.url));
  const runs = Array.from({length: 11}, () =>
    JSON.parse(execFileSync(process.execPath, [script], {input: JSON.stringify(spec)}))
  );
  const first = median(runs);
  report("The same, first call in a process", `${figure(first)} ms, ${figure(pariMs / first)}×`);
}

/**
 * PARI's Hermite forms are upper triangular by columns, so the rows are reversed for the last one. Reversing them from
 * the start would slow PARI's first step more than twentyfold. Building the matrices is not timed.
 */
function pariScript(n, edges, modulus) {
  return `n = ${n}; E = ${JSON.stringify(edges)};
m = ${modulus || "lcm([e[3] | e <- E])"};
A = matrix(n, #E); for(k = 1, #E, A[E[k][1], k] = m / E[k][3]; A[E[k][2], k] = -m / E[k][3]);
T = A~; flip(B) = vecextract(B, "-1..1", "..");
t = getabstime(); H = mathnfmodid(flip(m * (mathnfmodid(A, m)~)^-1), m); dual = getabstime() - t; print(dual);
t = getabstime(); K = alarm(dual \\ 1000 + 1, mathnfmodid(flip(matkermod(T, m)), m)); t = getabstime() - t;
if(type(K) == "t_ERROR", print("slower"), K == H, print(t), error("PARI's routes differ"));
print([Vecrev(H[, j]) | j <- Vecrev([1 .. n]), H[j, j] != ${modulus}]);
quit`;
}

export function compareMacaulay2() {
  if (!installed("M2", "macaulay2")) return;
  for (const [work, labels, modulus] of [
    ["Generators, 50 vertices, mod 720720", DIVISORS, M],
    ["Generators, 50 vertices, over Z", UP_TO_100, 0]
  ]) {
    const edges = randomEdges(50, labels);
    const ours = time(() => splines(graph({edges, modulus})).generators(), 501);
    const script = `needsPackage "AlgebraicSplines";
E = {${edges.map(([u, v]) => `{${u},${v}}`)}}; I = {${edges.map((edge) => edge[2])}};
t = elapsedTiming gens generalizedSplines(E, I${modulus ? `, RingType => ${modulus}` : ""});
print toString t#0; print toString entries transpose t#1;`;
    const [seconds, matrix] = runScript("M2", ["--script"], script).split("\n");
    const theirs = matrix
      .slice(2, -2)
      .split("}, {")
      .map((f) => f.split(", ").map(BigInt));
    const G = graph({edges, modulus});
    agree((modulus ? judge(G, theirs).generates : isBasis(splines(G), theirs)) && judge(G, ours.result).minimum, work);
    const ms = 1000 * seconds;
    report(
      work,
      `${figure(ours.ms)} ms; Macaulay2 ${figure(ms)} ms; ${figure(ms / ours.ms)}×`,
      "1,000×",
      ms / ours.ms >= 1000
    );
  }
}

/** Macaulay2's entries over Z run past 100,000 digits, so its determinant is compared with ours modulo a large prime. */
function isBasis(S, vectors) {
  const p = 2n ** 127n - 1n;
  const rows = vectors.map((f) => f.map((a) => a % p));
  let [top, bottom] = [1n, 1n];
  for (let v = 0; v < S.rank; v++) {
    const [pivot] = rows.splice(
      rows.findIndex((row) => row[v] !== 0n),
      1
    );
    top = (top * pivot[v]) % p;
    rows.forEach((row, k) => {
      rows[k] = row.map((a, w) => (a * pivot[v] - row[v] * pivot[w]) % p);
      bottom = (bottom * pivot[v]) % p;
    });
  }
  return (
    vectors.length === S.rank &&
    vectors.every((f) => S.contains(f)) &&
    (top ** 2n - (bottom * S.determinant()) ** 2n) % p === 0n
  );
}
