import type {Point} from "../../../../lib/graph/graph.js";
import {OPENING, type Viewpoint, WIDTH, panned, turned, zoomed} from "../../models/surface/camera.js";
import type {Range} from "../../models/surface/sampling.js";
import {button, setIdle} from "../../ui/dom.js";
import {ARROWS} from "../../ui/keys.js";

export const KEYS = "Arrow keys turn it, and with Shift they move it. Plus and minus zoom, and 0 resets the view.";
const ZOOM_STEP = 1.4;

/**
 * Lets the reader turn, move and zoom a picture. The wheel zooms only with Ctrl, and a finger that starts upwards or
 * downwards scrolls the page, so the picture never traps a reader who is passing by.
 */
export class Orbit {
  viewpoint: Viewpoint;
  /** True for a contour map. The drags and keys that would turn a surface then pan the picture. */
  isFlat = false;
  readonly buttons = [this.zoomButton("−", "Zoom out", 1 / ZOOM_STEP), this.zoomButton("+", "Zoom in", ZOOM_STEP)];
  private readonly pointers = new Map<number, Point>();

  /** `pad` takes the pointer, apart from what lands on its children, and `picture` takes the keys. */
  constructor(
    private readonly pad: HTMLElement | SVGElement,
    picture: HTMLElement,
    private readonly elevations: Range,
    private readonly onChange: () => void,
    private readonly opening = OPENING
  ) {
    this.viewpoint = opening;
    setIdle(this.buttons[0], true);
    const target = pad as HTMLElement;
    target.addEventListener("pointerdown", (event) => {
      if (event.target !== pad || event.button !== 0) return;
      pad.setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, this.pixelOf(event));
    });
    target.addEventListener("pointermove", (event) => this.drag(event));
    for (const name of ["pointerup", "pointercancel"] as const)
      target.addEventListener(name, ({pointerId}) => this.pointers.delete(pointerId));
    target.addEventListener("dblclick", (event) => event.target === pad && this.set(opening));
    target.addEventListener("wheel", (event) => this.wheel(event), {passive: false});
    picture.addEventListener("keydown", (event) => this.press(event));
  }

  private set(viewpoint: Viewpoint): void {
    this.viewpoint = viewpoint;
    setIdle(this.buttons[0], viewpoint.zoom === 1);
    this.onChange();
  }

  private drag(event: PointerEvent): void {
    const from = this.pointers.get(event.pointerId);
    if (!from) return;
    const to = this.pixelOf(event);
    this.pointers.set(event.pointerId, to);
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const apart = ([x, y]: Point): number => Math.max(1, Math.hypot(x - other[0], y - other[1]));
      const middle: Point = [(from[0] + other[0]) / 2, (from[1] + other[1]) / 2];
      this.set(panned(zoomed(this.viewpoint, apart(to) / apart(from), middle), [dx / 2, dy / 2]));
    } else if (event.shiftKey || this.isFlat) this.set(panned(this.viewpoint, [dx, dy]));
    else this.set(turned(this.viewpoint, [0.5 * dx, 0.35 * dy], this.elevations));
  }

  /** A pinch on a touchpad arrives as the wheel with Ctrl. */
  private wheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const turn = Math.max(-30, Math.min(30, event.deltaY * (event.deltaMode ? 10 : 1)));
    this.set(zoomed(this.viewpoint, Math.exp(-turn / 100), this.pixelOf(event)));
  }

  private press(event: KeyboardEvent): void {
    const {key, shiftKey, ctrlKey, metaKey, altKey} = event;
    if (ctrlKey || metaKey || altKey) return;
    if (key in ARROWS) {
      const [x, y] = ARROWS[key];
      if (shiftKey || this.isFlat) this.set(panned(this.viewpoint, [-30 * x, -30 * y]));
      else this.set(turned(this.viewpoint, [10 * x, 6 * y], this.elevations));
    } else if (["+", "=", "-"].includes(key)) this.set(zoomed(this.viewpoint, key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP));
    else if (key === "0") this.set(this.opening);
    else return;
    event.preventDefault();
  }

  private pixelOf({clientX, clientY}: MouseEvent): Point {
    const {left, top, width} = this.pad.getBoundingClientRect();
    return [((clientX - left) * WIDTH) / width, ((clientY - top) * WIDTH) / width];
  }

  private zoomButton(sign: string, name: string, factor: number): HTMLButtonElement {
    const control = button(sign, () => this.set(zoomed(this.viewpoint, factor)));
    control.setAttribute("aria-label", name);
    return control;
  }
}
