/** The steppers of the chapters in several variables. */
import {type Graph, type Mesh, type Name, type PolynomialGraph, SplineError} from "../../../../lib/index.js";
import {toDrawing} from "../../../../lib/render/drawing.js";
import {isDomain} from "../../../../lib/rings/ideals.js";
import {countingWalk} from "../../models/steps/multivariate/counting.js";
import {determinantWalk} from "../../models/steps/multivariate/determinant.js";
import {expansionWalk} from "../../models/steps/multivariate/expansion.js";
import {flowUpWalk} from "../../models/steps/multivariate/flow-up.js";
import {wallWalk} from "../../models/steps/multivariate/wall.js";
import type {Walkthrough} from "../../models/steps/walkthrough.js";
import {html, note, sentence} from "../../ui/dom.js";
import {recall} from "../../ui/memory.js";
import {withSentence} from "../figures.js";
import {stepper} from "../stepper.js";

export function showGluing(G: PolynomialGraph): HTMLElement {
  return stepsOn(G, "gluing", () => flowUpWalk(G));
}

export function showDeterminant(G: PolynomialGraph, vectors?: readonly (readonly unknown[])[]): HTMLElement {
  return stepsOn(G, "determinant", () => determinantWalk(G, vectors));
}

export function showWall(G: PolynomialGraph, pieces: readonly unknown[]): HTMLElement {
  return stepsOn(G, "wall", () => wallWalk(G, pieces));
}

export function showExpansion(G: PolynomialGraph, factors: readonly Name[]): HTMLElement {
  return stepsOn(G, "expansion", () =>
    expansionWalk(
      G,
      factors.map((name) => G.indexOf(name))
    )
  );
}

export function showCount(mesh: Mesh, {degree = 3} = {}): HTMLElement {
  return unlessUnsuited(undefined, () =>
    stepper(countingWalk(mesh, degree), {place: recall("count", {step: 0, yourTurn: false})})
  );
}

function stepsOn(G: PolynomialGraph, name: string, walk: () => Walkthrough & {opening?: number}): HTMLElement {
  const subject = G as unknown as Graph<unknown>;
  return unlessUnsuited(G, () => {
    // A graph that is too large to draw is refused before any step is worked out.
    toDrawing(G);
    const steps = walk();
    return stepper(steps, {place: recall(name, {step: steps.opening ?? 0, yourTurn: false}), subject});
  });
}

/** A graph or a mesh that a figure does not suit gets a sentence, and no error. */
export function unlessUnsuited(G: PolynomialGraph | undefined, figure: () => HTMLElement): HTMLElement {
  const subject = G as unknown as Graph<unknown> | undefined;
  if (subject && isDomain(subject.ring))
    return withSentence(subject, "This figure needs a ring in several variables, such as Q[x,y].");
  try {
    return figure();
  } catch (error) {
    if (!(error instanceof SplineError)) throw error;
    return subject ? withSentence(subject, sentence(error.message)) : html`<div>${note(sentence(error.message))}</div>`;
  }
}
