import {describe, expect, test} from "vitest";
import {graph, judge, splines} from "../../../lib/index.js";
import {withWarnings} from "../../../lib/support/warnings.js";
import cases from "../../oracles/small-graphs.json";
import {fingerprint} from "../../helpers/singular.js";

const named = (name) => cases.filter(({id}) => name.test(id)).map(({ring, edges}) => graph({ring, edges}));

function generatorsAndWarnings(G) {
  const warnings = [];
  const generators = withWarnings(
    (message) => warnings.push(message),
    () => splines(G).generators()
  );
  return {generators, warnings};
}

describe("the Hermite form is Singular's", () => {
  test.each(cases)("$id", ({ring, edges, hermiteRows, fingerprint: expected}) => {
    const G = graph({ring, edges});
    const rows = splines(G).hermiteForm();
    expect([rows.length, fingerprint(rows, G.ring.characteristic)]).toEqual([hermiteRows, expected]);
  });
});

test.each(named(/^K4|^(K5|wheel|grid) (lines|points)/))(
  "the generators of graph %# give that form, and each is needed",
  (G) => {
    const S = splines(G);
    const {generators, warnings} = generatorsAndWarnings(G);
    expect(warnings).toEqual([]);
    for (const row of S.hermiteForm()) expect(String(S.combine(S.coordinates(row)))).toBe(String(row));
    expect(generators.filter((_, k) => judge(G, generators.toSpliced(k, 1)).generates)).toEqual([]);
  }
);

test("generators that are not proved to be all needed come with a warning, and no message claims it", () => {
  const [G] = named(/^K6 planes GF/);
  const {generators, warnings} = generatorsAndWarnings(G);
  expect(warnings).toEqual([expect.stringContaining(`These ${generators.length} splines generate`)]);
  expect(generators.every((f) => splines(G).contains(f))).toBe(true);
  expect(() => splines(G).rank).toThrow(`${generators.length} generators were found, and at least 6 are needed`);
});
