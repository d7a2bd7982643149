// node test/oracles/make-graphviz.js > test/oracles/graphviz.json
// Seeded random DOT files, and the edges that Graphviz's gvpr finds in each.
import {execFileSync} from "node:child_process";
import {randomLcg} from "d3-random";

const random = randomLcg(0.1706);
const pick = (...choices) => choices[Math.floor(random() * choices.length)];
const some = (most, make) => Array.from({length: 1 + Math.floor(random() * most)}, make);
const gap = () => pick(" ", " ", " ", "\n", " /* -- } */ ", " // x\n");

const name = () => pick("a", "b", "c", "1", "2", '"a"', '"b" + ""', "<c>", "a:n", '"d e":p:s', "é", "-.5", "Node1");
const label = () =>
  pick("label", "label", "label", '"label"', "Label", "color") + "=" + pick(2, 3, 4, '"5"', '"1" + "2"', "<6>");

function file() {
  const [strict, directed] = [random() < 0.25, random() < 0.3];
  const attribute = () => (!strict && random() < 0.25 ? `key=${pick("k", "l")}` : label());
  const attributes = () => some(2, () => `[${some(2, attribute).join(pick(",", ";", " "))}]`).join(gap());
  const subgraph = (depth) => `${pick("", "subgraph ", "subgraph s ", "SubGraph s ", "subgraph t ")}${body(depth + 1)}`;
  const stop = (depth) => (depth < 2 && random() < 0.2 ? subgraph(depth) : some(pick(1, 1, 2), name).join(", "));
  const edge = (depth) => [stop(depth), ...some(pick(1, 1, 2), () => stop(depth))].join(directed ? " -> " : " -- ");
  const statement = (depth) =>
    pick(
      () => `edge${gap()}[${label()}]`,
      () => `node [${label()}]`,
      () => stop(depth),
      () => (depth < 2 ? subgraph(depth) : name()),
      () => edge(depth),
      () => edge(depth) + gap() + attributes(),
      () => edge(depth) + gap() + attributes()
    )();
  const body = (depth) => `{${some(depth ? 2 : 5, () => statement(depth)).join(pick(";", "\n", "; "))}}`;
  return `${strict ? "strict " : ""}${directed ? "digraph" : "graph"} {edge [label=7];${body(0).slice(1)}`;
}

const PROGRAM = 'N {printf("%s\\n", name)} E {printf("%s\\t%s\\t%s\\n", tail.name, head.name, aget($, "label"))}';
const cases = Array.from({length: Number(process.argv[2] ?? 150)}, () => {
  const dot = file();
  const lines = execFileSync("gvpr", ["-q", PROGRAM], {input: dot, encoding: "utf8"}).split("\n").filter(Boolean);
  const rows = lines.map((line) => line.split("\t"));
  return {dot, vertices: rows.filter((row) => row.length === 1).flat(), edges: rows.filter((row) => row.length === 3)};
});
console.log(`[\n${cases.map((each) => JSON.stringify(each)).join(",\n")}\n]`);
