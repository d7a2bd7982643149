import {type AnyGraph, toVector} from "../graph/graph.js";
import type {Name} from "../graph/names.js";
import {shownText} from "../graph/shown.js";
import type {Value} from "../rings/domain.js";
import {brokenEdges, leadingIndex} from "../splines/check.js";
import {type Paint, describe, toDrawing} from "./drawing.js";
import {arrange} from "./scene.js";
import {type Shape, shapes, viewBox} from "./shapes.js";

export interface PictureOptions<T> {
  /** A value for each vertex. The edges on which these values fail to be a spline are marked. */
  values?: readonly Value<T>[];
  /** Groups of vertices to enclose, such as `zeroComponents(G)`. */
  groups?: readonly (readonly Name[])[];
}

/** A standalone SVG file. */
export function toSvg<T>(G: AnyGraph<T>, options: PictureOptions<T> = {}): string {
  const drawing = toDrawing(G);
  const paint = toPaint(G, options);
  const scene = arrange(drawing, {values: paint.values});
  const {x, y, width, height} = scene.frame;
  return `${print({
    tag: "svg",
    attributes: {xmlns: "http://www.w3.org/2000/svg", role: "img", width, height, viewBox: viewBox(scene.frame)},
    children: [
      {tag: "desc", attributes: {}, text: describe(drawing, paint)},
      {tag: "rect", attributes: {x: x - width / 2, y: y - height / 2, width, height, fill: "#fff"}},
      ...shapes(drawing, scene, paint)
    ]
  })}\n`;
}

export function toPaint<T>(G: AnyGraph<T>, {values, groups}: PictureOptions<T>): Paint {
  const paint: Paint = {
    groups: groups?.filter((group) => group.length > 0).map((group) => group.map((name) => G.indexOf(name)))
  };
  if (!values) return paint;
  const f = toVector(G, values);
  const failing = brokenEdges(G, f, Infinity).map(({index}) => index);
  return {...paint, values: f.map((a) => shownText(G, a)), failing, tint: Math.max(0, leadingIndex(G, f))};
}

function print({tag, attributes, children = [], text = ""}: Shape): string {
  const list = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeXml(String(value))}"`);
  return `<${tag}${list.join("")}>${escapeXml(text)}${children.map(print).join("")}</${tag}>`;
}

/** Escapes text for XML. Control characters and lone surrogates cannot be written in XML, so they become U+FFFD. */
function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}
