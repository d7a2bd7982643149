import type {Mesh, Multivariate} from "../../../lib/index.js";
import {isTriangulation} from "../../../lib/meshes/spaces/bezier-space.js";
import {toElement} from "../../../lib/rings/element.js";
import {domain} from "../../../lib/rings/named.js";
import type {Ring} from "../../../lib/rings/ring.js";
import {plural} from "../../../lib/support/words.js";
import {MeshEditor} from "../editor/mesh-editor.js";
import {refitted} from "../models/mesh/refit.js";
import {isDrawnMesh, isDrawnSolid} from "../models/mesh/shape.js";
import type {Sculpture} from "../models/sculpt/sculpture.js";
import {toObj} from "../models/surface/obj.js";
import type {ViewState} from "../storage/graph-link.js";
import {html} from "../ui/dom.js";
import type {MeshBoard} from "../views/mesh/board.js";
import {Sculptor} from "../views/sculpt/sculptor.js";
import {SolidView} from "../views/surface/solid.js";
import type {PictureKind} from "./export-kinds.js";
import {meshMaker} from "./mesh-maker.js";
import {degreeOf} from "./multivariate-views.js";

interface MeshRequests {
  /** Changes in a row that have the same `run` are one step to undo. */
  sculpt(surface: Sculpture, run?: string): void;
  /** Receives each change to the mesh, with the surface that it then has. It may refuse the mesh by throwing. */
  reshape(mesh: Mesh, surface: Sculpture): void;
  /** Starts another mesh. Without this, the reader can change the mesh only by moving its points. */
  open?(mesh: Mesh, title: string): void;
}

/** Shows a mesh in the plane with the surface of one of its splines, a mesh in space, or a summary if it is too large to draw. */
export class MeshPane {
  private readonly sculptor: Sculptor;
  private readonly editor: MeshEditor;
  readonly board: MeshBoard;
  private readonly plane: HTMLElement;
  private solid: SolidView | undefined;
  private readonly summary = html`<p class="remark"></p>`;
  readonly element: HTMLElement;
  private shown: {mesh: Mesh; degree: number; surface: Sculpture} | undefined;
  /** The pieces that are drawn in place of the sculpted surface. */
  private typed: Multivariate[] | undefined;

  constructor({sculpt, reshape, open}: MeshRequests) {
    this.sculptor = new Sculptor(sculpt);
    this.editor = new MeshEditor((mesh) => reshape(mesh, this.surfaceOn(mesh)), !open);
    this.board = this.editor.board;
    const maker = open ? meshMaker((edit) => this.editor.change(edit), open) : "";
    this.plane = html`<div class="studio">
      <div class="studio-surface">${this.sculptor.picture}${this.sculptor.controls}</div>
      <div class="studio-mesh">${this.board.element}<div>${this.editor.controls}${maker}${this.editor.hint}</div></div>
    </div>`;
    this.element = html`<div class="mesh-pane">${this.plane}${this.summary}</div>`;
  }

  show(mesh: Mesh, view: ViewState): void {
    const [before, degree, {heights, mix}] = [this.shown, degreeOf(view, mesh), view];
    const isNewMesh = mesh !== before?.mesh;
    if (!isNewMesh && degree === before.degree && heights === before.surface.heights && mix === before.surface.mix)
      return;
    this.shown = {mesh, degree, surface: {heights, mix}};
    if (isNewMesh) this.showMesh(mesh);
    if (isDrawnMesh(mesh)) this.sculptor.show(mesh, degree, this.shown.surface);
  }

  /** Draws polynomials, one for each cell, in place of the sculpted surface. With none, it goes back to that surface. */
  showPieces(pieces: string[] | undefined): void {
    if (!pieces && !this.typed) return;
    const R = domain("Q[x,y]") as Ring<Multivariate>;
    this.typed = pieces?.map((piece) => toElement(R, piece));
    this.sculptor.showSpline(this.shown!.mesh, this.typed);
  }

  /** The contents of a file that is made from one of the pictures, as it is now shown. */
  async export(kind: PictureKind): Promise<string | Blob> {
    const {sculptor} = this;
    if (kind === "mesh") return standalone(this.board.svg);
    if (kind === "solid-png") return this.solid!.toPng();
    if (kind === "polynomials") return `${(await sculptor.polynomials()).join(",\n")}\n`;
    if (this.isStale) throw new Error("there is no surface to export yet");
    if (kind === "surface-obj") return toObj(sculptor.patches());
    return kind === "contours" ? sculptor.view.contoursSvg() : sculptor.view.toPng();
  }

  /** While a new surface is being computed, or if it was refused, the picture is that of an earlier mesh or degree. */
  private get isStale(): boolean {
    return this.sculptor.picture.classList.contains("stale");
  }

  private showMesh(mesh: Mesh): void {
    const [isPlane, isSolid] = [isDrawnMesh(mesh), isDrawnSolid(mesh)];
    this.showPieces(undefined);
    [this.plane.hidden, this.summary.hidden] = [!isPlane, isPlane];
    const where = mesh.points[0].length === 3 ? "in space" : "in the plane";
    const limit = isSolid ? "" : " A mesh of over 300 cells is computed and not drawn.";
    this.summary.textContent = `This mesh has ${plural(mesh.cells.length, "cell")} ${where}.${limit} Change it in its text.`;
    if (isPlane) this.editor.show(mesh);
    if (!isSolid) return this.solid?.element.remove();
    this.solid ??= new SolidView();
    this.summary.before(this.solid.element);
    this.solid.show(mesh);
  }

  /** The reader's surface, for an edited mesh. Heights name their cells, so they are found anew if the cells have changed. */
  private surfaceOn(edited: Mesh): Sculpture {
    const {mesh, degree, surface} = this.shown!;
    if (String(edited.cells) === String(mesh.cells) || !(surface.heights ?? surface.mix)) return surface;
    // The dials' weights name no cells, so they are kept. The sculptor warns if their number no longer fits the basis.
    if (!surface.heights && !isTriangulation(edited)) return surface;
    this.sculptor.showSpline(mesh, undefined);
    const patches = this.isStale ? [] : this.sculptor.patches();
    this.sculptor.showSpline(mesh, this.typed);
    return {heights: refitted(patches, edited, degree)};
  }
}

/** A copy of a picture as an SVG file, in the colours of a light page. */
function standalone(picture: SVGSVGElement): string {
  const svg = picture.cloneNode(true) as SVGSVGElement;
  for (const side of ["width", "height"]) svg.setAttribute(side, "680");
  return new XMLSerializer().serializeToString(svg);
}
