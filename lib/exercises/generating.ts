import type {Graph} from "../graph/graph.js";
import {graphRingText} from "../graph/summary.js";
import {isZero} from "../rings/arithmetic.js";
import {leadingIndex, multiply} from "../splines/check.js";
import {primePowers} from "../splines/components.js";
import {judge, vectorText} from "../splines/judge.js";
import {splines} from "../splines/splines.js";
import {gluingSteps, liftingSteps, weightOf} from "../splines/steps.js";
import {SplineError} from "../support/errors.js";
import {readCombination, readLists} from "./answers.js";
import {type Setter, groupsText, inOrder, right, shownName, tuple, wrong} from "./problem.js";

export const giveGenerators: Setter = (G) => {
  const free = isZero(G.ring, G.modulus);
  const answer = splines(G)
    .generators()
    .map((f) => tuple(G, f));
  return {
    question: `Give a ${free ? "basis" : "minimum generating set"} of the splines over ${graphRingText(G)}.`,
    graph: G,
    format: `one vector a line, in the order ${inOrder(G)}`,
    multiline: true,
    hint: free
      ? "Work back from the last vertex. For each vertex, find a spline that is 0 on all earlier vertices and as small as it can be there."
      : gluingHint(G),
    answer: answer.join("\n"),
    solution: [
      `Each vector lists its values at ${inOrder(G)}, in that order.`,
      ...(free ? basisSolution(G) : gluingSolution(G))
    ],
    check(typed) {
      const vectors = readLists(typed);
      const {minimum, flowUp, reasons} = judge(G, vectors);
      if (minimum) return right(`They generate, and no fewer would.${flowUp ? " The set is flow-up too." : ""}`);
      const reversed = vectors.map((f) => f.toReversed());
      if (judge(G, reversed).minimum)
        return wrong(
          `Read backwards, these would be right. A column has ${shownName(G, G.vertices[0])} at the bottom, but a row lists ${inOrder(G)}.`
        );
      return wrong(
        reasons.areSplines ?? reasons.generates ?? `They generate, but the set is not minimum. ${reasons.minimum}`
      );
    }
  };
};

export const multiplyGenerators: Setter = (G, random) => {
  const R = G.ring;
  const S = splines(G);
  const b = S.generators();
  const pairs = b.flatMap((_, j) => b.slice(0, j + 1).map((_f, i) => [i, j]));
  const instructive = pairs.filter(([i, j]) => S.product(i, j).some((c) => !isZero(R, c) && !R.equals(c, R.one)));
  const [i, j] = random.pick(
    [instructive, pairs.filter(([first]) => first > 0), pairs].find((list) => list.length > 0)!
  );
  const product = multiply(G, b[i], b[j]);
  const coefficients = S.product(i, j);
  const names = b.map((_, r) => `b${r + 1}`);
  const sum =
    coefficients
      .flatMap((c, r) => (isZero(R, c) ? [] : [`(${R.format(c)})·${names[r]}`.replace(/^\((\d+)\)/, "$1")]))
      .join(" + ") || "0";
  return {
    question: `Over ${graphRingText(G)}, with values at (${inOrder(G)}), the generators are ${b.map((f, r) => `${names[r]} = ${tuple(G, f)}`).join(", ")}. Write ${names[i]}·${names[j]} as a combination of them.`,
    graph: G,
    slots: names,
    format: `a sum such as 3 b1 + b2, or a list of the coefficients`,
    hint: "Multiply entry by entry and reduce. Then compare the result with the later of the two generators.",
    answer: coefficients.map((c) => R.format(c)).join(", "),
    solution: [
      `Entry by entry, ${tuple(G, b[i])}·${tuple(G, b[j])} = ${tuple(G, product)}.`,
      `That is ${sum}, with the coefficients ${tuple(G, coefficients)}.`
    ],
    check(answer) {
      const typed = readCombination(R, answer, b.length);
      if (typed.length !== b.length)
        throw new SplineError(`give ${b.length} coefficients, one for each of ${names.join(", ")}`);
      const claim = S.combine(typed);
      const v = claim.findIndex((a, w) => !R.equals(a, product[w]));
      if (v < 0) return right(`Both sides are ${vectorText(G, product)}.`);
      return wrong(
        `At ${shownName(G, G.vertices[v])} your combination is ${R.format(claim[v])}, but the product is ${R.format(product[v])}.`
      );
    }
  };
};

/** A hint for finding generators. It mentions higher powers of a prime, and gluing, only if the modulus needs them. */
function gluingHint<T>(G: Graph<T>): string {
  const powers = primePowers(G);
  return [
    `Modulo ${powers.map(({prime}) => G.ring.format(prime)).join(", and again modulo ")}, write one vector for each component: 1 on it, and 0 elsewhere.`,
    ...(powers.some(({exponent}) => exponent > 1)
      ? [
          "When a higher power of the prime splits off a component, add a vector that has the power before it on that component."
        ]
      : []),
    ...(powers.length > 1
      ? [`Then glue the first vectors of the lists, then the second, and so on. ${gluingRule(G)}`]
      : [])
  ].join(" ");
}

function gluingRule<T>(G: Graph<T>): string {
  const R = G.ring;
  const terms = primePowers(G).map(
    ({modulus}) => `${R.format(weightOf(G, modulus))} times the value modulo ${R.format(modulus)}`
  );
  return `At each vertex take ${terms.join(", plus ")}, and reduce modulo ${R.format(G.modulus)}.`;
}

function gluingSolution<T>(G: Graph<T>): string[] {
  const R = G.ring;
  const lifting = liftingSteps(G).map(
    ({modulus, components, generators}) =>
      `Modulo ${R.format(modulus)} the components are ${groupsText(G, components)}, and the set is ${generators.map((f) => tuple(G, f)).join(", ")}.`
  );
  const gluing = gluingSteps(G).filter(({parts}) => parts.length > 1);
  return [
    ...lifting,
    ...(gluing.length > 0 ? [`Now glue. ${gluingRule(G)}`] : []),
    ...gluing.map(
      ({parts, spline}) =>
        `Glue ${parts.map((part) => `${tuple(G, part.spline)} mod ${R.format(part.modulus)}`).join(" and ")} into ${tuple(G, spline)}.`
    )
  ];
}

function basisSolution<T>(G: Graph<T>): string[] {
  const steps = splines(G)
    .generators()
    .map((f) => {
      const v = leadingIndex(G, f);
      const entry = G.ring.format(f[v]);
      return `A spline that is 0 before ${shownName(G, G.vertices[v])} has a multiple of ${entry} there, and ${tuple(G, f)} attains ${entry}.`;
    });
  return [...steps, "Splines with the least leading entries are a basis, by Theorem 3.16."];
}
