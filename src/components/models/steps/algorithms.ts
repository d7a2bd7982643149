import {type Graph, SplineError} from "../../../../lib/index.js";
import {toDrawing} from "../../../../lib/render/drawing.js";
import {quote} from "../../../../lib/support/words.js";
import {basisRounds} from "./basis.js";
import {gluingRounds} from "./gluing.js";
import {liftingRounds} from "./lifting.js";
import {type Step, type Walkthrough, toWalkthrough} from "./walkthrough.js";

export const ALGORITHMS = {
  "3.10": "lift through the powers of a prime",
  "3.14": "glue the prime powers",
  "3.18": "a basis over the ring itself"
};
export type Algorithm = keyof typeof ALGORITHMS;

export function walkthrough<T>(G: Graph<T>, algorithm: Algorithm, {asPrinted = false} = {}): Walkthrough {
  if (!Object.hasOwn(ALGORITHMS, algorithm))
    throw new SplineError(`the algorithm ${quote(algorithm)} is not one of "3.10", "3.14" and "3.18"`);
  // A graph that is too large to draw is refused before any round is worked out.
  toDrawing(G);
  const rounds =
    algorithm === "3.10" ? liftingRounds(G) : algorithm === "3.14" ? gluingRounds(G) : basisRounds(G, asPrinted);
  const nothing = (): Step<T> => ({title: "Nothing to do", lines: ["The only spline here is 0."]});
  return toWalkthrough(G, rounds.length > 0 ? rounds : [nothing]);
}
