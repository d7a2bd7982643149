import {SplineError} from "../errors.js";
import {parseGraph} from "../formats/parse.js";
import {type Edge, type Graph, buildGraph, graph} from "../graph/graph.js";
import type {Name} from "../graph/names.js";
import {graphRingText} from "../graph/summary.js";
import {divides, isZero} from "../rings/arithmetic.js";
import {primePowers, zeroComponents} from "../splines/components.js";
import {splines} from "../splines/splines.js";
import {liftingSteps} from "../splines/steps.js";
import {plural} from "../words.js";
import {plainNotation, readLists, readVertex} from "./answers.js";
import {type Setter, type Verdict, edgeName, groupsText, right, shownName, wrong} from "./problem.js";

export const findTheComponents: Setter = (G, random) => {
  const R = G.ring;
  const telling = tellingModuli(G);
  const m = random.pick(telling.length > 0 ? telling : [G.modulus]);
  const groups = zeroComponents(G, m);
  const vanishing = isZero(R, m) ? "0" : `a multiple of ${R.format(m)}`;
  return {
    question: `Find the zero-connected components ${isZero(R, m) ? `over ${R.name}` : `modulo ${R.format(m)}`}.`,
    graph: G,
    format: "sets of vertices, such as {1, 3} {2} {4, 5}",
    hint: `Keep only the edges whose label is ${vanishing}. A vertex that is left without edges is a component by itself.`,
    answer: groupsText(G, groups),
    solution: [
      `The edges whose label is ${vanishing}: ${
        zeroEdges(G, m)
          .map((edge) => edgeName(G, edge))
          .join(", ") || "none"
      }.`,
      `Following only those edges splits the vertices into ${groupsText(G, groups)}.`
    ],
    check(answer) {
      const typed = readLists(answer).map((group) => group.map((text) => readVertex(G, text)));
      return judgeComponents(G, m, typed);
    }
  };
};

/** Whether these are the zero-connected components modulo m, and if not, why not. */
export function judgeComponents<T>(G: Graph<T>, m: T, typed: Name[][]): Verdict {
  const R = G.ring;
  const groups = zeroComponents(G, m);
  const odd = G.vertices.find((v) => typed.flat().filter((w) => w === v).length !== 1);
  if (odd !== undefined)
    return wrong(
      `Every vertex is in exactly one component, and your answer has ${shownName(G, odd)} ${typed.flat().includes(odd) ? "twice" : "in none"}.`
    );
  const cut = zeroEdges(G, m).find(([u, v]) => !typed.some((group) => group.includes(u) && group.includes(v)));
  if (cut)
    return wrong(
      `The edge ${edgeName(G, cut)} has label ${R.format(cut[2])}, which is 0 modulo ${R.format(m)}, so its ends belong together.`
    );
  for (const [first, ...rest] of typed) {
    const stranger = rest.find((v) => !groups.find((group) => group.includes(first))!.includes(v));
    if (stranger !== undefined)
      return wrong(`No path of zero edges joins ${shownName(G, first)} to ${shownName(G, stranger)}.`);
  }
  return right(
    `There ${groups.length === 1 ? "is" : "are"} ${plural(groups.length, "component")}: ${groupsText(G, groups)}.`
  );
}

function zeroEdges<T>(G: Graph<T>, m: T): Edge<T>[] {
  return G.edges.filter(([, , label]) => divides(G.ring, m, label));
}

export const giveTheRank: Setter = (G) => {
  const {rank} = splines(G);
  return {
    question: `What is the rank of the splines over ${graphRingText(G)}?`,
    graph: G,
    format: "a number",
    hint: isZero(G.ring, G.modulus)
      ? "With no modulus, only an edge labelled 0 ties its ends together. Count the pieces that those edges leave."
      : "Split the modulus into prime powers, and count the zero-connected components modulo each.",
    answer: String(rank),
    solution: rankSteps(G),
    check(answer) {
      const claim = Number(/^[\p{L}\s=:]*(\d+)[\p{L}\s.]*$/u.exec(plainNotation(answer))?.[1]);
      if (Number.isNaN(claim)) throw new SplineError("the rank is a whole number");
      if (claim === rank) return right("That is the largest number of components.");
      if (isZero(G.ring, G.modulus))
        return wrong("Count again, with only the edges labelled 0. A vertex left alone is a component too.");
      const moduli = moduliOf(G).map((m) => G.ring.format(m));
      const last = moduli.length > 1 ? " The rank is the largest of those counts, not their sum." : "";
      return wrong(
        `Count again modulo ${moduli.join(", and then modulo ")}. Keep only the edges whose label is a multiple of that number, and remember that a vertex left alone is a component too.${last}`
      );
    }
  };
};

export const buildAGraph: Setter = <T>(model: Graph<T>) => {
  const {ring: R, modulus} = model;
  const [n, {rank}] = [model.vertices.length, splines(model)];
  const hasZero = (G: Graph<T>): boolean => G.edges.some(([, , label]) => divides(R, modulus, label));
  const lines = model.edges.map(([u, v, label]) => `${u} ${v} ${R.format(label)}`);
  return {
    question: `Build a graph on ${n} vertices, all in one piece, whose splines over ${graphRingText(model)} have rank ${rank}${hasZero(model) ? "" : `. No label may be ${isZero(R, modulus) ? "0" : `a multiple of ${R.format(modulus)}`}`}.`,
    format: "one edge a line, as vertex vertex label",
    multiline: true,
    start: buildGraph(R, {vertices: model.vertices, modulus, edges: []}, String),
    hint: isZero(R, modulus)
      ? `Only an edge labelled 0 ties its ends together, and those edges must leave ${plural(rank, "component")}.`
      : `Modulo each prime power, at most ${plural(rank, "component")} may remain, and one prime power must leave exactly that many. An edge joins its ends modulo the prime powers that divide its label.`,
    answer: lines.join("\n"),
    solution: [`One such graph has the edges ${lines.join("; ")}.`, ...rankSteps(model)],
    check(answer: string) {
      const G = parseGraph(answer.replace(/\.\s*$/, "").replace(/(?<=\S\s+\S+\s+\S+);/g, "\n"), {
        ring: R,
        modulus: modulus as never,
        onWarning() {}
      }) as Graph<T>;
      if (G.vertices.length !== n)
        return wrong(`Your graph has ${plural(G.vertices.length, "vertex", "vertices")}, and it needs ${n}.`);
      const pieces = zeroComponents(graph({vertices: G.vertices, edges: G.edges.map(([u, v]) => [u, v, 0])}));
      if (pieces.length > 1) return wrong(`Your graph is not connected: it falls into ${groupsText(G, pieces)}.`);
      if (hasZero(G) && !hasZero(model)) return wrong(`One of your labels is 0 in ${graphRingText(G)}.`);
      return {correct: splines(G).rank === rank, reason: rankSteps(G).join(" ")};
    }
  };
};

/** The prime powers modulo which some vertices, but not all, are zero-connected. */
export function tellingModuli<T>(G: Graph<T>): T[] {
  const steps = isZero(G.ring, G.modulus) ? [] : liftingSteps(G);
  return steps
    .filter(({components}) => components.length > 1 && components.length < G.vertices.length - 1)
    .map(({modulus}) => modulus);
}

function moduliOf<T>(G: Graph<T>): T[] {
  return isZero(G.ring, G.modulus) ? [G.modulus] : primePowers(G).map(({modulus}) => modulus);
}

function rankSteps<T>(G: Graph<T>): string[] {
  const counts = moduliOf(G).map((m) => {
    const groups = zeroComponents(G, m);
    return `${isZero(G.ring, m) ? "Along the edges labelled 0" : `Modulo ${G.ring.format(m)}`}: ${plural(groups.length, "component")}, ${groupsText(G, groups)}.`;
  });
  return [...counts, `The rank is the largest count, ${splines(G).rank}.`];
}
