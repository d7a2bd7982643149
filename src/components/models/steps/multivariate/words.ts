import {type Graph, type Multivariate, type PolynomialGraph, SplineError} from "../../../../../lib/index.js";
import {numberCheck, readPolynomial} from "../../../../../lib/exercises/multivariate/problem.js";
import {type Verdict, right, wrong} from "../../../../../lib/exercises/problem.js";
import type {Paint} from "../../../../../lib/render/drawing.js";
import type {Link} from "../../../../../lib/splines/multivariate/forests.js";
import {moduleOf} from "../../../../../lib/splines/multivariate/module.js";
import {namesOf, textOf} from "../../results.js";
import {type Answer, type Question, type Step, type Walkthrough, toWalkthrough} from "../walkthrough.js";

export type PolynomialStep = Step<Multivariate>;

/** How the steps on a graph in several variables name, paint and ask for things. */
export class Words {
  /** The graph, for the parts of a walkthrough that need nothing of its ring but `format`. */
  readonly shown: Graph<Multivariate>;

  constructor(readonly G: PolynomialGraph) {
    this.shown = G as unknown as Graph<Multivariate>;
  }

  name(v: number): string {
    return namesOf(this.shown)[v];
  }

  text(a: Multivariate): string {
    return textOf(this.shown, a);
  }

  /** Vertices past the end of `values` are still unknown. */
  paint(values: readonly Multivariate[], tint = 0): Paint {
    return {values: this.G.vertices.map((_, v) => (v < values.length ? this.text(values[v]) : "?")), tint};
  }

  /** For each vertex, its links in the merge forests. */
  links(): readonly (readonly Link[])[] {
    const gluing = moduleOf(this.G).gluing();
    if (!gluing) throw new SplineError("this needs labels that are single polynomials, and no modulus");
    return gluing.links;
  }

  /** `fault` says what is wrong with the answer, or nothing if it is right. */
  ask(prompt: string, paint: Paint, fault: (typed: Multivariate) => string | false): Question<Multivariate> {
    const check = ([[typed]]: Answer): Verdict => {
      const reason = fault(readPolynomial(this.G, typed));
      return reason ? wrong(reason) : right("");
    };
    return {prompt, input: "polynomial", paint, check};
  }

  /** Asks for a whole number. `nudge` must not give it away. */
  askCount(prompt: string, expected: number, nudge: string): Question<Multivariate> {
    return {prompt, input: "number", check: ([[typed]]) => numberCheck(expected, nudge)(typed)};
  }

  walk(steps: (PolynomialStep | (() => PolynomialStep))[]): Walkthrough {
    return toWalkthrough(this.shown, steps);
  }
}
