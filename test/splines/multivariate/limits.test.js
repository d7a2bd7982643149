/** Near the limits on degrees and on numbers, an answer is exact or it is refused. */
import fc from "fast-check";
import {expect, test} from "vitest";
import {SplineError, graph, judge, schumakerBound, splines} from "../../../lib/index.js";
import {Monomials} from "../../../lib/algebra/monomials.js";
import {check, range} from "../../helpers/brute.js";
import {gridMesh} from "../../helpers/meshes.js";

const choose = (n, k) => range(k).reduce((c, j) => (c * BigInt(n - j)) / BigInt(j + 1), n < k ? 0n : 1n);

/** The answer, or undefined if it is refused for a limit. */
function unlessPastLimit(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof SplineError && /limit|too large/.test(error.message)) return undefined;
    throw error;
  }
}

/**
 * Where each label is a power of a variable, a monomial's coefficient is constant along the edges whose labels do not
 * divide it. So the monomials are counted by which powers they reach. An edge is [u, v, variable, exponent].
 */
function countByMonomials(n, variables, edges, degree) {
  const used = [...new Set(edges.map(([, , variable]) => variable))];
  const count = (exponents) => {
    if (exponents.length < used.length) {
      const top = Math.max(...edges.filter((edge) => edge[2] === used[exponents.length]).map((edge) => edge[3]));
      return range(top + 1).reduce((sum, e) => sum + count([...exponents, {e, isOpen: e === top}]), 0n);
    }
    let pieces = range(n + 1);
    for (const [u, v, variable, exponent] of edges)
      if (exponents[used.indexOf(variable)].e < exponent) pieces = pieces.map((k) => (k === pieces[u] ? pieces[v] : k));
    const free = variables - exponents.filter(({isOpen}) => !isOpen).length;
    const left = degree - exponents.reduce((sum, {e}) => sum + e, 0);
    return left < 0 ? 0n : BigInt(new Set(pieces).size - 1) * choose(left + free, free);
  };
  return count([]);
}

const ofPowers = (n, variables, edges, field = "Q") =>
  graph({
    ring: `${field}[t1..t${variables}]`,
    vertices: range(n).map((v) => v + 1),
    edges: edges.map(([u, v, variable, exponent]) => [u, v, `t${variable}^${exponent}`])
  });

test("a dimension is right in a degree that no packed monomial reaches", () => {
  const edges = [
    [1, 2, 15, 6],
    [2, 3, 15, 6],
    [1, 3, 16, 7],
    [3, 4, 16, 7],
    [2, 4, 16, 7],
    [1, 4, 14, 6]
  ];
  expect(countByMonomials(4, 16, edges, 10)).toBe(5311735n);
  expect(splines(ofPowers(4, 16, edges)).dimensions(10)[10]).toBe(5311735);
});

test("a dimension is a number up to 2^53, and is refused with its digits beyond", () => {
  const S = splines(ofPowers(2, 10, [[1, 2, 1, 2]]));
  const exact = (degree) => choose(degree + 10, 10) + choose(degree + 8, 10);
  const first = range(201).find((degree) => exact(degree) > Number.MAX_SAFE_INTEGER);
  expect(S.dimensions(first - 1).map(BigInt)).toEqual(range(first).map(exact));
  expect(() => S.dimensions(162)).toThrow(`in degree ${first} is ${exact(first)}, which is too large`);
});

test("the exponent of a count is refused past 2^53", () => {
  const countOn = (n) => {
    const modulus = range(16).map((k) => `t${k + 1}^8`);
    return splines(graph({ring: "GF(2)[t1..t16]", modulus, vertices: range(n), edges: []})).countAsPowers();
  };
  expect(countOn(31)).toEqual([[2n, 31 * 2 ** 48]]);
  expect(() => countOn(33)).toThrow(/too large for a number/);
});

/** Graphs on up to six vertices, whose labels' degrees are a good part of the limit for their number of variables. */
const nearTheLimit = fc.tuple(fc.integer({min: 3, max: 6}), fc.integer({min: 9, max: 16})).chain(([n, variables]) => {
  const limit = new Monomials(variables).mostDegree;
  const vertex = fc.integer({min: 1, max: n});
  const exponent = fc.integer({min: Math.ceil(limit / 4), max: Math.min(limit, 20)});
  const edge = fc.tuple(vertex, vertex, fc.integer({min: variables - 2, max: variables}), exponent);
  return fc.record({
    n: fc.constant(n),
    variables: fc.constant(variables),
    edges: fc.array(edge, {minLength: n, maxLength: 9}),
    degree: fc.integer({min: limit - 1, max: limit + 5}),
    field: fc.constantFrom("Q", "GF(3)")
  });
});

test("dimensions on both sides of the limit on degrees are those of counting monomials", () => {
  const outcomes = {answered: 0, refused: 0};
  check(
    fc.property(nearTheLimit, ({n, variables, edges, degree, field}) => {
      const dimensions = unlessPastLimit(() => splines(ofPowers(n, variables, edges, field)).dimensions(degree));
      outcomes[dimensions ? "answered" : "refused"]++;
      if (dimensions) expect(BigInt(dimensions[degree])).toBe(countByMonomials(n, variables, edges, degree));
    }),
    60
  );
  expect(Math.min(outcomes.answered, outcomes.refused)).toBeGreaterThan(5);
});

test("a Hermite form near the limit on degrees is the one found in three variables, where there is room", () => {
  const outcomes = {answered: 0, refused: 0};
  check(
    fc.property(nearTheLimit, fc.constantFrom("", "+1"), ({n, variables, edges, field}, constant) => {
      const over = (first) =>
        graph({
          ring: `${field}[t${first}..t${variables}]`,
          vertices: range(n).map((v) => v + 1),
          edges: edges.map(([u, v, variable, exponent]) => [u, v, `t${variable}^${Math.ceil(exponent / 2)}${constant}`])
        });
      const rows = unlessPastLimit(() => splines(over(1)).hermiteForm());
      outcomes[rows ? "answered" : "refused"]++;
      if (!rows) return;
      expect(rows.map(String)).toEqual(
        splines(over(variables - 2))
          .hermiteForm()
          .map(String)
      );
      expect(unlessPastLimit(() => judge(over(1), rows).generates)).not.toBe(false);
    }),
    60
  );
  expect(Math.min(outcomes.answered, outcomes.refused)).toBeGreaterThan(5);
});

test("Schumaker's bound is exact in the highest degree that it takes", () => {
  const mesh = gridMesh(2, 0);
  // A continuous spline has one coefficient at each point of the grid that is `degree` times as fine.
  expect(schumakerBound(mesh, 100_000)).toBe(200_001 ** 2);
  expect(() => schumakerBound(mesh, 1e9)).toThrow(/from 0 to 100,000/);
});
