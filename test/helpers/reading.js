import {toPlain} from "../../lib/graph/plain.js";
import {SplineError, parseGraph} from "../../lib/index.js";

/** The edges as text, in an order that does not depend on the file's. */
export function edgesOf(G) {
  const edges = G.edges.map(([u, v, label]) => `${[String(u), String(v)].sort().join("-")}:${label}`);
  return edges.sort().join(" ");
}

/** The graph and its warnings, or the refusal. */
export function attempt(input, options = {}) {
  const warnings = [];
  try {
    return {G: parseGraph(input, {...options, onWarning: (message) => warnings.push(message)}), warnings};
  } catch (error) {
    if (!(error instanceof SplineError)) throw error;
    return {refusal: error.message, warnings};
  }
}

export const content = (G) => ({...toPlain(G), positions: undefined});

/** What a text holds, with its doubts. */
export function read(text, options) {
  const doubts = [];
  const G = parseGraph(text, {...options, onWarning: (message) => doubts.push(message)});
  return {...content(G), doubts};
}

/** What `read` gives for a text that holds this graph and raises no doubt. */
export const sure = (G) => ({...content(G), doubts: []});
