import {afterEach, expect, test, vi} from "vitest";
import * as library from "../../lib/index.js";
import {watch} from "../../lib/support/interrupt.js";
import {asRefusal} from "../../lib/support/capacity.js";

const {Interrupted, SplineError, domain, families, graph, interruptible, judge, parseGraph, splines, writeGraph} =
  library;

afterEach(() => vi.restoreAllMocks());

/** Every reading of the clock finds it 10 ms later, so that no test depends on the machine's speed. */
function tickingClock() {
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => (now += 10));
}

/** Whether `work` was stopped, when the library is told to stop the `nth` time that it asks. */
function stopAt(nth, work) {
  const unwatch = watch(() => {
    if (--nth === 0) throw new Interrupted("stop");
  });
  try {
    work();
    return false;
  } catch (error) {
    if (error instanceof Interrupted) return true;
    throw error;
  } finally {
    unwatch();
  }
}

const squares = Array.from({length: 200}, (_, k) => `(x-${k})^2`);
const heavy = () => families.complete(35, {ring: "Q[x]", labels: squares});

test("a time limit stops a call with its stage, and is not taken for bad input", () => {
  const G = heavy();
  tickingClock();
  expect(() => splines(G, {timeout: 30_000}).generators()).toThrow(
    "stopped at the time limit of 30 s, while finding coprime factors"
  );
  expect(() => interruptible(() => parseGraph(writeGraph(G)), {timeout: 50})).toThrow(Interrupted);
  expect(() => interruptible(() => library.exercise("generators").check("1, 1, 1, 1"), {timeout: 50})).toThrow(
    Interrupted
  );
  expect(() => splines(G, {timeout: "soon"})).toThrow(SplineError);
});

test("progress is reported in order, can stop the work, and ends with it", () => {
  const [G, reports] = [heavy(), []];
  tickingClock();
  const onProgress = (progress) => {
    if (reports.push(progress) === 3) throw new Error("enough");
  };
  expect(() => interruptible(() => splines(G).generators(), {onProgress})).toThrow("enough");
  expect(splines(families.path(500, {labels: [2]})).generator(1)).toHaveLength(500);
  expect(reports).toEqual([100, 200, 300].map((elapsed) => ({elapsed, stage: "Finding coprime factors"})));
});

test.each([
  {labels: [4, 6, 9, 10, 0, 15]},
  {labels: [4, 6, 9, 10, 15], modulus: 360},
  {labels: ["x^2", "x^2-49", "x+7"], ring: "Q[x]"},
  {labels: ["1+i", "5", "2+i"], ring: "Z[i]", modulus: 10}
])("after an interruption at any point, the same object gives the right answers: %o", (options) => {
  const make = () => splines(families.random(7, {...options, edges: 10}));
  const answers = (S) => [
    S.generators(),
    S.hermiteForm(),
    S.multiplicationTable(),
    S.invariantFactors(),
    S.determinant()
  ];
  const expected = answers(make());
  let nth = 1;
  for (let S = make(); stopAt(nth, () => answers(S)); S = make(), nth += 1 + (nth >> 4))
    expect(answers(S)).toEqual(expected);
  expect(nth).toBeGreaterThan(10);
});

test("every kind of long work asks whether to go on", () => {
  const [G, free] = [360, 0].map((modulus) => families.random(60, {labels: [4, 6, 9, 10, 15], modulus}));
  const [S, b] = [splines(G), splines(G).generators()];
  const works = {
    family: () => families.path(5000, {labels: [2]}),
    ...Object.fromEntries(
      ["text", "json", "csv", "dot"].map((format) => [format, () => parseGraph(writeGraph(G, format))])
    ),
    label: () => graph({ring: "Q[x]", edges: [[1, 2, "(x+1)^200"]]}),
    judge: () => judge(G, b),
    table: () => S.multiplicationTable(),
    count: () => S.count(),
    lifting: () => library.liftingSteps(G),
    gluing: () => library.gluingSteps(G),
    basis: () => library.basisSteps(free),
    tex: () => library.toTex(b)
  };
  expect(Object.keys(works).filter((name) => !stopAt(3, works[name]))).toEqual([]);
});

test("a count is given as powers, and refused where no engine could hold it", () => {
  const S = splines(families.path(4, {labels: [2, 3, 4], modulus: 12}));
  expect(S.countAsPowers().reduce((total, [base, exponent]) => total * base ** BigInt(exponent), 1n)).toBe(
    12n * 6n * 4n * 3n
  );
  expect(splines(families.path(2, {labels: [2]})).countAsPowers()).toBeUndefined();
  const vast = splines(families.path(200_000, {labels: [1], modulus: "10^1999"}));
  expect(vast.countAsPowers()).toEqual([[10n ** 1999n, 200_000]]);
  expect(() => vast.count()).toThrow(/^there are about 10\^399800000 splines.*countAsPowers/);
});

test("where numbers are capped, an answer that fits is found and one that does not is refused", () => {
  const Z = domain("Z");
  const mul = (a, b) => {
    if ((a * b).toString(2).length > 1024) throw asRefusal(new RangeError("BigInt is too large to allocate"));
    return a * b;
  };
  const primeLike = (k) => 10n ** 24n + BigInt(k);
  const labels = (k) => primeLike(k) * primeLike(k + 1);
  const [capped, plain] = [{...Z, mul}, Z].map((ring) => splines(families.cycle(60, {ring, labels})));
  expect(capped.leadingEntries()).toEqual(plain.leadingEntries());
  expect(capped.generator(1)).toEqual(plain.generator(1));
  expect(() => capped.determinant()).toThrow(/too large for this JavaScript engine/);
});
