// Prints the time of the first Hermite form in a process, for the graph that is given on standard input.
import {readFileSync} from "node:fs";
import {graph, splines} from "../../build/lib/index.js";

const spec = JSON.parse(readFileSync(0, "utf8"));
const start = performance.now();
splines(graph(spec)).hermiteForm();
console.log(performance.now() - start);
