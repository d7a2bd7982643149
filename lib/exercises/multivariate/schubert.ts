/** Exercises on the classes of a graph with linear labels and a flow-up basis. By default the graph is Fl(3). */
import {flag} from "../../geometry/gkm.js";
import type {PolynomialGraph} from "../../graph/graph.js";
import {displayNames} from "../../graph/names.js";
import {shownText} from "../../graph/shown.js";
import type {Multivariate} from "../../rings/multivariate/polynomial.js";
import {brokenEdges, describeFailure} from "../../splines/check.js";
import {flowUpSteps} from "../../splines/multivariate/steps.js";
import {splines} from "../../splines/splines.js";
import {SplineError} from "../../support/errors.js";
import type {Random} from "../../support/random.js";
import {counted} from "../../support/words.js";
import {checkLength, right, wrong} from "../problem.js";
import {type MultivariateSetter, type PolynomialProblem, conditionsAt, readPolynomial} from "./problem.js";

export const completeTheClass: MultivariateSetter = (random) => classProblem(flag(3), 1 + random.below(4), random);

export const giveTheCoefficient: MultivariateSetter = (random) =>
  coefficientProblem(flag(3), 1 + random.below(2), 1 + random.below(4));

export function askForAClass(G: PolynomialGraph, random: Random): PolynomialProblem {
  const classes = classesOf(G);
  const starts = [...classes.keys()].filter((start) => laterSupport(classes[start], start).length > 0);
  // A class of degree 0 is constant on its support, and one of a high degree has values too long for the picture.
  const instructive = starts.filter((start) => [1, 2].includes(classes[start][start].degree));
  return classProblem(G, random.pick(instructive.length > 0 ? instructive : starts), random);
}

export function askForACoefficient(G: PolynomialGraph, random: Random): PolynomialProblem {
  const classes = classesOf(G);
  const degrees = classes.map((f, v) => f[v].degree);
  // A class of the least positive degree is one factor, which keeps the product's values short.
  const least = Math.min(...degrees.filter((degree) => degree > 0));
  const i = random.pick([...classes.keys()].filter((v) => degrees[v] === least));
  const meets = (f: Multivariate[]): boolean => f.some((a, v) => a.degree > 0 && classes[i][v].degree > 0);
  return coefficientProblem(G, i, random.pick([...classes.keys()].filter((v) => meets(classes[v]))));
}

function classesOf(G: PolynomialGraph): Multivariate[][] {
  const isLinear = (a: Multivariate): boolean =>
    a.degree === 1 && a.terms().every(({exponents}) => exponents.includes(1));
  if (!G.edges.every(([, , label]) => isLinear(label as Multivariate)))
    throw new SplineError("it needs labels of degree 1 with no constant term, such as those of families.flag(3)");
  const {basis} = flowUpSteps(G);
  if (!basis) throw new SplineError("gluing sticks on this graph, so its vertices do not each have a class");
  checkLength(G, basis.flat(), "a class's value");
  return basis;
}

function laterSupport(f: readonly Multivariate[], start: number): number[] {
  return [...f.keys()].filter((v) => v > start && f[v].degree >= 0);
}

/** Whether each class starts with the product of the labels on its edges to earlier vertices, as a Schubert class does. */
function hasSchubertClasses(G: PolynomialGraph): boolean {
  const R = G.ring;
  const products = G.vertices.map(() => R.one);
  for (const [a, b, label] of G.edges) {
    const later = Math.max(G.indexOf(a), G.indexOf(b));
    products[later] = R.mul(products[later], label as Multivariate);
  }
  return splines(G)
    .leadingEntries()
    .every((entry, v) => R.equals(entry, products[v]));
}

function classProblem(G: PolynomialGraph, start: number, random: Random): PolynomialProblem {
  const f = splines(G).generator(start);
  const {degree} = f[start];
  const hidden = random.pick(laterSupport(f, start));
  const [owner, name] = [start, hidden].map((v) => displayNames(G.vertices)[v]);
  const conditions = conditionsAt(G, f, hidden);
  // Two answers differ by a common multiple of the labels, which must be 0 if the distinct labels outnumber `degree`.
  const isUnique = new Set(conditions.map(({label}) => String(G.ring.normalize(label)))).size > degree;
  const all =
    ["that condition", "both conditions"][conditions.length - 1] ?? `all ${counted(conditions.length, "condition")}`;
  const [s, t] = G.ring.variables;
  const question = `This is the ${hasSchubertClasses(G) ? "Schubert" : "flow-up"} class of ${owner}. Find its value at ${name}, which has degree ${degree}.`;
  return {
    question,
    particulars: `The class is that of ${owner}, and its value at ${name} has degree ${degree}.`,
    graph: G,
    values: f.map((a, v) => (v === hidden ? "?" : shownText(G, a))),
    format: `a polynomial, such as ${s} - ${t}`,
    hint: `Across an edge labelled ${s} - ${t}, the two values must become equal when ${s} is put for ${t}. Begin with any neighbour whose value is 0.`,
    answer: shownText(G, f[hidden]),
    solution: [
      `Each edge at ${name} gives one condition. The value must be ${conditions.map(({words}) => words).join(", and also ")}.`,
      `${isUnique ? "The one" : "One"} polynomial of degree ${degree} that meets ${all} is ${shownText(G, f[hidden])}.`
    ],
    check(answer) {
      const value = readPolynomial(G, answer);
      const [failure] = brokenEdges(G, f.with(hidden, value), 1);
      if (failure) return wrong(`The ${describeFailure(G, failure)}.`);
      return value.degree === degree
        ? right("Every edge is satisfied.")
        : wrong(
            `That gives a spline, but your value ${value.degree < 0 ? "is 0" : `has degree ${value.degree}`}, and the class has degree ${degree}.`
          );
    }
  };
}

function coefficientProblem(G: PolynomialGraph, i: number, j: number): PolynomialProblem {
  const S = splines(G);
  const [f, g] = [S.generator(i), S.generator(j)];
  const products = f.map((value, w) => G.ring.mul(value, g[w]));
  const v = products.findIndex(({degree}) => degree >= 0);
  const [a, b, name] = [i, j, v].map((k) => displayNames(G.vertices)[k]);
  const [product, leading] = [products[v], S.generator(v)[v]];
  const expected = G.ring.exactQuotient(product, leading)!;
  const text = (value: Multivariate): string => shownText(G, value);
  const isSchubert = hasSchubertClasses(G);
  const start = `The class of ${name} starts with ${isSchubert ? "the product of the labels on its edges to earlier vertices" : text(leading)}.`;
  const question = `The picture shows the product of the classes of ${a} and ${b}. When it is expanded in ${isSchubert ? "Schubert" : "flow-up"} classes, what is the coefficient of the class of ${name}?${isSchubert ? "" : ` ${start}`}`;
  return {
    question,
    particulars: question,
    graph: G,
    values: products.map(text),
    format: "a polynomial or a number",
    hint: `The product is 0 at every vertex before ${name}. ${start}`,
    answer: text(expected),
    solution: [
      `At ${name} the product is ${text(product)}, and the class of ${name} is ${text(leading)}.`,
      `No earlier class is used, and the later ones are 0 at ${name}. So the coefficient is the first of those values divided by the second, which is ${text(expected)}.`
    ],
    check(answer) {
      const typed = readPolynomial(G, answer);
      return G.ring.equals(typed, expected)
        ? right("")
        : wrong(
            `That multiple of the class is ${text(G.ring.mul(typed, leading))} at ${name}, where the product is ${text(product)}.`
          );
    }
  };
}
