import {type D3DragEvent, drag} from "d3-drag";
import {interpolateRgbBasis} from "d3-interpolate";
import {select} from "d3-selection";
import type {Relief} from "../../models/mesh/relief.js";
import {middleOf} from "../../models/mesh/shape.js";
import {emptySvg} from "../../ui/dom.js";
import {ARROWS} from "../../ui/keys.js";
import {SIZE} from "./viewport.js";

/** In degrees: round the upright axis, and above the plane. */
export interface Viewpoint {
  azimuth: number;
  elevation: number;
}

type Vector = [number, number, number];

/** The heights fill this much of the mesh's half-width, above and below their middle. */
const RELIEF = 0.42;
const LIGHT: Vector = [-0.55, -0.35, 0.76];
const shade = interpolateRgbBasis(["#16265c", "#4269d0", "#a9c0f5", "#f4f7ff"]);

/** A surface in SVG, drawn from back to front, which turns by pointer or arrow keys. Each facet is lit by its own slope, so creases show. */
export class Surface {
  readonly svg = emptySvg();
  private relief: Relief | undefined;
  private places: Vector[] = [];

  /** `viewpoint` is changed in place. */
  constructor(private readonly viewpoint: Viewpoint) {
    const rotating = drag<SVGSVGElement, unknown>()
      .touchable(true)
      .on("drag", ({dx, dy}: D3DragEvent<SVGSVGElement, unknown, unknown>) => this.rotate(0.6 * dx, 0.4 * dy));
    select(this.svg)
      .attr("class", "surface")
      .attr("viewBox", `0 0 ${SIZE} ${SIZE}`)
      .attr("role", "img")
      .attr("aria-label", "A surface that is still being computed")
      .attr("tabindex", 0)
      .attr("aria-description", "Arrow keys turn it.")
      .attr("stroke-linejoin", "round")
      .call(rotating);
    this.svg.addEventListener("keydown", (event) => {
      if (!(event.key in ARROWS)) return;
      event.preventDefault();
      this.rotate(10 * ARROWS[event.key][0], 6 * ARROWS[event.key][1]);
    });
  }

  show(relief: Relief, heights: readonly number[], description: string): void {
    const [cx, cy] = middleOf(relief.nodes);
    const radius = Math.max(...relief.nodes.map(([x, y]) => Math.hypot(x - cx, y - cy)));
    const [low, high] = [Math.min(...heights), Math.max(...heights)];
    // A low surface is drawn low, so that a dial's effect is seen, and a high one is kept within the picture.
    const unit = RELIEF / Math.max(0.25, (high - low) / 2);
    this.relief = relief;
    this.places = relief.nodes.map(([x, y], k) => [
      (x - cx) / radius,
      (y - cy) / radius,
      unit * (heights[k] - (low + high) / 2)
    ]);
    this.svg.setAttribute("aria-label", description);
    this.render();
  }

  private rotate(across: number, down: number): void {
    const {viewpoint} = this;
    viewpoint.azimuth = (viewpoint.azimuth + across) % 360;
    viewpoint.elevation = Math.max(5, Math.min(90, viewpoint.elevation + down));
    this.render();
  }

  private render(): void {
    if (!this.relief) return;
    const [azimuth, elevation] = [this.viewpoint.azimuth, this.viewpoint.elevation].map(
      (degrees) => (degrees * Math.PI) / 180
    );
    const rotated = this.places.map(([x, y, z]): Vector => [
      x * Math.cos(azimuth) - y * Math.sin(azimuth),
      x * Math.sin(azimuth) + y * Math.cos(azimuth),
      z
    ]);
    const pixels = rotated.map(([x, y, z]) =>
      [x, -y * Math.sin(elevation) - z * Math.cos(elevation)].map((c) => (SIZE * (0.5 + 0.49 * c)).toFixed(1))
    );
    const path = (nodes: readonly number[]): string => `M${nodes.map((k) => pixels[k]).join("L")}`;

    // Over a plane, whatever stands farther back can hide nothing nearer.
    const layers = this.relief.facets.flatMap(({nodes, seams}) => {
      const depth = nodes.reduce((sum, k) => sum + rotated[k][1], 0) / 3;
      const colour = shade(brightness(nodes.map((k) => rotated[k])));
      const lines = seams.map((seam) => ({
        depth: Math.min(...seam.map((k) => rotated[k][1])),
        d: path(seam),
        fill: "none",
        stroke: "#1b1e23"
      }));
      return [{depth, d: `${path(nodes)}Z`, fill: colour, stroke: colour}, ...lines];
    });
    layers.sort((a, b) => b.depth - a.depth);
    select(this.svg)
      .attr("stroke-width", 0.6)
      .selectAll("path")
      .data(layers)
      .join("path")
      .attr("d", ({d}) => d)
      .attr("fill", ({fill}) => fill)
      .attr("stroke", ({stroke}) => stroke);
  }
}

/** From 0 to 1, for a triangle that runs anticlockwise when seen from above. */
function brightness([a, b, c]: Vector[]): number {
  const [u, v] = [b, c].map((corner) => corner.map((coordinate, axis) => coordinate - a[axis]));
  const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  const facing =
    normal.reduce((sum, coordinate, axis) => sum + coordinate * LIGHT[axis], 0) / (Math.hypot(...normal) || 1);
  return Math.max(0, 0.15 + 0.75 * facing);
}
