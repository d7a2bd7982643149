import {Inspector} from "@observablehq/inspector";
import type {Interpolant, Name, SplineSpace} from "../../../lib/index.js";
import type {AnyKind, Exercise} from "../../../lib/exercises/exercise.js";
import {Graph} from "../../../lib/graph/graph.js";
import {shownText} from "../../../lib/graph/shown.js";
import {elementTex} from "../../../lib/render/tex.js";
import {Gaussian} from "../../../lib/rings/gaussian.js";
import {Multivariate} from "../../../lib/rings/multivariate/polynomial.js";
import {Polynomial} from "../../../lib/rings/polynomial.js";
import {SplineRing} from "../../../lib/splines/base.js";
import type {Splines} from "../../../lib/splines/splines.js";
import {markOf} from "../../../lib/support/marks.js";
import {counted, shorten} from "../../../lib/support/words.js";
import {html} from "../ui/dom.js";
import {math} from "../ui/math.js";
import {showGenerators, showGraph, showGroups, showTable, showVector} from "./figures.js";

const TYPESET_ENTRIES = 60;

let exerciseView: ((problem: Exercise<AnyKind>) => Node) | undefined;

/** Registers the view of an exercise. It is in classroom/, which the lower layers cannot import. */
export function setExerciseView(view: typeof exerciseView): void {
  exerciseView = view;
}

/** Renders a cell's value: graphs as pictures, results as mathematics, and anything else in Observable's inspector. */
export function showValue(value: unknown): Node {
  if (value instanceof Node) return nameSliders(value);
  if (Array.isArray(value) && value.length > 0 && value.every((item) => item instanceof Node))
    return html`<div>${value}</div>`;
  if (value instanceof Graph) return showGraph(value);
  if (value instanceof SplineRing) return showGenerators((value as Splines<unknown>).graph);
  if (exerciseView && isExercise(value)) return exerciseView(value);
  if (isSpace(value)) return showValue(String(value));
  if (isInterpolant(value)) return showInterpolant(value);
  const mark = markOf(value);
  const G = mark?.graph as Graph<unknown>;
  const list = value as never[];
  if (mark?.kind === "vectors") return showGenerators(G, {vectors: list});
  if (mark?.kind === "vector") return showVector(G, list);
  if (mark?.kind === "groups") return showGroups(G, list as Name[][]);
  if (mark?.kind === "table") return showTable(G);
  if (typeof value === "string")
    return html`<p class=${value.includes("\n") ? "listing" : "printed"}>${shorten(value, 20_000)}</p>`;

  const format = (a: unknown): string => elementTex(shorten(G ? shownText(G, a) : String(a), 400));
  if (isElement(value) || Number.isFinite(value)) return math(format(value), true);
  if (Array.isArray(value) && value.length > 0 && value.length <= TYPESET_ENTRIES && (mark || value.every(isElement)))
    return math(`(${value.map(format).join(",\\ ")})`, true);
  return inspect(value);
}

function showInterpolant({spline, freedom}: Interpolant): Node {
  const verdict =
    freedom === 0
      ? "This is the only spline that meets the data."
      : `This is one spline that meets the data. They leave ${counted(freedom, "degree")} of freedom.`;
  return html`<div>${showValue(spline)}${showValue(verdict)}</div>`;
}

/** Shows a value in Observable's inspector. Its arrows respond only to the mouse, so keyboard support is added here. */
function inspect(value: unknown): HTMLElement {
  const node = html`<div class="scroll" tabindex="0"></div>`;
  const arrows = (): HTMLElement[] =>
    Array.from(node.querySelectorAll("a"), (arrow) => Object.assign(arrow, {tabIndex: 0}));
  new Inspector(node).fulfilled(value);
  arrows();
  node.addEventListener("keydown", ({key, target}) => {
    const index = arrows().indexOf(target as HTMLElement);
    if (key !== "Enter" || index < 0) return;
    target!.dispatchEvent(new MouseEvent("mouseup", {bubbles: true}));
    arrows()[index]?.focus();
  });
  return node;
}

/** Gives an accessible name to the slider of Observable's range input, which labels only its number field. */
function nameSliders(node: Node): Node {
  if (!(node instanceof Element)) return node;
  for (const slider of node.querySelectorAll<HTMLInputElement>('input[type="range"][name="range"]'))
    slider.setAttribute("aria-label", slider.form?.querySelector("label")?.textContent ?? "Value");
  return node;
}

function isExercise(value: unknown): value is Exercise<AnyKind> {
  return typeof (value as Partial<Exercise> | null | undefined)?.withSeed === "function";
}

/** Recognises a spline space by one of its methods, since its class is not in the page's first script. */
function isSpace(value: unknown): boolean {
  return typeof (value as Partial<SplineSpace> | null | undefined)?.determiningSet === "function";
}

function isInterpolant(value: unknown): value is Interpolant {
  const {spline, freedom} = (value ?? {}) as Partial<Interpolant>;
  return markOf(spline) !== undefined && typeof freedom === "number" && Object.keys(value!).length === 2;
}

function isElement(value: unknown): boolean {
  return typeof value === "bigint" || [Gaussian, Polynomial, Multivariate].some((ring) => value instanceof ring);
}
