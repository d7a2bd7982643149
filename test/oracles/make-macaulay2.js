// Writes macaulay2-rings.json: npx tsx test/oracles/make-macaulay2.js
// The library only picks the random graphs. Macaulay2 computes every stored value.
import {writeFileSync} from "node:fs";
import {families} from "../../lib/index.js";
import {runScript} from "../helpers/programs.js";

const rings = [
  {
    ring: "Q[x]",
    m2: "QQ[x]",
    labels: ["x", "x^2", "x-1", "(x-1)^2", "x^2+1", "2*x+1", "x*(x^2+1)", "x^2-2", "0"],
    modulus: "x^2*(x-1)^2*(x^2+1)"
  },
  {
    ring: "GF(2)[x]",
    m2: "ZZ/2[x]",
    labels: ["x", "x^2+1", "x+1", "x^2+x+1", "x^3+1", "x^3+x+1", "1"],
    modulus: "x^2*(x+1)^2*(x^2+x+1)"
  },
  {
    ring: "GF(7)[x]",
    m2: "ZZ/7[x]",
    labels: ["x", "3*x+1", "x^2+1", "(x^2+1)^2", "x^3-x", "x^2+x+3"],
    modulus: "x*(x^2+1)^2*(x+5)"
  },
  {
    ring: "Z[i]",
    m2: "ZZ[i]",
    relation: "i^2+1",
    labels: ["2", "1+i", "2+i", "2-i", "3", "5", "3+4*i", "3+2*i", "0"],
    modulus: "60"
  }
];

const cases = rings.flatMap(({ring, m2, relation, labels, modulus}) =>
  Array.from({length: 12}, (_, seed) => {
    const n = 3 + (seed % 4);
    const shape = families.random(n, {labels: [...labels.keys()], edges: n + (n > 3 ? 1 : 0), seed});
    const relations = [relation, seed % 2 ? modulus : undefined].filter(Boolean);
    const edges = shape.edges.map(([u, v, k]) => [u, v, labels[k]]);
    const script = `R = ${m2}${relations.length ? `/(${relations})` : ""};
      M = generalizedSplines({${edges.map(([u, v]) => `{${u},${v}}`)}}, {${edges.map(([, , label]) => `ideal((${label})*1_R)`)}});
      print toString entries transpose gens M;`;
    return {ring, modulus: seed % 2 ? modulus : "0", edges, script};
  })
);

const program = `needsPackage "AlgebraicSplines";\n${cases.map(({script}) => script).join("\n")}\n`;
const lines = runScript("M2", ["--script"], program).split("\n");
const rows = cases.map(({ring, modulus, edges}, k) => ({
  ring,
  modulus,
  edges,
  generators: lines[k]
    .slice(2, -2)
    .split("}, {")
    .map((f) => f.split(", "))
}));
writeFileSync(
  new URL("macaulay2-rings.json", import.meta.url),
  `[\n${rows.map((row) => JSON.stringify(row)).join(",\n")}\n]\n`
);
