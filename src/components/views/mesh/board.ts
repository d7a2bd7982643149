import {type D3DragEvent, drag} from "d3-drag";
import {pointer, select} from "d3-selection";
import type {Mesh} from "../../../../lib/index.js";
import type {Point} from "../../../../lib/graph/graph.js";
import {toComplex} from "../../../../lib/meshes/complex.js";
import {constraintsOf} from "../../../../lib/meshes/constraints.js";
import type {Coordinate} from "../../../../lib/meshes/coordinates.js";
import type {Shape as Drawn} from "../../../../lib/render/shapes.js";
import {unlessRefused} from "../../../../lib/support/errors.js";
import {keyOf} from "../../models/mesh/condition-words.js";
import {movePoint} from "../../models/mesh/edits.js";
import {type Shape, type Side, shapeOf} from "../../models/mesh/shape.js";
import {html, indexAt} from "../../ui/dom.js";
import {ARROWS} from "../../ui/keys.js";
import {draw} from "../shapes.js";
import {FEW_CELLS, type Part, describeShape, meshShapes} from "./picture.js";
import {SIZE, Viewport} from "./viewport.js";

export interface MeshEvents {
  /** Called when a point has moved to a new place on the grid. `isDone` is false while the drag goes on. */
  move?(mesh: Mesh, isDone: boolean, byKeys?: boolean): void;
  pick?(part: Part): void;
  /** Called with the nearest grid point when a blank spot is tapped. */
  pickPlace?(place: Point): void;
  remove?(point: number): void;
}

/** The point that is dragged, where the drag began in pixels, and the mesh as it was then. */
interface Grip {
  k: number;
  x: number;
  y: number;
  before: Mesh;
  isMoving: boolean;
}

/** An interactive picture of a mesh in the plane. Its points move on a grid by pointer or arrow keys, and stop where cells would overlap. */
export class MeshBoard {
  readonly svg = html<SVGSVGElement>`<svg viewBox="0 0 ${SIZE} ${SIZE}" role="group" font-family="Helvetica, Arial, sans-serif" font-size="13" text-anchor="middle"></svg>`;
  private readonly status = html`<span role="status"></span>`;
  /** Says what the marks for the mesh's constraints mean. */
  private readonly key = html`<span class="mesh-key"></span>`;
  readonly element = html`<div class="mesh-board">${this.svg}<div class="mesh-bar">${this.key}${this.status}</div></div>`;
  mesh!: Mesh;
  private shape!: Shape;
  private viewport: Viewport | undefined;
  selected: Part;
  /** The one point that Tab stops at. */
  private current = 0;
  /** `guides` are pairs of points to join by dashed lines, and `margin` is the room in pixels to leave round the mesh. */
  constructor(
    private readonly on: MeshEvents,
    private readonly options: {guides?: readonly Side[]; margin?: number} = {}
  ) {
    this.svg.addEventListener("keydown", (event) => this.keydown(event));
    this.svg.addEventListener("click", (event) => this.click(event));
  }

  /** Fits the picture to the next mesh that is shown. */
  refit(): void {
    this.viewport = undefined;
  }

  show(mesh: Mesh, selected?: Part): this {
    if (String(mesh.points) !== String(this.mesh?.points)) this.status.textContent = "";
    [this.mesh, this.shape, this.selected] = [mesh, shapeOf(mesh), selected];
    if (!this.shape.points.every((point) => this.viewport?.shows(point)))
      this.viewport = new Viewport(this.shape.points, this.options.margin);
    this.current = selected && "point" in selected ? selected.point : Math.min(this.current, mesh.points.length - 1);
    this.render();
    return this;
  }

  get checksEachMove(): boolean {
    return this.mesh.cells.length <= FEW_CELLS;
  }

  private render(): void {
    this.svg.setAttribute("aria-label", describeShape(this.shape));
    this.key.textContent = keyOf(this.shape).join(" ");
    draw(this.svg, meshShapes(this.shape, this.viewport!, this.selected, this.options.guides));
    if (!this.on.move) return;
    const keys = `Arrow keys move it, and Enter goes to the next point.${this.on.remove ? " Delete removes it." : ""}`;
    select(this.svg)
      .selectAll<SVGGElement, Drawn>("[data-point]")
      .attr("role", "button")
      .attr("tabindex", (_, k) => (k === this.current ? 0 : -1))
      .attr("aria-label", (_, k) => this.describe(k))
      .attr("aria-description", keys)
      .call(this.dragging);
  }

  private describe(k: number): string {
    return `Point ${k} is at (${this.mesh.points[k].join(", ").replaceAll("-", "−")}).`;
  }

  private readonly dragging = drag<SVGGElement, Drawn>()
    .clickDistance(4)
    .touchable(true)
    .subject((_, {attributes}) => {
      const k = Number(attributes["data-point"]);
      const [x, y] = this.viewport!.toPixels(this.shape.points[k]);
      return {k, x, y, before: this.mesh, isMoving: false};
    })
    .on("drag", ({subject, x, y}: D3DragEvent<SVGGElement, Drawn, Grip>) => {
      // A movement of a few pixels is an unsteady tap, which must not snap a point onto the grid.
      subject.isMoving ||= Math.hypot(x - subject.x, y - subject.y) > 4;
      if (subject.isMoving) this.move(subject.k, this.viewport!.snap([x, y]), false, subject.before);
    })
    .on("end", ({subject}) => subject.before !== this.mesh && this.on.move!(this.mesh, true));

  /** Moves point k. During a drag each move starts from the mesh `before` the drag, since cells may have become tangled on the way. */
  private move(k: number, place: readonly Coordinate[], isDone: boolean, before = this.mesh): void {
    if (String(place) === String(this.mesh.points[k])) return;
    const moved = movePoint(before, k, place);
    const obstacle = this.checksEachMove && obstacleTo(moved);
    if (obstacle) {
      this.status.textContent = `${this.describe(k)} Further on, ${obstacle}.`;
      return;
    }
    this.current = k;
    this.show(moved, this.on.pick && {point: k});
    this.status.textContent = this.describe(k);
    // A move that is done at once can only come from a key, so `isDone` also serves as `byKeys`.
    this.on.move!(moved, isDone, isDone);
  }

  private keydown(event: KeyboardEvent): void {
    const k = indexAt(event.target, "point");
    if (k === undefined) return;
    if (event.key in ARROWS) {
      const [x, y] = this.viewport!.toPixels(this.shape.points[k]);
      const [dx, dy] = ARROWS[event.key].map((c) => c * this.viewport!.gridStep);
      const [toX, toY] = this.viewport!.snap([x + dx, y + dy]);
      // The other coordinate is kept exactly, since it may have been typed and lie off the grid.
      const [exactX, exactY] = this.mesh.points[k];
      this.move(k, dx === 0 ? [exactX, toY] : [toX, exactY], true);
    } else if (event.key === "Enter" || event.key === " ") {
      this.current = (k + 1) % this.mesh.points.length;
      this.on.pick?.({point: this.current});
      this.render();
      this.svg.querySelector<SVGGElement>(`[data-point="${this.current}"]`)!.focus();
    } else if (this.on.remove && (event.key === "Delete" || event.key === "Backspace")) this.on.remove(k);
    else return;
    event.preventDefault();
  }

  private click(event: MouseEvent): void {
    const point = indexAt(event.target, "point");
    const side = (event.target as Element).closest("[data-side]")?.getAttribute("data-side");
    if (point !== undefined) this.on.pick?.({point});
    else if (side) this.on.pick?.({side: side.split(",").map(Number) as Side});
    else this.on.pickPlace?.(this.viewport!.snap(pointer(event, this.svg)));
  }
}

function obstacleTo(moved: Mesh): string | undefined {
  const complex = unlessRefused(() => toComplex(moved));
  if (!complex) return "the cells would not fit";
  // Moving a point off a T-junction opens a gap, so that a wall is a wall no longer.
  return unlessRefused(() => constraintsOf(moved, complex)) ? undefined : "an edge that has a condition would be gone";
}
