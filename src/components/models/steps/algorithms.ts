import {quotientGraph} from "../../../lib/graph/reduce.js";
import {
  type GluingStep,
  type Graph,
  SplineError,
  basisSteps,
  gluingSteps,
  graph,
  liftingSteps,
  reduce,
  shrinkBasis
} from "../../../lib/index.js";
import {type Drawing, type Paint, toDrawing} from "../../../lib/render/drawing.js";
import {isZero} from "../../../lib/rings/arithmetic.js";
import {leadingIndex} from "../../../lib/splines/check.js";
import {vectorText} from "../../../lib/splines/judge.js";
import {plural, quote} from "../../../lib/words.js";
import {type VectorPage, namesOf, textOf, vectorPage} from "./results.js";
import {type Tree, byPrime, componentTree} from "./tree.js";

export const ALGORITHMS = {
  "3.10": "lift through the powers of a prime",
  "3.14": "glue the prime powers",
  "3.18": "a basis over the ring itself"
};
export type Algorithm = keyof typeof ALGORITHMS;

/** One step of an algorithm, as the stepper shows it. */
export interface Frame {
  count: number;
  title: string;
  lines: string[];
  drawing: Drawing;
  paint: Paint;
  trees: Tree[];
  set: VectorPage;
  /** The vectors of the set that this step made. */
  fresh: number[];
}

export type Walkthrough = (step: number) => Frame;

/** The frames of an algorithm, from the steps that the library hands back. Steps out of range are clamped. */
export function walkthrough<T>(G: Graph<T>, algorithm: Algorithm, {asPrinted = false} = {}): Walkthrough {
  if (!Object.hasOwn(ALGORITHMS, algorithm))
    throw new SplineError(`the algorithm ${quote(algorithm)} is not one of "3.10", "3.14" and "3.18"`);
  const drawing = toDrawing(G);
  const frames = algorithm === "3.10" ? lifting(G) : algorithm === "3.14" ? gluing(G) : basis(G, asPrinted);
  if (frames.length === 0)
    frames.push(() => ({
      title: "Nothing to do",
      lines: ["The modulus is a unit, so the only spline is 0."],
      vectors: []
    }));
  return (step) => {
    const {vectors, shown, ...frame} = frames[Math.max(0, Math.min(step, frames.length - 1))]();
    const set = vectorPage(G, (r) => vectors[r], {rows: [0, G.vertices.length], columns: [0, vectors.length]});
    const last = frame.fresh?.length === 1 ? set.columns[frame.fresh[0]] : undefined;
    const paint = {values: last?.values, tint: last?.lead, ...frame.paint};
    return {
      count: frames.length,
      trees: [],
      fresh: [],
      ...frame,
      drawing: shown ? toDrawing(shown) : drawing,
      paint,
      set
    };
  };
}

type Draft<T> = () => Pick<Frame, "title" | "lines"> &
  Partial<Pick<Frame, "paint" | "trees" | "fresh">> & {vectors: T[][]; shown?: Graph<T>};

function lifting<T>(G: Graph<T>): Draft<T>[] {
  return byPrime(liftingSteps(G)).flatMap((steps) =>
    steps.map(({modulus, components, added, generators}, k): Draft<T> => () => {
      const starts = added.map((name) => G.indexOf(name));
      const fresh = [...generators.keys()].filter((r) => starts.includes(leadingIndex(G, generators[r])));
      const where = starts.map((v) => namesOf(G)[v]).join(", ");
      const entry = starts.length > 0 ? textOf(G, generators[fresh[0]][starts[0]]) : "";
      const action =
        k === 0
          ? "Each gets a generator that is 1 on it and 0 elsewhere."
          : starts.length === 0
            ? "None is new, so the set stays as it is."
            : `Keep the set, and add a generator with the value ${entry} on ${starts.length === 1 ? "the new component, which starts" : "each new component; they start"} at ${where}.`;
      return {
        title: `Modulo ${textOf(G, modulus)}`,
        lines: [
          `${components.length === G.vertices.length ? "No edge is 0 here, so there are" : "The heavy edges are 0 here, and leave"} ${plural(components.length, "zero-connected component")}. ${action}`
        ],
        shown: reduce(G, modulus),
        paint: {groups: components.map((group) => group.map((name) => G.indexOf(name)))},
        trees: [componentTree(G, steps, k, (_, round) => round === k)],
        vectors: generators,
        fresh
      };
    })
  );
}

function gluing<T>(G: Graph<T>): Draft<T>[] {
  const steps = gluingSteps(G);
  if (steps.length === 0) return [];
  const trees = treesFor(G);
  const sizes = steps[0].parts.map(
    ({modulus}, k) =>
      `${plural(steps.filter(({parts}) => parts[k].index !== null).length, "generator")} for ${textOf(G, modulus)}`
  );
  return [
    () => ({
      title: "Split the modulus",
      lines: [
        `Algorithm 3.10 solves each prime power: ${sizes.join("; ")}. The longest list sets the number of rounds.`
      ],
      trees: trees([]),
      vectors: []
    }),
    ...steps.map(({parts, spline}, r): Draft<T> => () => ({
      title: `Glue generator ${r + 1} of each list`,
      lines: [
        ...partLines(G, parts),
        `One spline modulo ${textOf(G, G.modulus)} has all these remainders: ${vectorText(G, spline)}.`
      ],
      trees: trees(parts),
      vectors: steps.slice(0, r + 1).map((step) => step.spline),
      fresh: [r]
    }))
  ];
}

function basis<T>(given: Graph<T>, asPrinted: boolean): Draft<T>[] {
  const G = isZero(given.ring, given.modulus) ? given : (graph({...given, modulus: 0} as never) as unknown as Graph<T>);
  const {lcm, modulus, steps, basis: vectors} = basisSteps(G, {asPrinted});
  const trees = treesFor(quotientGraph(G, modulus));
  const m = textOf(G, modulus);
  const opening =
    m === "1"
      ? "Every nonzero label is a unit, so there is no modulus to pick."
      : `The nonzero labels have the lcm ${textOf(G, lcm)}. Times its smallest prime, that is m = ${m}.`;
  return [
    () => ({
      title: "Pick a modulus",
      lines: [
        ...(G === given ? [] : ["This algorithm works in the ring itself, so the graph's own modulus is set aside."]),
        opening
      ],
      shown: G,
      trees: trees([]),
      vectors: []
    }),
    ...steps.map(({vertex, parts, glued, multiplier, spline}, r): Draft<T> => () => ({
      title: asPrinted
        ? `Glue generator ${r + 1} of each list`
        : `Glue the generators that start at ${namesOf(G)[G.indexOf(vertex)]}`,
      lines: [
        ...partLines(G, parts),
        G.ring.equals(multiplier, G.ring.one)
          ? `They glue to ${vectorText(G, spline)}, whose leading entry already divides m.`
          : `They glue to ${vectorText(G, glued)}. Multiplying by ${textOf(G, multiplier)} modulo ${m} makes the leading entry least: ${vectorText(G, spline)}.`
      ],
      shown: G,
      trees: trees(parts),
      vectors: vectors.slice(0, r + 1),
      fresh: [r]
    })),
    () => ({
      title: "Shrink the entries (Remark 3.20)",
      lines: ["From the last vector back, subtract from each as many copies of the next as it has room for."],
      shown: G,
      trees: trees([]),
      vectors: shrinkBasis(G, vectors)
    })
  ];
}

/** The trees of all the primes, with the components marked on which the given parts live. */
function treesFor<T>(G: Graph<T>): (parts: GluingStep<T>["parts"]) => Tree[] {
  const primes = byPrime(liftingSteps(G));
  return (parts) =>
    primes.map((steps, k) => {
      const start = parts[k] ? leadingIndex(G, parts[k].spline) : -1;
      return componentTree(G, steps, steps.length - 1, (lead) => lead === start);
    });
}

function partLines<T>(G: Graph<T>, parts: GluingStep<T>["parts"]): string[] {
  return parts.map(
    ({modulus, index, spline}) =>
      `Modulo ${textOf(G, modulus)}, take ${index === null ? "the zero spline, for want of a generator" : vectorText(G, spline)}.`
  );
}
