/** What the figures of a Hessenberg graph share: they outlive a run of their cell, and leave long work to the worker. */
import {factorial} from "../../../../lib/algebra/int.js";
import {staircaseOf} from "../../../../lib/exercises/symmetry/orderings.js";
import {Graph} from "../../../../lib/graph/graph.js";
import {type PolynomialGraph, SplineError} from "../../../../lib/index.js";
import {checkLimit} from "../../../../lib/support/limits.js";
import {cached} from "../../../../lib/support/lists.js";
import {quote} from "../../../../lib/support/words.js";
import {MOST_COLUMNS} from "../../models/symmetry/staircase.js";
import {errorLine, html, note} from "../../ui/dom.js";
import {announce} from "../../ui/figure-changes.js";
import {Cancelled, Superseded} from "../../ui/latest.js";
import {recall} from "../../ui/memory.js";
import {messageOf, sentence} from "../../ui/text.js";
import {Solver} from "../../worker/solver.js";
import {Staircase} from "./staircase.js";

export abstract class StaircaseFigure {
  readonly element = html`<div class="symmetry-figure"></div>`;
  protected h: number[] = [];
  private given!: Graph<unknown>;
  /** The staircase as its cell was last told it. During a drag it is behind `h`. */
  private written = "";
  private readonly solver = new Solver();
  private readonly problem = errorLine();
  /** Shows the worker's progress, or why it has failed. */
  protected readonly status = html`<div>${this.solver.element}${this.problem}</div>`;
  protected readonly staircase = new Staircase({changed: (h) => this.show(h), finished: (run) => this.write(run)});

  take(G: PolynomialGraph, h: number[]): void {
    [this.given, this.written] = [G as unknown as Graph<unknown>, String(h)];
    if (String(h) === String(this.h)) return;
    this.staircase.show(h);
    this.show(h);
  }

  /** Draws everything that depends on `h`. */
  protected abstract draw(): void;

  /** Shows the result of `atOnce` if the work is small, and otherwise that of `ask`. Earlier work is abandoned. */
  protected work<Result>(
    isSmall: boolean,
    atOnce: () => Result,
    ask: (solver: Solver) => Promise<Result>,
    show: (result: Result) => void
  ): void {
    this.solver.stop();
    this.problem.textContent = "";
    this.element.classList.toggle("behind", !isSmall);
    if (isSmall) return show(atOnce());
    ask(this.solver).then(
      (result) => {
        this.element.classList.remove("behind");
        show(result);
      },
      (error) => {
        if (error instanceof Cancelled || !(error instanceof Superseded))
          this.problem.textContent = sentence(messageOf(error) || "cancelled");
      }
    );
  }

  private show(h: number[]): void {
    this.h = h;
    this.draw();
  }

  private write(run?: string): void {
    if (String(this.h) === this.written) return;
    this.written = String(this.h);
    announce(this.element, {kind: "staircase", given: this.given, after: this.h, run});
  }
}

const staircases = new WeakMap<object, number[]>();

/**
 * Shows G on the figure that this view had in its cell's last run, so that the focus stays where it is. `name` must
 * hold the view's options. A graph that does not suit gets a sentence.
 */
export function keptFigure(name: string, G: PolynomialGraph, make: () => StaircaseFigure): HTMLElement {
  if (!(G instanceof Graph))
    throw new SplineError(`G must be a graph, such as families.hessenberg([2, 3, 3]), not ${quote(G)}`);
  const kept = recall<{figure?: StaircaseFigure}>(name, {});
  let h: number[];
  try {
    checkLimit(G.vertices.length, Number(factorial(MOST_COLUMNS)), "vertices", "this figure");
    h = cached(staircases, G, () => staircaseOf(G));
  } catch (error) {
    if (!(error instanceof SplineError)) throw error;
    return html`<div>${note(sentence(error.message.replace(/^it /, "this figure ")))}</div>`;
  }
  kept.figure ??= make();
  kept.figure.take(G, h);
  return kept.figure.element;
}
