import fc from "fast-check";
import {expect, test} from "vitest";
import {determinantCriterion, flowUpSteps, graph, groebnerSteps, judge, multiply, splines} from "../../../lib/index.js";
import {range} from "../../helpers/brute.js";
import {denseDimension, rankOfVectors} from "../../helpers/dense.js";

const FORMS = ["x", "y", "x+y", "x-2y", "z", "y+3z", "x^2+y*z", "x*y+z^2"];
const OTHERS = ["x+1", "y-1", "x+y+2", "x^2+y", "x*z-1"];

const productOf = (factors) =>
  fc.array(fc.constantFrom(...factors), {minLength: 1, maxLength: 2}).map((list) => `(${list.join(")(")})`);
const form = productOf(FORMS);
const polynomial = fc.oneof({arbitrary: productOf([...FORMS, ...OTHERS]), weight: 8}, fc.constantFrom("0", "1"));
const ideal = fc.oneof(form, fc.tuple(form, form));

const FIELDS = ["Q", "Q", "GF(2)", "GF(7)", "GF(33554467)", "GF(2305843009213693951)"];

function graphs(label, modulus = fc.constant(0), variables = ["x,y,z", "x,y,z", "x,w,y,v,z"]) {
  return fc.integer({min: 3, max: 6}).chain((n) => {
    const vertex = fc.integer({min: 1, max: n});
    return fc.record({
      ring: fc
        .tuple(fc.constantFrom(...FIELDS), fc.constantFrom(...variables))
        .map(([field, names]) => `${field}[${names}]`),
      vertices: fc.constant(range(n).map((v) => v + 1)),
      edges: fc.array(fc.tuple(vertex, vertex, label), {minLength: n - 1, maxLength: n + 3}),
      modulus
    });
  });
}
const everything = graphs(fc.oneof(polynomial, ideal), fc.oneof(fc.constant(0), polynomial, ideal));
/** Dense linear algebra is too slow for more variables. */
const inThree = (label) => graphs(label, undefined, ["x,y,z"]);

function holds(specs, numRuns, check) {
  fc.assert(
    fc.property(specs, (spec) => void check(graph(spec))),
    {seed: 1706, numRuns}
  );
}
const texts = (rows) => rows.map(String);

test("dimensions agree with dense linear algebra", () => {
  holds(fc.oneof(inThree(polynomial), inThree(ideal)), 30, (G) =>
    expect(splines(G).dimensions(3)).toEqual([0, 1, 2, 3].map((d) => denseDimension(G, d)))
  );
});

test("a basis in bounded degree is independent, of that degree, and as long as the dimension", () => {
  holds(everything, 60, (G) => {
    const S = splines(G);
    const basis = S.basis(3);
    expect(basis.every((f) => S.contains(f) && f.every(({degree}) => degree <= 3))).toBe(true);
    expect([basis.length, rankOfVectors(basis, G.ring.characteristic)]).toEqual([S.dimensions(3)[3], basis.length]);
  });
});

test("the dimensions follow the Hilbert polynomial from the degree that is given, and not before", () => {
  holds(everything, 60, (G) => {
    const {polynomial, from} = splines(G).hilbertSeries();
    const at = (d) =>
      Number(polynomial.numerators.reduce((sum, c, k) => sum + c * BigInt(d) ** BigInt(k), 0n)) /
      Number(polynomial.denominator);
    const dimensions = splines(graph({...G})).dimensions(from + 2);
    expect(dimensions.slice(from)).toEqual([from, from + 1, from + 2].map(at));
    if (from > 0) expect(dimensions[from - 1]).not.toBe(at(from - 1));
  });
});

test("gluing finishes just when the Gröbner basis has one row a vertex, and then gives it", () => {
  const outcomes = new Set();
  holds(graphs(polynomial), 150, (G) => {
    const {basis, rows} = flowUpSteps(G);
    const {hermiteForm} = groebnerSteps(G);
    outcomes.add(basis === undefined);
    if (basis) expect(texts(basis)).toEqual(texts(hermiteForm));
    else expect(hermiteForm.length).toBeGreaterThan(rows.length);
  });
  expect(outcomes.size).toBe(2);
});

test("generators generate, none can be dropped, and products have coordinates", () => {
  holds(everything, 60, (G) => {
    const S = splines(G);
    const generators = S.generators();
    expect(judge(G, generators).generates).toBe(true);
    for (const f of S.hermiteForm()) expect(String(S.combine(S.coordinates(f)))).toBe(String(f));
    generators.forEach((f, k) => {
      const {generates, missed} = judge(G, generators.toSpliced(k, 1));
      expect([generates, S.contains(missed)]).toEqual([false, true]);
      expect(String(S.combine(S.product(k, generators.length - 1)))).toBe(String(multiply(G, f, generators.at(-1))));
    });
  });
});

test("the determinant criterion holds of as many generators as vertices, and fails once one is scaled", () => {
  let tried = 0;
  holds(graphs(form), 60, (G) => {
    const generators = splines(G).generators();
    if (generators.length !== G.vertices.length || G.edges.some(([, , label]) => label.degree < 0)) return;
    tried++;
    expect(determinantCriterion(G, generators.toReversed()).holds).toBe(true);
    const scaled = generators.with(
      2,
      generators[2].map((a) => `(x+1)*(${a})`)
    );
    const {holds, quotient} = determinantCriterion(G, scaled);
    expect([holds, String(G.ring.normalize(quotient))]).toEqual([false, "x + 1"]);
  });
  expect(tried).toBeGreaterThan(20);
});

test("one variable has the dimensions of its basis's multiples", () => {
  const S = splines(
    graph({
      ring: "Q[t]",
      edges: [
        [1, 2, "t^2"],
        [2, 3, "(t-1)^2"]
      ]
    })
  );
  // The quadratic splines with two simple knots: 3 + 2.
  expect(S.dimensions(3)).toEqual([1, 2, 5, 8]);
  expect(S.basis(2).filter((f) => S.contains(f))).toHaveLength(5);
  expect(String(S.hilbertSeries())).toBe("(1 + 2*t^2)/(1 - t)^2");
});
