import type {Graph} from "../../../lib/index.js";
import {isZero} from "../../../lib/rings/arithmetic.js";
import {NEEDS_MODULUS} from "../models/results.js";
import {type Algorithm, walkthrough} from "../models/steps/algorithms.js";
import {recall} from "../ui/memory.js";
import {withSentence} from "./figures.js";
import {stepper} from "./stepper.js";

/** Steps through one of the paper's algorithms on this graph. */
export function showSteps<T>(G: Graph<T>, algorithm: Algorithm, options: {asPrinted?: boolean} = {}): HTMLElement {
  if (algorithm !== "3.18" && isZero(G.ring, G.modulus)) return withSentence(G, NEEDS_MODULUS);
  return stepper(walkthrough(G, algorithm, options), {
    place: recall(`steps ${algorithm}`, {step: 0, yourTurn: false}),
    subject: G
  });
}
