/** The steppers of the chapter on triangulations. */
import type {Mesh, PolynomialGraph} from "../../../../lib/index.js";
import {countingWalk} from "../../models/steps/multivariate/counting.js";
import {wallWalk} from "../../models/steps/multivariate/wall.js";
import {recall} from "../../ui/memory.js";
import {stepsOn, unlessUnsuited} from "../multivariate/suited.js";
import {stepper} from "../stepper.js";

export function showWall(G: PolynomialGraph, pieces: readonly unknown[]): HTMLElement {
  return stepsOn(G, "wall", () => wallWalk(G, pieces));
}

export function showCount(mesh: Mesh, {degree = 3} = {}): HTMLElement {
  return unlessUnsuited(undefined, () =>
    stepper(countingWalk(mesh, degree), {place: recall("count", {step: 0, yourTurn: false})})
  );
}
