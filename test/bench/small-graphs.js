import {readFileSync} from "node:fs";
import {Interrupted, graph, splines} from "../../build/lib/index.js";
import {withWarnings} from "../../build/lib/support/warnings.js";
import {randomSpecs} from "./random-labels.js";
import {fingerprint, singularHermite} from "../helpers/singular.js";
import {agree, figure, installed, report} from "./measure.js";

const LIMIT_MS = 10_000;
const SEEDS = [1, 2];
const METHODS = ["hermiteForm", "generators"];

/** One run on a new graph, with no warming up. A run that is stopped has no rows. */
function ours({ring, edges}, method) {
  const start = performance.now();
  const S = splines(graph({ring, edges}), {timeout: LIMIT_MS});
  let isWarned = false;
  try {
    const rows = withWarnings(
      () => (isWarned = true),
      () => S[method]()
    );
    return {ms: performance.now() - start, rows, isWarned, G: S.graph};
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    return {ms: LIMIT_MS};
  }
}

function theirs({ring, edges}) {
  try {
    return singularHermite(graph({ring, edges}), LIMIT_MS);
  } catch (error) {
    if (error.code !== "ETIMEDOUT") throw error;
    return {ms: LIMIT_MS};
  }
}

/** The forms must be equal, and the generators must be splines that give the form's last row. */
function compareAnswers({id, hermiteForm, generators, singular}) {
  if (!singular.rows || !hermiteForm.rows || !generators.rows) return;
  const S = splines(generators.G);
  const digest = ({rows}) => fingerprint(rows, S.graph.ring.characteristic);
  agree(digest(hermiteForm) === digest(singular), `the Hermite form of ${id}`);
  const last = hermiteForm.rows.at(-1);
  const reachesLast = String(S.combine(S.coordinates(last))) === String(last);
  agree(reachesLast && generators.rows.every((f) => S.contains(f)), `the generators of ${id}`);
}

function measureSuite(name, specs) {
  const runs = specs.map((spec) => ({
    id: spec.id,
    ...Object.fromEntries(METHODS.map((method) => [method, ours(spec, method)])),
    singular: theirs(spec)
  }));
  runs.forEach(compareAnswers);
  const finished = runs.filter(({singular}) => singular.rows);
  const total = (key) => finished.reduce((sum, run) => sum + run[key].ms, 0);
  for (const method of METHODS) {
    const worstBy = (score) => finished.reduce((a, b) => (score(b) > score(a) ? b : a));
    const both = (run) => `${run.id}: ${figure(run[method].ms)} ms; Singular ${run.singular.ms} ms`;
    const share = (run) => run[method].ms / (3 * run.singular.ms + 200);
    const ratio = (run) => run[method].ms / Math.max(1, run.singular.ms);
    const [tightest, slowest] = [worstBy(share), worstBy(ratio)];
    const work = `${method}(), ${name}`;
    report(`${work}, nearest to the target`, both(tightest), "3× + 0.2 s", share(tightest) <= 1);
    report(`${work}, worst ratio`, `${both(slowest)}; ${figure(ratio(slowest))} times as long`);
    const totals = `${figure(total(method))} ms; Singular ${figure(total("singular"))} ms`;
    report(`${work}, total of ${finished.length}`, totals, "1×", total(method) < total("singular"));
    const stalled = runs.filter(({singular}) => !singular.rows);
    const times = stalled.map((run) => `${run.id} ${run[method].rows ? figure(run[method].ms) + " ms" : "stopped"}`);
    if (stalled.length > 0) report(`${work}, where Singular was stopped`, times.join("; "));
  }
  report(`generators(), ${name}, not proved irredundant`, runs.filter((run) => run.generators.isWarned).length);
}

export function smallGraphs() {
  if (!installed("Singular", "singular")) return;
  measureSuite("stored graphs", JSON.parse(readFileSync(new URL("../oracles/small-graphs.json", import.meta.url))));
  measureSuite("seeded graphs", SEEDS.flatMap(randomSpecs));
}
