import {expect, test} from "vitest";
import {exercise, exerciseKinds, splines} from "../../lib/index.js";
import {allSplines, numbers, range, span} from "../support/brute.js";

const plain = (G) => ({vertices: G.vertices, edges: numbers([...G.edges]), modulus: Number(G.modulus)});

test.each(exerciseKinds)("%s: the model answer passes, nonsense gets a reason, and seeds vary", (kind) => {
  const problems = range(25).map((seed) => exercise(kind, {seed}));
  for (const problem of problems) {
    expect(problem.check(problem.answer)).toMatchObject({correct: true});
    for (const text of ["", "?? (", "1 2 9^9^9"])
      expect(problem.check(text)).toEqual({correct: false, unreadable: true, reason: expect.stringMatching(/\w+ \w+/)});
  }
  expect(new Set(problems.map(({graph, answer}) => `${graph?.edges} ${answer}`)).size).toBeGreaterThan(15);
});

test.each([
  ["Q[x]", 0],
  ["Z[i]", 0],
  ["GF(2)[x]", "x^3+x"],
  ["Z", 0],
  ["Z", 7]
])("exercises work over %s modulo %s", (ring, modulus) => {
  for (const kind of exerciseKinds.filter((kind) => kind !== "reduce" || modulus)) {
    const problem = exercise(kind, {ring, modulus, seed: 3});
    expect([kind, problem.check(problem.answer).correct]).toEqual([kind, true]);
  }
});

test("exactly the right completions pass", () => {
  const problem = exercise("complete", {seed: 5, modulus: 12});
  const truth = new Set(allSplines(plain(problem.graph)).map(String));
  const verdicts = range(144).map((k) => {
    const typed = [k % 12, Math.floor(k / 12)];
    const queue = [...typed];
    const {correct, reason} = problem.check(typed.join(" "));
    expect(correct).toBe(truth.has(problem.values.map((value) => (value === "?" ? queue.shift() : value)).join()));
    if (!correct) expect(reason).toMatch(/edge \d–\d has label/);
    return correct;
  });
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(1);
});

test("any minimum generating set passes, however it is typed", () => {
  const problem = exercise("generators", {seed: 2, modulus: 6, vertices: 3});
  const all = allSplines(plain(problem.graph));
  const {rank} = splines(problem.graph);
  const verdicts = range(120).map((k) => {
    const set = range(rank).map((r) => all[(k * (7 + 6 * r) + r * r + (k >> 2) * r) % all.length]);
    const {correct, reason} = problem.check(
      [JSON.stringify(set), set.map((f) => f.join(" ")).join("\n"), set.map((f) => `(${f})`).join(", ")][k % 3]
    );
    expect(correct).toBe(span(set, 3, 6).size === all.length);
    if (!correct) expect(reason).toMatch(/The spline \(.*\) is not a combination/);
    return correct;
  });
  expect(new Set(verdicts).size).toBe(2);
});

test("wrong components, ranks and graphs get their reasons", () => {
  const components = exercise("components", {seed: 1});
  expect(components.check("{1} {2} {3} {4} {5} {6}").reason).toMatch(/its ends belong together/);
  expect(components.check("v1 v2 v3 v4 v5 v6").reason).toMatch(/No path of zero edges/);
  expect(components.check("1; 2").reason).toMatch(/v3 in none/);
  expect(exercise("rank").check("1").reason).toMatch(/Too few: modulo \d+ the components are/);
  const build = exercise("build", {modulus: 6});
  expect(build.check("1 2 2\n3 4 2\n4 5 2").reason).toMatch(/not connected/);
  expect(build.check("1 2 6\n2 3 2\n3 4 2\n4 5 2").reason).toMatch(/labels is 0/);
  expect(build.check("1 2 1\n2 3 1\n3 4 1\n4 5 1")).toEqual({
    correct: false,
    reason: expect.stringContaining("largest count, 5")
  });
});

test("answers are read as students write them", () => {
  const passes = (problem, text) => problem.check(text).correct;
  const product = exercise("multiply", {modulus: 16});
  const sum = product.answer
    .split(", ")
    .map((c, r) => `${c}b${r + 1}`)
    .join(" + ");
  expect([passes(product, sum), passes(product, `${sum} + b1`), product.check("b2*b2").unreadable]).toEqual([
    true,
    false,
    true
  ]);
  const complete = exercise("complete");
  const names = complete.format.match(/v\d/g);
  expect(
    passes(
      complete,
      complete.answer
        .split(", ")
        .map((value, k) => `${names[k]} = ${value}`)
        .reverse()
        .join(" and ")
    )
  ).toBe(true);
  const [generators, rank, build] = ["generators", "rank", "build"].map((kind) => exercise(kind));
  expect(
    passes(
      generators,
      generators.answer
        .split("\n")
        .map((f, r) => `b${r + 1} = ${f}`)
        .join(" and ")
    )
  ).toBe(true);
  expect([
    passes(rank, `The rank is ${rank.answer}.`),
    passes(build, `${build.answer.replaceAll("\n", "; ")}.`)
  ]).toEqual([true, true]);
});

test.each([30, 7])("labels that are merely copied are not reduced ones, modulo %i", (modulus) => {
  const problem = exercise("reduce", {modulus});
  expect(problem.check(problem.graph.edges.map(([, , label]) => label).join()).reason).toMatch(
    /not their least generator/
  );
});

test("a seed in an old link still sets the same problem", async () => {
  const problems = exerciseKinds.flatMap((kind) => [1, 2026].map((seed) => exercise(kind, {seed})));
  const lines = problems.map(({kind, seed, graph, values, answer}) =>
    JSON.stringify([kind, seed, graph && plain(graph), values, answer])
  );
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("../fixtures/stored/exercises-v1.jsonl");
});
