// Prints the times of the first nine Hermite forms in a process, for the graph that is given on standard input.
import {readFileSync} from "node:fs";
import {graph, splines} from "../../build/lib/index.js";

const spec = JSON.parse(readFileSync(0, "utf8"));
const times = Array.from({length: 9}, () => {
  const start = performance.now();
  splines(graph(spec)).hermiteForm();
  return performance.now() - start;
});
console.log(JSON.stringify(times));
