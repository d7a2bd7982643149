import {polygonContains, polygonHull} from "d3-polygon";
import {shorten} from "../support/words.js";
import {type Drawing, type Paint, compact} from "./drawing.js";
import type {Box, Curve} from "./geometry.js";
import {NAME_LENGTH, type Scene} from "./scene.js";

/**
 * An SVG element as plain data. `toSvg` prints these as text, and the site turns them into DOM nodes, so both draw the
 * same picture.
 */
export interface Shape {
  tag: string;
  attributes: Record<string, string | number>;
  children?: Shape[];
  text?: string;
}

/**
 * Colours are written as attributes, so that a standalone file has them. On a page, the stylesheet overrides them by
 * class.
 */
const INK = "#1b1e23";
const LABEL = "#1d3f94";
/** The palette has no red, which is reserved for edges that fail. */
const PALETTE = ["#4269d0", "#e08a00", "#2e9e5b", "#9b59d0", "#1b9aaa", "#8a8a1e", "#8c6d4f", "#6b7f99"];

/** A component, and each generator that starts at its first vertex, takes that vertex's colour. */
export function colourOf(vertex: number): string {
  return PALETTE[vertex % PALETTE.length];
}

export function viewBox({x, y, width, height}: Box): string {
  return [x - width / 2, y - height / 2, width, height].map(round).join(" ");
}

/** The layers of the picture, bottom first. */
export function shapes(drawing: Drawing, scene: Scene, paint: Paint = {}): Shape[] {
  const failing = new Set(paint.failing);
  const lines = drawing.edges.map(({kind}, k): Shape => {
    const style = failing.has(k)
      ? {stroke: "#d11a2a", "stroke-width": 3, "stroke-dasharray": "7 5"}
      : kind === "zero"
        ? {stroke: INK, "stroke-width": 4.5}
        : kind === "unit"
          ? {stroke: "#8a8f98", "stroke-width": 1, "stroke-dasharray": "2 3"}
          : {stroke: INK, "stroke-width": 1.5};
    return {
      tag: "path",
      attributes: {
        class: `edge ${failing.has(k) ? "failing" : kind}`,
        d: pathOf(scene.edges[k].curve),
        ...(style as Shape["attributes"])
      }
    };
  });
  const labels = drawing.edges.map(({u, v, label}, k) => {
    const box = scene.edges[k].label;
    const outline = failing.has(k) ? {stroke: "#d11a2a", "stroke-width": 1.5} : undefined;
    return group({class: `edge-label${failing.has(k) ? " failing" : ""}`, "data-edge": k, transform: translate(box)}, [
      halo(box),
      rectangle(box, {class: "plate", fill: "#fff", ...outline}),
      {tag: "text", attributes: {y: 5, "font-size": 15, fill: LABEL}, text: compact(label)},
      {tag: "title", attributes: {}, text: `${drawing.names[u]} to ${drawing.names[v]}: ${shorten(label, 400)}`}
    ]);
  });
  const type = {"font-family": "Helvetica, Arial, sans-serif", "text-anchor": "middle"};
  return [
    group(
      {class: "hulls"},
      (paint.groups ?? []).map((members) => hull(drawing, scene, members))
    ),
    group({class: "edges", fill: "none"}, lines),
    group({class: "edge-labels", ...type}, labels),
    group(
      {class: "vertices", ...type},
      drawing.names.map((name, v) => vertex(name, v, scene.nodes[v], paint))
    )
  ];
}

function vertex(name: string, v: number, box: Box, {values, tint}: Paint): Shape {
  const value = values?.[v];
  const tinted = tint !== undefined && value !== undefined && value !== "0";
  const size = value === undefined ? 16 : 14;
  const [, letter, subscript] = /^([A-Za-z])(\d{0,15})$/.exec(name) ?? [];
  const spans: Shape[] = letter
    ? [
        {tag: "tspan", attributes: {"font-style": "italic"}, text: letter},
        {tag: "tspan", attributes: {dy: 3, "font-size": 12.5}, text: subscript}
      ]
    : [{tag: "tspan", attributes: {}, text: shorten(name, NAME_LENGTH)}];
  return group({class: "vertex", "data-vertex": v, transform: translate(box)}, [
    halo(box),
    rectangle(box, {class: "body", fill: "#fff", stroke: INK, "stroke-width": 1.5}),
    rectangle(
      box,
      tinted ? {fill: colourOf(tint), "fill-opacity": 0.28, stroke: colourOf(tint), "stroke-width": 3} : {fill: "none"}
    ),
    {
      tag: "text",
      attributes: {class: "name", y: value === undefined ? 4 : -9, "font-size": size, fill: INK},
      children: spans
    },
    {
      tag: "text",
      attributes: {class: "value", y: 15, "font-size": 15, "font-weight": 700, fill: INK},
      text: compact(value ?? "")
    },
    {tag: "title", attributes: {}, text: value ? `${name}: ${shorten(value, 400)}` : name}
  ]);
}

/**
 * The shading behind a group of vertices. It is their convex hull, unless that would cover a vertex outside the group.
 * In that case it is a band along the group's zero edges.
 */
function hull({edges}: Drawing, scene: Scene, members: readonly number[]): Shape {
  const inside = new Set(members);
  const corners = ({x, y, width, height}: Box): [number, number][] =>
    [-1, 1].flatMap((i) => [-1, 1].map((j): [number, number] => [x + i * (width / 2 - 8), y + j * (height / 2 - 8)]));
  const outline = polygonHull(members.flatMap((v) => corners(scene.nodes[v])))!;
  const clear = scene.nodes.every(
    (node, v) =>
      inside.has(v) ||
      [
        [node.x, node.y] as [number, number],
        ...corners({...node, width: node.width + 44, height: node.height + 44})
      ].every((point) => !polygonContains(outline, point))
  );
  const polygons = clear ? [outline] : members.map((v) => polygonHull(corners(scene.nodes[v]))!);
  const bands = clear
    ? []
    : edges.flatMap(({u, v, kind}, k) =>
        kind === "zero" && inside.has(u) && inside.has(v) ? [pathOf(scene.edges[k].curve)] : []
      );
  const colour = colourOf(members[0]);
  return group(
    {
      class: "hull",
      opacity: 0.3,
      stroke: colour,
      "stroke-width": 36,
      "stroke-linejoin": "round",
      "stroke-linecap": "round"
    },
    [
      {
        tag: "path",
        attributes: {
          d: polygons.map((points) => `M${points.map((point) => point.map(round)).join("L")}Z`).join(""),
          fill: colour
        }
      },
      {tag: "path", attributes: {d: bands.join(""), fill: "none"}}
    ]
  );
}

function group(attributes: Shape["attributes"], children: Shape[]): Shape {
  return {tag: "g", attributes, children};
}

/**
 * An invisible rectangle round a vertex or a label. It is a larger target for a finger, and is outlined when selected.
 */
function halo(box: Box): Shape {
  return rectangle({...box, width: box.width + 14, height: box.height + 14}, {class: "halo", rx: 12, fill: "none"});
}

function rectangle({width, height}: Box, attributes: Shape["attributes"]): Shape {
  return {tag: "rect", attributes: {x: -width / 2, y: -height / 2, width, height, rx: 8, ...attributes}};
}

function translate({x, y}: Box): string {
  return `translate(${round(x)},${round(y)})`;
}

function pathOf([start, ...rest]: Curve): string {
  return `M${start.map(round)}C${rest.map((point) => point.map(round)).join(" ")}`;
}

function round(c: number): number {
  return Math.round(10 * c) / 10;
}
