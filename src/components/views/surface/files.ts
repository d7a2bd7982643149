/** Turns a picture into a file, which has white paper whatever the page's theme. */
import type {Shape} from "../../../../lib/render/shapes.js";
import {HEIGHT, WIDTH} from "../../models/surface/camera.js";
import {html} from "../../ui/dom.js";
import {draw, shape} from "../shapes.js";

/** How many pixels of a PNG span one pixel of the picture. */
const DENSITY = 4;

/** An empty layer of a picture. It has no role unless it holds controls, since the picture as a whole is the image. */
export function layer(className: string, hasControls = false): SVGSVGElement {
  return html<SVGSVGElement>`<svg class=${className} role=${hasControls ? "group" : null} aria-hidden=${hasControls ? null : "true"} viewBox="0 0 ${WIDTH} ${HEIGHT}" font-size="12" stroke-linejoin="round" stroke-linecap="round"></svg>`;
}

export function svgFile(shapes: Shape[]): string {
  const svg = layer("surface");
  svg.removeAttribute("aria-hidden");
  const attributes = {width: WIDTH, height: HEIGHT, color: "#1b1e23", "font-family": "Helvetica, Arial, sans-serif"};
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, String(value));
  draw(svg, [shape("rect", {width: WIDTH, height: HEIGHT, fill: "#fff"}), ...shapes]);
  return new XMLSerializer().serializeToString(svg);
}

/** `over` is a canvas from `pngCanvas`, which is laid over the shapes. */
export async function pngFile(shapes: Shape[], over?: HTMLCanvasElement): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgFile(shapes))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(DENSITY * WIDTH, DENSITY * HEIGHT);
  for (const part of over ? [image, over] : [image])
    canvas.getContext("2d")!.drawImage(part, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export function pngCanvas(): HTMLCanvasElement {
  return Object.assign(document.createElement("canvas"), {width: DENSITY * WIDTH, height: DENSITY * HEIGHT});
}
