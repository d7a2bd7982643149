import {execFileSync} from "node:child_process";
import {mkdtempSync, rmSync, statSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {DIVISORS, M, agree, figure, median, randomEdges, report} from "./measure.js";

const BASELINE = `
  import {readFileSync} from "node:fs";
  import {graph, splines} from "./build/lib/index.js";
  console.log(splines(graph(JSON.parse(readFileSync(process.argv[1], "utf8")))).rank);`;

/** Each run is a whole process with a heap of 1.5 GB. */
export function reading() {
  const folder = mkdtempSync(join(tmpdir(), "graph-splines-"));
  const file = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const solve = (path) => timed(["build/cli.js", "solve", "--rank", "--mod", String(M), path]);
  const describe = (path) => `\`solve --rank\`, ${figure(statSync(path).size / 1e6)} MB of ${path.split(".").at(-1)}`;
  try {
    const edges = randomEdges(1_000_000, DIVISORS);
    const json = file("graph.json", JSON.stringify({modulus: M, edges}));
    const text = file("graph.txt", edges.map((edge) => edge.join(" ")).join("\n"));
    const csv = file("graph.csv", `from,to,label\n${edges.join("\n")}`);
    const bare = timed(["--input-type=module", "--eval", BASELINE, json]);
    for (const path of [text, csv, json]) {
      const {ms, output} = solve(path);
      agree(output === bare.output, `the rank of ${path}`);
      const measured = `${figure(ms)} ms; JSON.parse, graph() and rank ${figure(bare.ms)} ms; ${figure(ms / bare.ms)}× as long`;
      report(`${describe(path)}, 3,000,000 edges`, measured, "2×", ms <= 2 * bare.ms);
    }
    const statements = edges.slice(0, 600_000).map(([u, v, label]) => `${u} -- ${v} [label=${label}]`);
    const dot = file("graph.dot", `graph {\n${statements.join("\n")}\n}`);
    report(`${describe(dot)}, 600,000 edges`, `${figure(solve(dot).ms)} ms`);
  } finally {
    rmSync(folder, {recursive: true});
  }
}

function timed(args) {
  let output;
  const times = [1, 2, 3].map(() => {
    const start = performance.now();
    output = execFileSync(process.execPath, ["--max-old-space-size=1500", ...args], {encoding: "utf8"});
    return performance.now() - start;
  });
  return {ms: median(times), output};
}
