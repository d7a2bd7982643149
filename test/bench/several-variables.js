import {execFileSync} from "node:child_process";
import {fileURLToPath} from "node:url";
import {families, meshGraph, splines} from "../../build/lib/index.js";
import {gridMesh, morganScott} from "../helpers/meshes.js";
import {runScript} from "../helpers/programs.js";
import {agree, figure, installed, report, time} from "./measure.js";

const PEER_LIMIT_MS = 150_000;
const DEGREE = 8;

/** A peer's own time and its answer. One that is stopped has no answer, and its time is a lower bound. */
function peer(name, command, args, script) {
  try {
    const [ms, answer] = runScript(command, args, script, PEER_LIMIT_MS)
      .split("\n")
      .filter((line) => /^[\d{]/.test(line))
      .slice(-2);
    return {name, ms: Number(ms), answer: answer.match(/\d+/g).map(Number)};
  } catch (error) {
    if (error.code !== "ETIMEDOUT") throw error;
    return {name, ms: PEER_LIMIT_MS};
  }
}

/** The incidence matrix B and the diagonal D of labels, which are not timed. */
function inSingular(G, order, work) {
  const entries = G.edges.map(
    ([u, v, label], k) =>
      `B[${k + 1},${G.indexOf(u) + 1}] = 1; B[${k + 1},${G.indexOf(v) + 1}] = -1; D[${k + 1}] = (${label})*gen(${k + 1});`
  );
  return peer(
    "Singular",
    "Singular",
    ["-q", "--no-rc", "--ticks-per-sec=1000"],
    `ring R = 0, (${G.ring.variables}), ${order};
matrix B[${G.edgeCount}][${G.vertices.length}]; module D;
${entries.join("\n")}
module A = B;
${work}
quit;`
  );
}

function singularGenerators(G) {
  return inSingular(
    G,
    "(c,dp)",
    `int t = rtimer; module M = minbase(modulo(A, D)); print(rtimer - t);
intvec degrees; for (int k = 1; k <= ncols(M); k++) { degrees[k] = deg(M[k]); } print(string(degrees));`
  );
}

/** The splines of each degree, from the Hilbert function of the cokernel of (B | D). */
function fromCokernel(cone, {answer, ...rest}) {
  const monomials = (d) => (d < 0 ? 0 : ((d + 1) * (d + 2)) / 2);
  const quotient = (d) => monomials(d) - monomials(d - cone.edges[0][2].degree);
  return {
    ...rest,
    answer: answer?.map((size, d) => cone.vertices.length * monomials(d) - cone.edgeCount * quotient(d) + size)
  };
}

function singularDimensions(cone) {
  return fromCokernel(
    cone,
    inSingular(
      cone,
      "(dp,c)",
      `module C = A, D; degBound = ${DEGREE};
int t = rtimer; module S = std(C); print(rtimer - t);
intvec sizes; for (int d = 0; d <= ${DEGREE}; d++) { sizes[d + 1] = size(kbase(S, d)); } print(string(sizes));`
    )
  );
}

function macaulay2Dimensions(mesh, cone) {
  const list = (rows) => JSON.stringify(rows).replaceAll("[", "{").replaceAll("]", "}");
  const walls = cone.edges.map(([u, v]) => mesh.cells[u - 1].filter((point) => mesh.cells[v - 1].includes(point)));
  return fromCokernel(
    cone,
    peer(
      "Macaulay2",
      "M2",
      ["--script"],
      `needsPackage "AlgebraicSplines";
A = splineMatrix(${list(mesh.points)}, ${list(mesh.cells)}, ${list(walls)}, ${mesh.smoothness});
t = elapsedTiming leadTerm gb(A, DegreeLimit => ${DEGREE});
print toString(1000 * t#0); C = coker t#1; print toString apply(${DEGREE + 1}, d -> hilbertFunction(d, C));`
    )
  );
}

function compare(work, ours, peers, target, factor, more = "") {
  for (const {name, answer} of peers) agree(!answer || String(answer) === String(ours.answer), `${work}, with ${name}`);
  const fastest = peers.reduce((best, each) => (each.ms < best.ms ? each : best));
  const over = ({answer}) => (answer ? "" : "over ");
  const theirs = peers.map((each) => `${each.name} ${over(each)}${figure(each.ms)} ms`).join("; ");
  const ratio = fastest.ms / ours.ms;
  report(
    work,
    `${figure(ours.ms)} ms${more}; ${theirs}; ${over(fastest)}${figure(ratio)}×`,
    target,
    ratio >= factor && !(ours.mb > 2000)
  );
}

export function generators() {
  if (!installed("Singular", "singular")) return;
  for (const [work, [name, ...sizes], target, factor] of [
    ["Generators of Fl(5)", ["flag", 5], "1×", 1],
    ["Generators of Gr(4,8)", ["grassmannian", 4, 8], "1×", 1],
    ["Generators of Fl(6)", ["flag", 6], "10×, in 2,000 MB", 10]
  ]) {
    const script = fileURLToPath(new URL("family.js", import.meta.url));
    const ours = JSON.parse(execFileSync(process.execPath, [script, name, ...sizes.map(String)], {encoding: "utf8"}));
    const theirs = singularGenerators(families[name](...sizes));
    theirs.answer?.sort((a, b) => a - b);
    compare(work, ours, [theirs], target, factor, ` (first run ${figure(ours.first)}; ${figure(ours.mb)} MB)`);
  }
}

export function dimensions() {
  const dragged = time(() => splines(meshGraph(morganScott(0))).dimensions(4), 51);
  agree(dragged.result[2] === 7, "Morgan–Scott");
  report(
    "Morgan–Scott, C¹, dimensions to degree 4",
    `${figure(dragged.ms)} ms (first run ${figure(dragged.first)})`,
    "16.7 ms",
    dragged.ms < 16.7
  );
  if (!installed("Singular", "singular") || !installed("M2", "macaulay2")) return;
  for (const [side, smoothness, target, factor] of [
    [10, 1, "0.2×", 0.2],
    [10, 2, "3×", 3],
    [20, 2, "30×", 30]
  ]) {
    const mesh = gridMesh(side, smoothness);
    // As for the peers, the graph is made before the clock starts. Each run has its own, since results are kept with it.
    const graphs = Array.from({length: 6}, () => meshGraph(mesh));
    const {ms, first, result} = time(() => splines(graphs.pop()).dimensions(DEGREE), 5);
    const cone = meshGraph({...mesh, homogeneous: true});
    const peers = [singularDimensions(cone), macaulay2Dimensions(mesh, cone)];
    const work = `C${"¹²"[smoothness - 1]} dimensions to degree ${DEGREE}, ${mesh.cells.length} triangles`;
    compare(work, {ms, answer: result}, peers, target, factor, ` (first run ${figure(first)})`);
  }
}
