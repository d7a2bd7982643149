import type {Mesh, Multivariate} from "../../../../lib/index.js";
import {meshKey} from "../../models/mesh/key.js";
import {settled} from "../../models/sculpt/clay.js";
import {patchesOfDials} from "../../models/sculpt/dials.js";
import type {Model} from "../../models/sculpt/jobs.js";
import {patchesOfNet} from "../../models/sculpt/net.js";
import {rangeFor} from "../../models/sculpt/range.js";
import {type Sculpture, sculptureKey} from "../../models/sculpt/sculpture.js";
import {heightsInWords, mannerOf} from "../../models/sculpt/words.js";
import {type Patch, patchesOfSpline} from "../../models/surface/pieces.js";
import {type Range, extremesOf} from "../../models/surface/sampling.js";
import {html, note} from "../../ui/dom.js";
import {MeshWork} from "../mesh/work.js";
import {SurfaceView} from "../surface/view.js";
import {Lifter, type LifterEvents} from "./lifter.js";
import {Mixer} from "./mixer.js";

export type {Sculpture};

/** A surface that the reader shapes: by its control points on triangles, and by dials on other cells. It does its own computing. */
export class Sculptor {
  readonly view: SurfaceView;
  readonly picture: HTMLElement;
  readonly controls: HTMLElement;
  private readonly work = new MeshWork((reason) => this.refuse(reason));
  private readonly lifter: Lifter;
  private readonly mixer = new Mixer((weights, dial) => this.mix(weights, dial));
  private readonly tools = html`<div></div>`;
  private readonly remark = html`<div role="status"></div>`;
  private readonly words = html`<p class="remark"></p>`;
  /** What was last asked for, with the reader's changes since. */
  private wanted: {mesh: Mesh; degree: number; sculpture: Sculpture; key: string} | undefined;
  /** It is undefined while it is being computed. */
  private model: Model | undefined;
  private given: {mesh: Mesh; spline: Multivariate[]; patches: Patch[]} | undefined;
  private range: Range | undefined;
  private shown: Patch[] = [];

  /** Changes in a row that have the same `run`, such as key presses on one control point, are one step to undo. */
  constructor(
    private readonly onChange: (sculpture: Sculpture, run?: string) => void,
    options?: {stripes?: boolean}
  ) {
    this.view = new SurfaceView(options);
    this.picture = html`<div class="sculpted">${this.view.element}</div>`;
    this.controls = html`<div class="sculpting">${this.work.element}${this.remark}${this.tools}<details class="in-words"><summary>The surface in words</summary>${this.words}</details></div>`;
    const events: LifterEvents = {
      preview: (values) => this.shape(values),
      commit: (values, point) => this.commit(values, point),
      choose: (order, finish, show) =>
        this.model && this.work.run("liftableChoice", [this.wanted!.mesh, this.wanted!.degree, order, finish], show)
    };
    // Control points would distract from the stripes, so they wait to be asked for.
    this.lifter = new Lifter(this.view, events, !options?.stripes);
  }

  show(mesh: Mesh, degree: number, sculpture: Sculpture): void {
    const key = `${degree} ${meshKey(mesh)}`;
    if (key === this.wanted?.key && sculptureKey(sculpture) === sculptureKey(this.wanted.sculpture)) return;
    this.wanted = {mesh, degree, sculpture, key};
    this.model = undefined;
    this.setStale(!this.given);
    this.work.run("model", [mesh, degree, sculpture], (model) => {
      [this.model, this.range] = [model, undefined];
      this.showAll();
    });
  }

  /** Draws the given pieces, even if they are no spline. With `undefined`, the reader's surface comes back. */
  showSpline(mesh: Mesh, spline: Multivariate[] | undefined): void {
    if (!spline && !this.given) return;
    this.given = spline && {mesh, spline, patches: patchesOfSpline(mesh, spline)};
    this.showAll();
  }

  /** Dims the picture, and says why no new one is coming. */
  refuse(reason: string): void {
    this.wanted = this.model = undefined;
    if (this.given) return;
    this.lifter.withdraw();
    this.setStale(true);
    this.tools.replaceChildren();
    this.remark.replaceChildren(note(reason));
    this.words.textContent = "";
  }

  /** The patches of the surface that is shown. There are none while it is being computed, or if it was refused. */
  patches(): Patch[] {
    return this.given || this.model ? this.shown : [];
  }

  /** The surface that is shown, exactly, with one polynomial a cell. */
  async polynomials(): Promise<string[]> {
    if (this.given) return this.given.spline.map(String);
    if (!this.wanted) throw new Error("There is no surface.");
    return this.work.ask("polynomials", [this.wanted.mesh, this.wanted.degree, this.wanted.sculpture]);
  }

  private showAll(): void {
    const {given, model} = this;
    const tool = given || !model ? undefined : "clay" in model ? this.lifter : this.mixer;
    if (tool !== this.lifter) this.lifter.withdraw();
    if (this.tools.firstChild !== tool?.element) this.tools.replaceChildren(tool?.element ?? "");
    this.remark.replaceChildren(!given && model?.doubt ? note(model.doubt) : "");
    this.setStale(!given && !model);
    if (given) this.draw(given.mesh, given.patches, "A surface with the given pieces.");
    else if (model && "clay" in model) {
      this.range = rangeFor(model.values, this.range);
      this.shape(model.values);
    } else if (model) {
      this.mixer.show(model.dials, model.weights);
      const patches = patchesOfDials(model.dials, model.weights);
      this.range = rangeFor(
        extremesOf(patches).map(([, , height]) => height),
        this.range ?? [-0.5, 0.5]
      );
      this.draw(this.wanted!.mesh, patches, mannerOf(this.wanted!.mesh), this.range);
    } else return;
    const {mesh} = given ?? this.wanted!;
    const scaling =
      tool === this.mixer ? " Each basis spline is scaled so that its greatest height or depth is about 1." : "";
    this.words.textContent = `${given ? "" : `${mannerOf(mesh)} `}${heightsInWords(mesh, this.shown)}${scaling}`;
  }

  /** Draws control values. This is all that a frame of a drag does. */
  private shape(values: number[]): void {
    const {model, wanted, range} = this;
    if (!model || !("clay" in model)) return;
    this.lifter.take(model.clay, values, range!);
    this.draw(wanted!.mesh, patchesOfNet(model.clay, values), mannerOf(wanted!.mesh), range);
    this.lifter.draw();
  }

  private draw(mesh: Mesh, patches: Patch[], description: string, range?: Range): void {
    this.shown = patches;
    this.view.show(mesh, patches, {range, description});
  }

  private commit(lifted: number[], point?: number): void {
    if (!this.model || !("clay" in this.model)) return;
    const {clay} = this.model;
    const {heights, values} = settled(clay, lifted);
    if (heights.length === 0) this.range = undefined;
    this.change({clay, values}, {heights}, point);
  }

  private mix(weights: number[], dial?: number): void {
    if (this.model && "dials" in this.model) this.change({dials: this.model.dials, weights}, {mix: weights}, dial);
  }

  private change(model: Model, sculpture: Sculpture, part?: number): void {
    [this.model, this.wanted!.sculpture] = [model, sculpture];
    this.showAll();
    this.onChange(sculpture, part?.toString());
  }

  /** A stale picture is of the last mesh or degree, so it is dimmed. */
  private setStale(isStale: boolean): void {
    this.picture.classList.toggle("stale", isStale);
  }
}
