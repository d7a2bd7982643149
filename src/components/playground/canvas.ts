import {pointer, select} from "d3-selection";
import type {Point} from "../../../lib/graph/graph.js";
import {type Box, enclose} from "../../../lib/render/geometry.js";
import type {Scene} from "../../../lib/render/scene.js";
import {Board, vertexOf} from "../views/board.js";

export type Selected = {vertex: number} | {edge: number} | undefined;

interface Listeners {
  pick(target: Selected): void;
  pickPoint(point: Point): void;
  remove(target: Selected): void;
  move(points: Point[], byKeys: boolean): void;
}

const [LEAST_WIDTH, LEAST_HEIGHT] = [420, 330];

/** A diagram on which vertices, edges and empty places can be picked, by pointer or keyboard. */
export class Canvas extends Board {
  selected: Selected;
  /** The view, in the drawing's units. It only grows while one graph is edited, so that nothing slides away from the pointer. */
  private view: Box | undefined;

  constructor(private readonly on: Listeners) {
    super();
    this.element.classList.add("canvas");
    this.svg.addEventListener("click", (event) => {
      const target = targetOf(event.target);
      const [x, y] = pointer(event, this.svg).map((c) => c / this.scene.scale);
      if (target) on.pick(target);
      else on.pickPoint([+x.toFixed(2), +(-y).toFixed(2) + 0]);
    });
  }

  /** Fits the view to the next graph that is shown. */
  refit(): void {
    this.view = undefined;
  }

  select(selected: Selected): void {
    this.selected = selected;
    if (this.scene) this.render();
  }

  focus(target: Selected): void {
    const selector = !target
      ? ".vertex"
      : "vertex" in target
        ? `[data-vertex="${target.vertex}"]`
        : `[data-edge="${target.edge}"]`;
    this.svg.querySelector<SVGGElement>(selector)?.focus();
  }

  protected override arrange(): Scene {
    const scene = super.arrange();
    const scaled = (box: Box, factor: number): Box => ({
      x: box.x * factor,
      y: box.y * factor,
      width: box.width * factor,
      height: box.height * factor
    });
    const fresh = {
      ...scene.frame,
      width: Math.max(LEAST_WIDTH, scene.frame.width + 40),
      height: Math.max(LEAST_HEIGHT, scene.frame.height + 40)
    };
    const frame = enclose([scene.frame, this.view ? scaled(this.view, scene.scale) : fresh]);
    this.view = scaled({...frame, width: frame.width - 0.01, height: frame.height - 0.01}, 1 / scene.scale);
    return {...scene, frame};
  }

  protected override moved(byKeys: boolean): void {
    this.on.move(this.drawing.positions, byKeys);
  }

  protected override render(): void {
    super.render();
    const {selected} = this;
    select(this.svg)
      .selectAll(".vertex")
      .attr("tabindex", 0)
      .attr("aria-description", "A vertex. Enter selects it, arrow keys move it, and Delete removes it.")
      .attr("aria-pressed", (_, v) => selected !== undefined && "vertex" in selected && selected.vertex === v);
    select(this.svg)
      .selectAll(".edge-label")
      .attr("tabindex", 0)
      .attr("role", "button")
      .attr("aria-description", "An edge. Enter changes its label, and Delete removes it.")
      .attr("aria-pressed", (_, k) => selected !== undefined && "edge" in selected && selected.edge === k);
  }

  protected override keydown(event: KeyboardEvent): void {
    if (event.key === "Enter" || event.key === " ") this.on.pick(targetOf(event.target));
    else if (event.key === "Delete" || event.key === "Backspace") this.on.remove(targetOf(event.target));
    else if (event.key === "Escape") this.on.pick(undefined);
    else return super.keydown(event);
    event.preventDefault();
  }
}

function targetOf(target: EventTarget | null): Selected {
  const vertex = vertexOf(target);
  const edge = (target as Element).closest("[data-edge]")?.getAttribute("data-edge");
  return vertex !== undefined ? {vertex} : edge ? {edge: Number(edge)} : undefined;
}
