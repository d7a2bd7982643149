import {type D3DragEvent, drag} from "d3-drag";
import {pointer, select} from "d3-selection";
import type {Mesh} from "../../../../lib/index.js";
import type {Point} from "../../../../lib/graph/graph.js";
import {toComplex} from "../../../../lib/meshes/complex.js";
import type {Coordinate} from "../../../../lib/meshes/coordinates.js";
import {cyclicPairs} from "../../../../lib/support/lists.js";
import {centreOf} from "../../../../lib/meshes/outline.js";
import {distance, distanceTo} from "../../../../lib/meshes/vectors.js";
import {compact} from "../../../../lib/render/drawing.js";
import {unlessRefused} from "../../../../lib/support/errors.js";
import {plural} from "../../../../lib/support/words.js";
import {movePoint} from "../../models/mesh/edits.js";
import {type Field, type Shape, type Side, fieldOf, shapeOf} from "../../models/mesh/shape.js";
import {html} from "../../ui/dom.js";
import {ARROWS} from "../../ui/keys.js";

export type Part = {point: number} | {side: Side} | undefined;

export interface MeshEvents {
  /** A point has snapped to a new place. `isDone` is false while a drag goes on. */
  move?(mesh: Mesh, isDone: boolean): void;
  pick?(part: Part): void;
  /** A blank spot, on the grid. */
  pickPlace?(place: Point): void;
  remove?(point: number): void;
}

/** Where a drag began, in pixels, and the mesh as it was then. */
interface Grip {
  x: number;
  y: number;
  before: Mesh;
  isMoving: boolean;
}

/** The side of the picture, in its own pixels, and the room round the mesh. */
const SIZE = 340;
const MARGIN = 20;
/** With more cells than this, points lose their numbers, and a drag is checked only when it ends. */
const FEW_CELLS = 40;
/** A cell's name needs this much room round its middle. */
const NAME_ROOM = 12;

/** A mesh in the plane, whose points move on a grid by pointer or arrow keys, and stop where the cells would overlap. */
export class MeshBoard {
  readonly svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  private readonly status = html`<span role="status"></span>`;
  readonly element = html`<div class="mesh-board">${this.svg}<div class="mesh-bar">${this.status}</div></div>`;
  mesh!: Mesh;
  private shape!: Shape;
  private field: Field | undefined;
  selected: Part;
  /** The one point that Tab stops at. */
  private current = 0;
  private readonly layers = Object.fromEntries(
    ["grid", "cells", "sides", "guides", "names", "points"].map((name) => [
      name,
      select(this.svg).append("g").attr("class", name)
    ])
  );

  /** `guides` are lines to draw through pairs of points, and `margin` more room to leave for new ones. */
  constructor(
    private readonly on: MeshEvents,
    private readonly options: {guides?: readonly Side[]; margin?: number} = {}
  ) {
    select(this.svg)
      .attr("viewBox", `0 0 ${SIZE} ${SIZE}`)
      .attr("role", "group")
      .attr("font-family", "Helvetica, Arial, sans-serif")
      .attr("font-size", 13)
      .attr("text-anchor", "middle");
    this.svg.addEventListener("keydown", (event) => this.keydown(event));
    this.svg.addEventListener("click", (event) => this.click(event));
  }

  /** Fits the picture to the next mesh that is shown. */
  refit(): void {
    this.field = undefined;
  }

  show(mesh: Mesh, selected?: Part): this {
    if (String(mesh.points) !== String(this.mesh?.points)) this.status.textContent = "";
    [this.mesh, this.shape, this.selected] = [mesh, shapeOf(mesh), selected];
    const isOutside = (point: Point): boolean => this.toPixels(point).some((c) => c < 0 || c > SIZE);
    if (!this.field || this.shape.points.some(isOutside)) this.fit();
    this.current = selected && "point" in selected ? selected.point : Math.min(this.current, mesh.points.length - 1);
    this.render();
    return this;
  }

  get checksEachMove(): boolean {
    return this.mesh.cells.length <= FEW_CELLS;
  }

  private get scale(): number {
    return (SIZE - 2 * (this.options.margin ?? MARGIN)) / this.field!.size;
  }

  private toPixels([x, y]: Point): Point {
    const [cx, cy] = this.field!.centre;
    return [SIZE / 2 + (x - cx) * this.scale, SIZE / 2 - (y - cy) * this.scale];
  }

  /** The point of the grid that is nearest to a pixel, within the picture. */
  private snapped(pixel: Point): Point {
    const {centre, step} = this.field!;
    const [x, y] = pixel.map((c) => (Math.max(16, Math.min(SIZE - 16, c)) - SIZE / 2) / this.scale);
    return [step * Math.round((centre[0] + x) / step) + 0, step * Math.round((centre[1] - y) / step) + 0];
  }

  private fit(): void {
    this.field = fieldOf(this.shape.points);
    const gap = this.field.step * this.scale;
    const [left, top] = this.toPixels(this.snapped([0, 0]));
    const dots: string[] = [];
    for (let x = left; x < SIZE - 8; x += gap)
      for (let y = top; y < SIZE - 8; y += gap) dots.push(`M${x.toFixed(1)},${y.toFixed(1)}h0`);
    this.layers.grid
      .selectAll("path")
      .data([dots.join("")])
      .join("path")
      .attr("d", String)
      .attr("stroke", "#b8bcc4")
      .attr("stroke-width", 1.3)
      .attr("stroke-linecap", "round");
  }

  private render(): void {
    const {mesh, shape, layers, selected, on} = this;
    const pixels = shape.points.map((point) => this.toPixels(point));
    const path = (members: readonly number[]): string =>
      `M${members.map((k) => pixels[k].map((c) => c.toFixed(1))).join("L")}`;
    const isFew = mesh.cells.length <= FEW_CELLS;
    select(this.svg).attr(
      "aria-label",
      `A mesh of ${plural(mesh.cells.length, "cell")}${isFew ? `, with the points ${shape.outlines.map((outline) => outline.join(" ")).join("; ")}` : ""}.`
    );

    layers.cells
      .selectAll("path")
      .data(shape.outlines)
      .join("path")
      .attr("d", (outline) => `${path(outline)}Z`)
      .attr("fill", "#4269d0")
      .attr("fill-opacity", 0.12);
    layers.sides
      .selectAll("g")
      .data(shape.sides)
      .join((enter) => {
        const side = enter.append("g");
        side.append("path").attr("class", "line").attr("stroke", "#1b1e23").attr("stroke-width", 1.5);
        side.append("path").attr("stroke", "transparent").attr("stroke-width", 12);
        return side;
      })
      .attr("data-side", ({ends}) => String(ends))
      .classed(
        "selected",
        ({ends}) => selected !== undefined && "side" in selected && String(selected.side) === String(ends)
      )
      .each(function ({ends}) {
        select(this).selectAll("path").attr("d", path(ends));
      });
    layers.guides
      .selectAll("path")
      .data(this.options.guides ?? [])
      .join("path")
      .attr("d", path)
      .attr("stroke", "#e08a00")
      .attr("stroke-width", 2)
      .attr("stroke-dasharray", "6 4");
    layers.names
      .selectAll("text")
      .data(isFew && !this.options.guides ? cellNames(shape, (point) => this.toPixels(point)) : [])
      .join("text")
      .attr("x", ({place}) => place[0])
      .attr("y", ({place}) => place[1] + 4)
      .attr("fill", "#1d3f94")
      .attr("font-style", "italic")
      .text(({name}) => name);

    const points = layers.points
      .selectAll<SVGGElement, number>("g")
      .data([...pixels.keys()])
      .join((enter) => {
        const point = enter.append("g");
        point.append("circle").attr("r", 17).attr("fill", "transparent");
        point
          .append("circle")
          .attr("class", "body")
          .attr("fill", "#fff")
          .attr("stroke", "#1b1e23")
          .attr("stroke-width", 1.5);
        point.append("text").attr("y", 4.5).attr("fill", "#1b1e23");
        return point;
      })
      .attr("transform", (k) => `translate(${pixels[k].map((c) => c.toFixed(1))})`)
      .attr("data-point", (k) => k)
      .classed("selected", (k) => selected !== undefined && "point" in selected && selected.point === k);
    points.select("circle").attr("r", isFew ? 17 : 7);
    points.select(".body").attr("r", isFew ? 10 : 3.5);
    points.select("text").text((k) => (isFew ? k : ""));
    if (!on.move) return;
    points
      .attr("role", "button")
      .attr("tabindex", (k) => (k === this.current ? 0 : -1))
      .attr("aria-label", (k) => this.describe(k))
      .attr(
        "aria-description",
        `Arrow keys move it, and Enter goes to the next point.${on.remove ? " Delete removes it." : ""}`
      )
      .call(this.dragging);
  }

  private describe(k: number): string {
    return `Point ${k} is at (${this.mesh.points[k].join(", ").replaceAll("-", "−")}).`;
  }

  private readonly dragging = drag<SVGGElement, number>()
    .clickDistance(4)
    .touchable(true)
    .subject((_, k) => {
      const [x, y] = this.toPixels(this.shape.points[k]);
      return {x, y, before: this.mesh, isMoving: false};
    })
    .on("drag", ({subject, x, y}: D3DragEvent<SVGGElement, number, Grip>, k) => {
      // A shaky tap must not snap a point that is off the grid.
      subject.isMoving ||= Math.hypot(x - subject.x, y - subject.y) > 4;
      if (subject.isMoving) this.move(k, this.snapped([x, y]), false, subject.before);
    })
    .on("end", ({subject}) => subject.before !== this.mesh && this.on.move!(this.mesh, true));

  /** A drag starts each time from the mesh `before` it, since its cells may have been tangled on the way. */
  private move(k: number, place: readonly Coordinate[], isDone: boolean, before = this.mesh): void {
    if (String(place) === String(this.mesh.points[k])) return;
    const moved = movePoint(before, k, place);
    if (this.checksEachMove && !unlessRefused(() => toComplex(moved))) {
      this.status.textContent = `${this.describe(k)} Further on, the cells would not fit.`;
      return;
    }
    this.current = k;
    this.show(moved, this.on.pick && {point: k});
    this.status.textContent = this.describe(k);
    this.on.move!(moved, isDone);
  }

  private keydown(event: KeyboardEvent): void {
    const k = pointAt(event.target);
    if (k === undefined) return;
    if (event.key in ARROWS) {
      const [x, y] = this.toPixels(this.shape.points[k]);
      const [dx, dy] = ARROWS[event.key].map((c) => c * this.field!.step * this.scale);
      const [toX, toY] = this.snapped([x + dx, y + dy]);
      // The other coordinate may be one that was typed, off the grid.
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
    const point = pointAt(event.target);
    const side = (event.target as Element).closest("[data-side]")?.getAttribute("data-side");
    if (point !== undefined) this.on.pick?.({point});
    else if (side) this.on.pick?.({side: side.split(",").map(Number) as Side});
    else this.on.pickPlace?.(this.snapped(pointer(event, this.svg)));
  }
}

function pointAt(target: EventTarget | null): number | undefined {
  const index = (target as Element).closest("[data-point]")?.getAttribute("data-point");
  return index ? Number(index) : undefined;
}

/** The dual graph's name for each cell that has room for it. */
function cellNames(
  {points, exact, outlines}: Shape,
  toPixels: (point: Point) => Point
): {name: string; place: Point}[] {
  return outlines.flatMap((outline, cell) => {
    const place = toPixels(centreOf(outline, exact));
    const sides = cyclicPairs(outline.map((k) => toPixels(points[k])));
    const clearances = sides.flatMap((side) => [distanceTo(place, side), distance(place, side[0]) - 10]);
    return Math.min(...clearances) < NAME_ROOM ? [] : [{name: compact(`v${cell + 1}`), place}];
  });
}
