import {type BaseType, type Selection, select} from "d3-selection";
import type {Point} from "../../../../lib/graph/graph.js";
import {centreOf} from "../../../../lib/meshes/outline.js";
import {distance, distanceTo} from "../../../../lib/meshes/vectors.js";
import {compact} from "../../../../lib/render/drawing.js";
import {cyclicPairs} from "../../../../lib/support/lists.js";
import {plural} from "../../../../lib/support/words.js";
import type {Shape, Side} from "../../models/mesh/shape.js";
import {emptySvg} from "../../ui/dom.js";
import {SIZE, type Viewport} from "./viewport.js";

/** The selected point or side of a mesh, if there is one. */
export type Part = {point: number} | {side: Side} | undefined;

/** A mesh with more cells than this is drawn without numbers, and a drag on it is checked only when it ends. */
export const FEW_CELLS = 40;
/** A cell's name is drawn only if it has this many pixels free all round. */
const NAME_ROOM = 12;

/** Draws a mesh in the plane. Colours are attributes, and not styles, so that the picture can be exported as it is. */
export class MeshPicture {
  readonly svg = emptySvg();
  private readonly layers = Object.fromEntries(
    ["grid", "cells", "sides", "guides", "names", "points"].map((name) => [
      name,
      select(this.svg).append("g").attr("class", name)
    ])
  );

  /** `guides` are pairs of points to join by dashed lines. */
  constructor(private readonly guides?: readonly Side[]) {
    select(this.svg)
      .attr("viewBox", `0 0 ${SIZE} ${SIZE}`)
      .attr("role", "group")
      .attr("font-family", "Helvetica, Arial, sans-serif")
      .attr("font-size", 13)
      .attr("text-anchor", "middle");
  }

  drawGrid(viewport: Viewport): void {
    const gap = viewport.gridStep;
    const [left, top] = viewport.toPixels(viewport.snap([0, 0]));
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

  /** Returns the elements of the points, so that a board can make them movable. */
  draw(shape: Shape, viewport: Viewport, selected: Part): Selection<SVGGElement, number, BaseType, unknown> {
    const {layers, guides} = this;
    const selectedSide = selected && "side" in selected ? selected.side : undefined;
    const selectedPoint = selected && "point" in selected ? selected.point : undefined;
    const pixels = shape.points.map((point) => viewport.toPixels(point));
    const path = (members: readonly number[]): string =>
      `M${members.map((k) => pixels[k].map((c) => c.toFixed(1))).join("L")}`;
    const isFew = shape.outlines.length <= FEW_CELLS;
    select(this.svg).attr(
      "aria-label",
      `A mesh of ${plural(shape.outlines.length, "cell")}${isFew ? `, with the points ${shape.outlines.map((outline) => outline.join(" ")).join("; ")}` : ""}.`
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
      .classed("selected", ({ends}) => String(ends) === String(selectedSide))
      .each(function ({ends}) {
        select(this).selectAll("path").attr("d", path(ends));
      });
    layers.guides
      .selectAll("path")
      .data(guides ?? [])
      .join("path")
      .attr("d", path)
      .attr("stroke", "#e08a00")
      .attr("stroke-width", 2)
      .attr("stroke-dasharray", "6 4");
    layers.names
      .selectAll("text")
      .data(isFew && !guides ? cellNames(shape, viewport) : [])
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
        point.append("circle").attr("fill", "transparent");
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
      .classed("selected", (k) => k === selectedPoint);
    points.select("circle").attr("r", isFew ? 17 : 7);
    points.select(".body").attr("r", isFew ? 10 : 3.5);
    points.select("text").text((k) => (isFew ? k : ""));
    return points;
  }
}

/** Places the name that each cell has in the dual graph, for those cells that have room for it. */
function cellNames({points, exact, outlines}: Shape, viewport: Viewport): {name: string; place: Point}[] {
  return outlines.flatMap((outline, cell) => {
    const place = viewport.toPixels(centreOf(outline, exact));
    const sides = cyclicPairs(outline.map((k) => viewport.toPixels(points[k])));
    const clearances = sides.flatMap((side) => [distanceTo(place, side), distance(place, side[0]) - 10]);
    return Math.min(...clearances) < NAME_ROOM ? [] : [{name: compact(`v${cell + 1}`), place}];
  });
}
