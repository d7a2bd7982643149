import {readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {graph, groebnerSteps, judge, meshGraph, schumakerBound, splines} from "../../../lib/index.js";

const cases = (name) => JSON.parse(readFileSync(new URL(`../../oracles/${name}.json`, import.meta.url), "utf8"));
const tight = (a) => String(a).replaceAll(" ", "");
const texts = (rows) => rows.map((row) => row.map(tight));
const rising = (numbers) => numbers.toSorted((a, b) => a - b);

describe("Macaulay2's answers on random graphs", () => {
  test.each(cases("polynomials").map((each, k) => [k, each]))("case %i", (_, expected) => {
    const {ring, n, edges, modulus, hermite, dimensions, degrees, free} = expected;
    const G = graph({ring, edges, modulus, vertices: Array.from({length: n}, (_, v) => v + 1)});
    const S = splines(G);
    // Macaulay2 prints residues around 0, so its entries are read before they are compared.
    const element = (text) => graph({ring, edges: [[1, 2, text]]}).edges[0][2];
    const form = texts(hermite.map((row) => row.map(element)));
    expect(texts(S.hermiteForm())).toEqual(form);
    expect(texts(groebnerSteps(G).hermiteForm)).toEqual(form);
    expect(S.dimensions(dimensions.length - 1)).toEqual(dimensions);
    if (degrees) expect([rising(S.degrees()), S.rank]).toEqual([degrees, degrees.length]);
    if (free !== undefined) expect(S.isFree()).toBe(free);
    expect(judge(G, S.generators()).generates).toBe(true);
  });
});

describe("well-known meshes", () => {
  test.each(cases("meshes"))("$id", ({points, cells, smoothness, dimensions, degrees, free}) => {
    const mesh = {points, cells, smoothness};
    const S = splines(meshGraph(mesh));
    expect(S.dimensions(dimensions.length - 1)).toEqual(dimensions);
    const cone = splines(meshGraph({...mesh, homogeneous: true}));
    expect(rising(cone.degrees())).toEqual(degrees);
    expect(cone.isFree()).toBe(free);

    // The cone's series has one more factor 1 − t below the same numerator.
    expect(cone.hilbertSeries().numerator).toEqual(S.hilbertSeries().numerator);
    if (points[0].length === 2 && cells.every((cell) => cell.length === 3))
      dimensions.forEach((dimension, d) => expect(schumakerBound(mesh, d)).toBeLessThanOrEqual(dimension));
  });
});
