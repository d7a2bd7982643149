import {describe, expect, test} from "vitest";
import {families, graph, splines} from "../../lib/index.js";
import cases from "../oracles/gkm.json";

const tight = (a) => String(a).replaceAll(" ", "");

describe("flag varieties, Grassmannians and Hessenberg graphs", () => {
  test.each(cases)("$id", ({family: [name, ...sizes], betti, factors, product}) => {
    const G = families[name](...sizes);
    const S = splines(G);
    if (betti) {
      expect(betti.map((_, d) => S.degrees().filter((degree) => degree === d).length)).toEqual(betti);
      expect([S.rank, S.isFree()]).toEqual([G.vertices.length, true]);
      return;
    }
    const coordinates = S.product(...factors.map((vertex) => G.indexOf(vertex)));
    const terms = G.vertices.map((vertex, v) => [vertex, tight(coordinates[v])]).filter(([, c]) => c !== "0");
    const element = (text) => tight(graph({ring: G.ring, edges: [[1, 2, text]]}).edges[0][2]);
    expect(Object.fromEntries(terms)).toEqual(
      Object.fromEntries(Object.entries(product).map(([v, c]) => [v, element(c)]))
    );
  });
});
