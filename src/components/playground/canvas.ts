import {select} from "d3-selection";
import {type D3ZoomEvent, zoom, zoomIdentity} from "d3-zoom";
import {type Drawing, NONZERO, type Paint, compact} from "../../../lib/render/drawing.js";
import {type Box, dot, enclose} from "../../../lib/render/geometry.js";
import {type Scene, arrangeAmong, naturalScale} from "../../../lib/render/scene.js";
import {viewBox} from "../../../lib/render/shapes.js";
import {button, html, indexAt} from "../ui/dom.js";
import {ARROWS} from "../ui/keys.js";
import {Board} from "../views/board.js";

/** Vertices and labels are magnified at most this much. Zooming further only draws them apart. */
const MOST_MAGNIFIED = 1.4;
const ZOOM_STEP = 1.4;
const PAN_STEP = 60;
/** The margin in pixels that keeps vertices clear of the pane's edges. */
const MARGIN = 80;
/** On a graph with more edges than this, a value longer than `BRIEF` characters is shown as a symbol, to leave room for the edges. */
const FEW_EDGES = 10;
const BRIEF = 7;

/** The playground's board, which fills its pane, and can be panned and zoomed. */
export class Canvas extends Board {
  /** The transform from the drawing's units, with y pointing down, to pixels of the pane. */
  private view = zoomIdentity;
  /** True until the reader pans, zooms or draws. After that the view is not refitted, so that nothing slides from under the pointer. */
  private fitting = true;
  /** The scene's scale when it was last fitted. */
  private fitted = 1;
  private readonly surface = select(this.sheet);
  private readonly zooming = zoom<HTMLElement, unknown>()
    .clickDistance(5)
    .touchable(true)
    // If the page itself can scroll, the wheel scrolls it, and zooms only with Ctrl.
    .filter((event) => (event.type === "wheel" ? event.ctrlKey || !pageScrolls() : !event.button))
    .extent(() => [[0, 0], this.size])
    .on("zoom", ({transform, sourceEvent}: D3ZoomEvent<HTMLElement, unknown>) => {
      this.view = transform;
      if (sourceEvent) this.fitting = false;
      if (this.scene) this.look();
    })
    .on("end", ({sourceEvent}: D3ZoomEvent<HTMLElement, unknown>) => sourceEvent && this.afterZoom());
  /** The zoom for which the scene was arranged. */
  private arrangedAt = 1;
  private readonly key = html`<span class="key"></span>`;

  constructor() {
    super();
    this.element.classList.add("canvas");
    this.bar.querySelector(".ring")!.after(this.key);
    const tool = (sign: string, name: string, factor: number): HTMLElement =>
      html`<button type="button" aria-label=${name} title=${name} onclick=${() => this.zoomBy(factor)}>${sign}</button>`;
    this.bar.querySelector(".controls")!.replaceChildren(
      tool("−", "Zoom out", 1 / ZOOM_STEP),
      tool("+", "Zoom in", ZOOM_STEP),
      button("Fit", () => this.fit())
    );
    // Tab skips these buttons, so that it leads from the drawing straight to the selection's field. The drawing has
    // keys that do the same.
    for (const control of this.bar.querySelectorAll("button")) control.tabIndex = -1;
    // d3-zoom measures the pointer on the element that it listens to, so it listens to the wrapper and not to the SVG,
    // whose viewBox changes.
    this.surface.call(this.zooming).on("dblclick.zoom", null);
    this.svg.tabIndex = 0;
    this.svg.setAttribute("aria-description", "Arrow keys pan, plus and minus zoom, and 0 fits the graph.");
    this.svg.addEventListener("keydown", (event) => this.navigate(event));
    this.svg.addEventListener("focusin", ({target}) => this.reveal(target as Element));
    this.svg.addEventListener("click", () => (this.fitting = false), {capture: true});
    new ResizeObserver(() => this.scene && this.size[0] > 0 && this.reserve(this.room)).observe(this.sheet);
  }

  /** Fits the view to the next graph that is shown. */
  refit(): void {
    this.fitting = true;
  }

  /** Shows a drawing. If only its vertices have moved, it keeps the values and colours that are painted on it. */
  present(drawing: Drawing, onlyMoved: boolean): void {
    const grew = drawing.names.length === this.drawing?.names.length + 1;
    if (onlyMoved) this.take(drawing).reserve(this.room);
    else this.show(drawing, {}, ["0"]);
    if (grew) this.reveal(this.svg.querySelector(".vertex:last-child")!);
  }

  override reserve(room: readonly string[] | undefined, paint = this.colours): this {
    return super.reserve(this.brief(room), {...paint, values: this.brief(paint.values)});
  }

  override paint(paint: Paint): void {
    super.paint({...paint, values: this.brief(paint.values)});
  }

  private brief(values: readonly string[] | undefined): readonly string[] | undefined {
    if (this.drawing.edges.length <= FEW_EDGES) return values;
    const isLong = (text: string): boolean => /\p{L}/u.test(text) && compact(text).length > BRIEF;
    return values?.map((text) => (isLong(text) ? NONZERO : text));
  }

  protected override move(v: number, x: number, y: number): void {
    this.fitting = false;
    super.move(v, x, y);
  }

  override render(): void {
    super.render();
    this.key.textContent = this.colours.values?.includes(NONZERO) ? `${NONZERO} too long` : "";
  }

  protected override resize(): void {}

  protected override arrange(): Scene {
    const scene = this.fitting ? this.fittedScene() : this.heldScene();
    this.arrangedAt = this.view.k;
    return {...scene, frame: this.visible(scene.scale)};
  }

  /** Arranges the graph at the scale that fits the pane, or at a larger one if labels would overlap, and sets the view to show all of it. */
  private fittedScene(): Scene {
    const [width, height] = this.size;
    const spread = enclose(this.drawing.positions.map((point) => dot(point)));
    const natural = naturalScale(this.drawing);
    const roomy = Math.min(natural, (width - MARGIN) / spread.width, (height - MARGIN) / spread.height);
    const isLarge = this.drawing.names.length > 60 || this.drawing.edges.length > 200;
    const [count, ratio] = isLarge ? [6, 1.45] : [32, 1.06];
    const scene = arrangeAmong(this.drawing, growing(Math.max(roomy, natural / 2), ratio, count), this.room);
    const {frame, scale} = scene;
    const magnified = Math.min(MOST_MAGNIFIED, width / frame.width, height / frame.height);
    // An empty graph has no size to fit to.
    const factor = this.drawing.names.length > 0 && magnified > 0 ? magnified : 1;
    this.fitted = scale;
    this.view = zoomIdentity
      .translate(width / 2 - factor * frame.x, height / 2 - factor * frame.y)
      .scale(factor * scale);
    this.zooming.scaleExtent([this.view.k / 8, 8 * Math.max(scale, this.view.k)]);
    this.surface.property("__zoom", this.view);
    return scene;
  }

  private heldScene(): Scene {
    const least = Math.max(this.fitted, this.view.k / MOST_MAGNIFIED);
    return arrangeAmong(this.drawing, growing(least, 1.12, 4), this.room);
  }

  private get size(): [number, number] {
    return [this.sheet.clientWidth, this.sheet.clientHeight];
  }

  /** The part of a scene that the pane shows, in the scene's own pixels. */
  private visible(scale: number): Box {
    const [width, height] = this.size;
    const [x, y] = this.view.invert([width / 2, height / 2]);
    const shrink = scale / this.view.k;
    return {x: x * scale, y: y * scale, width: width * shrink, height: height * shrink};
  }

  private look(): void {
    this.scene = {...this.scene, frame: this.visible(this.scene.scale)};
    this.svg.setAttribute("viewBox", viewBox(this.scene.frame));
  }

  private afterZoom(): void {
    if (this.view.k !== this.arrangedAt) this.reserve(this.room);
  }

  private fit(): void {
    this.refit();
    this.reserve(this.room);
  }

  private zoomBy(factor: number): void {
    this.fitting = false;
    this.zooming.scaleBy(this.surface, factor);
    this.afterZoom();
  }

  private panBy(dx: number, dy: number): void {
    this.fitting = false;
    this.zooming.translateBy(this.surface, dx / this.view.k, dy / this.view.k);
  }

  private navigate(event: KeyboardEvent): void {
    const {key, target, ctrlKey, metaKey} = event;
    if (ctrlKey || metaKey) return;
    if (key === "+" || key === "=" || key === "-") this.zoomBy(key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP);
    else if (key === "0") this.fit();
    else if (key in ARROWS && indexAt(target, "vertex") === undefined)
      this.panBy(-PAN_STEP * ARROWS[key][0], -PAN_STEP * ARROWS[key][1]);
    else return;
    event.preventDefault();
  }

  /** Pans to a part of the graph whose middle is out of sight. */
  private reveal(part: Element): void {
    const [box, pane] = [part.getBoundingClientRect(), this.sheet.getBoundingClientRect()];
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    const into = (c: number, low: number, high: number): number =>
      c < low ? low + MARGIN - c : c > high ? high - MARGIN - c : 0;
    const [dx, dy] = [into(x, pane.left, pane.right), into(y, pane.top, pane.bottom)];
    if (pane.width > 0 && (dx || dy)) this.panBy(dx, dy);
  }
}

function growing(first: number, ratio: number, count: number): number[] {
  return Array.from({length: count}, (_, k) => first * ratio ** k);
}

function pageScrolls(): boolean {
  return document.documentElement.scrollHeight > innerHeight + 1;
}
