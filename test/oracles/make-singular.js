// Writes Singular's answers into small-graphs.json: npx tsx test/oracles/make-singular.js
import {readFileSync, writeFileSync} from "node:fs";
import {graph} from "../../lib/index.js";
import {fingerprint, singularHermite} from "../helpers/singular.js";

const file = new URL("small-graphs.json", import.meta.url);
const cases = JSON.parse(readFileSync(file, "utf8")).map(({id, ring, edges}) => {
  const G = graph({ring, edges});
  const {rows} = singularHermite(G);
  return {id, ring, edges, hermiteRows: rows.length, fingerprint: fingerprint(rows, G.ring.characteristic)};
});
writeFileSync(file, `[\n${cases.map((each) => JSON.stringify(each)).join(",\n")}\n]\n`);
