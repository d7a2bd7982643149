import {arrowsText, orderingAt} from "../../../../lib/exercises/symmetry/orderings.js";
import {hessenberg} from "../../../../lib/geometry/gkm.js";
import {type Name, type PolynomialGraph, SplineError} from "../../../../lib/index.js";
import {elementTex, factorTex} from "../../../../lib/render/tex.js";
import {plural, quote} from "../../../../lib/support/words.js";
import {type Move, moveOf} from "../../models/symmetry/move.js";
import {button, html, labelled, note, select} from "../../ui/dom.js";
import {math} from "../../ui/math.js";
import {StaircaseFigure, keptFigure} from "./figure.js";
import {fly} from "./flight.js";
import {type Picture, pictureOf} from "./pictures.js";

const STAGES = ["Start", "Carry", "Rename"];
/** With more places than this, the classes are found in the worker. */
const MOST_AT_ONCE = 3;
const MOST_TERMS = 6;
/** A value with more characters than this is too long to be quoted. */
const LONGEST_VALUE = 120;

/** Moves the class of a vertex by a permutation, which is written as the list of what 1, 2, … become. */
export function showDotAction(
  G: PolynomialGraph,
  {vertex, permutation}: {vertex?: Name; permutation?: readonly number[]} = {}
): HTMLElement {
  if (vertex !== undefined) orderingText("vertex", vertex, Array.from(String(vertex), Number));
  const chosen = permutation === undefined ? "21" : orderingText("permutation", permutation, permutation);
  return keptFigure(`dot action ${vertex} ${chosen}`, G, () => new ActionFigure(String(vertex ?? "21"), chosen));
}

function orderingText(option: string, given: unknown, numbers: readonly number[]): string {
  if (!Array.isArray(numbers) || numbers.length === 0 || !numbers.every((_, k) => numbers.includes(k + 1)))
    throw new SplineError(`the ${option} must have each of the numbers from 1 to n once, not ${quote(given)}`);
  return numbers.join("");
}

/** Fits an ordering to a staircase of another size, by leaving out the numbers over n or adding the missing ones. */
function resized(ordering: string, n: number): string {
  return [...new Set(`${ordering}123456789`)].filter((a) => Number(a) <= n).join("");
}

class ActionFigure extends StaircaseFigure {
  private G!: PolynomialGraph;
  private picture!: Picture;
  private move: Move | undefined;
  private stage = 0;
  private readonly holder = html`<div class="stage"></div>`;
  private readonly menus = html`<div class="controls"></div>`;
  private readonly words = html`<div class="account" aria-live="polite"></div>`;
  private readonly buttons = STAGES.map((name, stage) => button(name, () => this.goTo(stage), "word"));

  /** Both are orderings, such as "213". */
  constructor(
    private vertex: string,
    private permutation: string
  ) {
    super();
    this.element.append(html`<div class="row">${this.holder}<div class="panel">
      ${this.menus}<div class="controls stages" role="group" aria-label="Stage">${this.buttons}</div>${this.words}${this.status}
    </div></div>`);
  }

  private get start(): number {
    return this.G.indexOf(resized(this.vertex, this.h.length));
  }

  protected draw(): void {
    const G = (this.G = hessenberg(this.h));
    const names = G.vertices.map(String);
    const choose = (vertex: string): void => {
      this.vertex = classMenu.value = vertex;
      this.compute(0);
    };
    const classMenu = select(
      names.map((name) => [name, name]),
      names[this.start],
      choose
    );
    const permutationMenu = select(
      names.map((name, v) => [name, arrowsText(orderingAt(G, v))]),
      resized(this.permutation, this.h.length),
      (permutation) => {
        this.permutation = permutation;
        this.compute(2);
      }
    );
    this.menus.replaceChildren(labelled("Class of", classMenu), labelled("Permutation", permutationMenu));
    this.picture = pictureOf(G, (v) => choose(names[v]));
    this.holder.replaceChildren(this.picture.element);
    this.compute(0);
  }

  private compute(stage: number): void {
    const given: Parameters<typeof moveOf> = [
      this.h,
      Array.from(resized(this.permutation, this.h.length), Number),
      this.start
    ];
    this.move = undefined;
    this.work(
      this.h.length <= MOST_AT_ONCE,
      () => moveOf(...given),
      (solver) => solver.ask("move", ...given),
      (move) => {
        [this.move, this.stage] = [move, 0];
        this.goTo(stage);
      }
    );
  }

  private goTo(stage: number): void {
    const {move, picture, start} = this;
    if (!move) return;
    picture.paint({...move.stages[stage], tint: start});
    if (this.stage === 0 && stage > 0) fly(picture, move.stages[0].values, move.to, start);
    this.stage = stage;
    this.buttons.forEach((each, k) => each.setAttribute("aria-pressed", String(k === stage)));
    this.words.replaceChildren(...this.account(move));
  }

  /** Describes the current stage in words, by following the class's value at the vertex where it starts. */
  private account({stages, to, degree, coefficients}: Move): HTMLElement[] {
    const {start, stage} = this;
    const names = this.G.vertices.map(String);
    const {values, failing} = stages[stage];
    const [own, target] = [`b_{${names[start]}}`, names[to[start]]];
    const text = values[stage === 0 ? start : to[start]];
    const value =
      text.length > LONGEST_VALUE ? "a long polynomial" : math(elementTex(text).replaceAll(")(", ")\\allowbreak("));
    const key = this.picture.showsValues ? "" : " It is not 0 at the filled vertices.";
    if (stage === 0)
      return [
        note("The class ", math(own), ` has degree ${degree}, and starts at ${names[start]} with `, value, ".", key)
      ];
    if (stage === 1)
      return [
        note(
          `The value at ${names[start]}, which is `,
          value,
          `, is carried to ${target}. The others travel likewise.`
        ),
        note(
          failing.length > 0
            ? `This is not a spline: it breaks ${plural(failing.length, "edge")}.`
            : "This time no edge is broken."
        )
      ];
    return [
      note(`With its variables renamed, the value at ${target} is `, value, ". Every edge is satisfied."),
      html`<p class="sum">${math(`\\pi\\,${own} = ${sumTex(coefficients, names)}`)}</p>`,
      note("The own coefficient of ", math(own), " is ", math(elementTex(coefficients[start])), ".")
    ];
  }
}

function sumTex(coefficients: readonly string[], names: readonly string[]): string {
  const factor = (c: string): string =>
    c === "1" ? "" : c === "-1" ? "-" : c.length > LONGEST_VALUE ? "(\\cdots)\\," : `${factorTex(c)}\\,`;
  const terms = coefficients.flatMap((c, v) => (c === "0" ? [] : `${factor(c)}b_{${names[v]}}`));
  return [...terms.slice(0, MOST_TERMS), ...(terms.length > MOST_TERMS ? ["\\cdots"] : [])]
    .join(" + ")
    .replaceAll("+ -", "- ");
}
