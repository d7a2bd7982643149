import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {exercise} from "../../lib/index.js";

const KINDS = ["row", "determinant", "dimension", "smoothness", "star", "class", "coefficient"];
const SEEDS = Array.from({length: 25}, (_, k) => k + 1);

test.each(KINDS)("%s: its own answer is right, a changed one is wrong, and nonsense is not judged", (kind) => {
  const answers = new Set();
  for (const seed of SEEDS) {
    const {answer, check} = exercise(kind, {seed});
    answers.add(answer);
    expect(check(answer).correct).toBe(true);
    const changed = /^\d+$/.test(answer) ? String(Number(answer) + 1) : answer === "none" ? "x" : `${answer} + 1`;
    expect(check(changed)).toEqual({correct: false, reason: expect.any(String)});
    expect(check("?!")).toMatchObject({unreadable: true});
  }
  expect(answers.size).toBeGreaterThan(2);
});

test("a star's worked count is the library's dimension", () => {
  for (const seed of SEEDS) {
    const [first, walls, each, equations, total] = exercise("star", {seed}).solution.at(-1).match(/\d+/g).map(Number);
    expect(first + walls * each - equations).toBe(total);
  }
});

test("they take only a seed", () => {
  expect(() => exercise("row", {modulus: 12})).toThrow(/no option “modulus”/);
});

test("stored seeds set the same problems", () => {
  const stored = readFileSync("test/fixtures/stored/exercises-several-v1.jsonl", "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(new Set(stored.map(({kind}) => kind))).toEqual(new Set(KINDS));
  for (const {kind, seed, edges, answer} of stored) {
    const problem = exercise(kind, {seed});
    expect([problem.graph.edges.map(String), problem.answer]).toEqual([edges, answer]);
  }
});
