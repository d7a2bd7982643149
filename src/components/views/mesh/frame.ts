/** What every figure of a mesh has: the mesh, whose points can be dragged, and the menus above it. */
import type {Mesh, Multivariate} from "../../../../lib/index.js";
import {toComplex} from "../../../../lib/meshes/complex.js";
import {hasBoundaryCondition} from "../../../../lib/meshes/constraints.js";
import {checkAndWarn, meshGraph} from "../../../../lib/meshes/dual.js";
import {unlessRefused} from "../../../../lib/support/errors.js";
import {limits} from "../../../../lib/support/limits.js";
import {meshKey} from "../../models/mesh/key.js";
import {type Side, isDrawnMesh, shapeOf} from "../../models/mesh/shape.js";
import {type Sculpture, sculptureKey} from "../../models/sculpt/sculpture.js";
import {meshLink} from "../../storage/mesh-link.js";
import {copyMeshEmbedCode} from "../../ui/clipboard.js";
import {button, html, note} from "../../ui/dom.js";
import {announce} from "../../ui/figure-changes.js";
import {recall} from "../../ui/memory.js";
import {isOnSite} from "../../ui/site.js";
import {SolidView} from "../surface/solid.js";
import {MeshBoard} from "./board.js";
import {degreeMenu, smoothnessMenu} from "./menus.js";

export const NOT_DRAWN = "This is drawn only for a mesh that lies in the plane and has at most 300 cells.";
const TOO_LARGE = "A mesh is drawn if it has at most 300 cells.";

/** The options of a view that can change without a new figure being made. */
interface Settings {
  /** The bound on the degree. If it is absent, the figure has no menu of degrees. */
  degree?: number;
  sculpture?: Sculpture;
  pieces?: Multivariate[];
}

/** What a view shows beside and below its mesh. */
interface Contents {
  guides?: Side[];
  /** One of the parts is a picture of the mesh, which takes the place of the usual one. */
  showsMesh?: boolean;
  parts: Node[];
  below?: Node[];
  update(mesh: Mesh, settings: Required<Settings>): void;
}

/** `sculpt` is to be called when the reader has shaped the figure's surface. */
type MakeContents = (sculpt: (sculpture: Sculpture, run?: string) => void) => Contents;

/**
 * Moving a point runs the cell again. That run gets the same figure back, as long as the view and its other
 * options, which `name` stands for, are the same. So the picture stays still, and a surface keeps its viewpoint.
 */
export function meshFigure(name: string, mesh: Mesh, settings: Settings, contents: MakeContents): HTMLElement {
  // This call refuses a bad mesh, and gives any warnings once. The updates during a drag do not repeat them.
  if (mesh && hasBoundaryCondition(mesh)) checkAndWarn("a mesh's view", mesh);
  else meshGraph(mesh);
  const kept = recall<{figure?: MeshFigure}>(`${name} ${isDrawnMesh(mesh)} ${mesh.cells.length}`, {});
  kept.figure ??= new MeshFigure(mesh, settings, contents);
  kept.figure.take(mesh, settings);
  return kept.figure.element;
}

class MeshFigure {
  readonly element: HTMLElement;
  private readonly board: MeshBoard;
  private readonly solid: SolidView | undefined;
  private readonly contents: Contents;
  private readonly menus = html`<span class="controls"></span>`;
  /** The mesh before the move that is under way. It has the smoothness that the reader chose. */
  private mesh: Mesh;
  private degree: number;
  private sculpture: Sculpture;
  /** The points of the moves that have been announced, and that the cell has yet to come back with. */
  private awaited: string[] = [];
  /** The mesh and the settings that the contents show, as text. */
  private shown = "";

  /** `given` and `written` are what the cell's text says. */
  constructor(
    private given: Mesh,
    private written: Settings,
    makeContents: MakeContents
  ) {
    this.contents = makeContents((sculpture, run) => this.sculpt(sculpture, run));
    const {guides, showsMesh, parts, below = []} = this.contents;
    [this.mesh, this.degree, this.sculpture] = [given, written.degree ?? 0, written.sculpture ?? {}];
    this.board = new MeshBoard({move: (moved, isDone, byKeys = false) => this.move(moved, isDone, byKeys)}, {guides});
    if (given.points[0].length === 3 && given.cells.length <= limits.drawnVertices) this.solid = new SolidView();
    this.element = html`<div class="mesh-figure">
      <div class="controls">${this.menus}${isOnSite() ? this.siteLinks() : ""}</div>
      <div class="row">${showsMesh ? "" : isDrawnMesh(given) ? this.board.element : (this.solid?.element ?? note(TOO_LARGE))}${parts}</div>${below}
    </div>`;
    this.showMenus();
  }

  /** What the reader has chosen on the figure stays, unless the cell now says something else than it did. */
  take(given: Mesh, written: Settings): void {
    const isNewSmoothness = given.smoothness !== this.given.smoothness;
    const isNewDegree = written.degree !== this.written.degree;
    const isNewSculpture = sculptureKey(written.sculpture ?? {}) !== sculptureKey(this.written.sculpture ?? {});
    [this.given, this.written] = [given, written];
    // If these points come from a move on this figure, it already shows them, or a later move made by arrow keys.
    const own = this.awaited.indexOf(String(given.points));
    this.awaited = own < 0 ? [] : this.awaited.slice(own + 1);
    if (own >= 0) return void (written.pieces && this.update());
    // A sculpture means what it should only in the space that is written with it.
    this.mesh = isNewSmoothness || isNewSculpture ? given : {...given, smoothness: this.mesh.smoothness};
    if (isNewDegree || isNewSculpture) [this.degree, this.sculpture] = [written.degree ?? 0, written.sculpture ?? {}];
    if (isNewSmoothness || isNewDegree || isNewSculpture) this.showMenus();
    this.board.refit();
    if (isDrawnMesh(given)) this.board.show(this.mesh);
    this.solid?.show(given);
    this.update();
  }

  private move(moved: Mesh, isDone: boolean, byKeys: boolean): void {
    const {board, given, mesh: before} = this;
    // A small mesh is checked by its board at every move, so the figure follows the drag. A large one waits until the
    // drag ends.
    if (!isDone && !board.checksEachMove) return;
    if (!board.checksEachMove && !unlessRefused(() => toComplex(moved))) return void board.show(before);
    const after = withPointsOf(moved, before);
    this.update(after);
    if (!isDone || String(after.points) === String(before.points)) return;
    this.mesh = after;
    this.awaited.push(String(after.points));
    announce(this.element, {kind: "mesh", given, before, after, byKeys});
  }

  /** The menus' choices are written to the cell along with a surface, since it belongs to that space. */
  private sculpt(sculpture: Sculpture, run?: string): void {
    const {given, written, mesh, degree} = this;
    this.sculpture = sculpture;
    this.update();
    announce(this.element, {
      kind: "surface",
      sculpture,
      degree: degree === written.degree ? undefined : degree,
      smoothness: mesh.smoothness === given.smoothness ? undefined : mesh.smoothness,
      run
    });
    [this.given, this.written] = [
      {...given, smoothness: mesh.smoothness},
      {degree, sculpture}
    ];
  }

  private update(mesh = this.mesh): void {
    const {degree, sculpture} = this;
    const {pieces = []} = this.written;
    const wanted = `${meshKey(mesh)} ${degree} ${sculptureKey(sculpture)} ${pieces}`;
    if (wanted !== this.shown) this.contents.update(mesh, {degree, sculpture, pieces});
    this.shown = wanted;
  }

  private showMenus(): void {
    const setSmoothness = (smoothness: number): void => this.update((this.mesh = {...this.mesh, smoothness}));
    const setDegree = (degree: number): void => {
      this.degree = degree;
      this.update();
    };
    this.menus.replaceChildren(
      smoothnessMenu(this.mesh.smoothness, setSmoothness),
      this.written.degree === undefined ? "" : degreeMenu(this.degree, setDegree)
    );
  }

  /** The address at which one of the site's pages shows the mesh as it is here. */
  private link(page: string): Promise<URL> {
    return meshLink(page, this.mesh, {
      degree: this.written.degree === undefined ? undefined : this.degree,
      ...this.sculpture
    });
  }

  private siteLinks(): HTMLElement[] {
    const leave = async (): Promise<void> => location.assign(await this.link("playground.html"));
    return [
      button("Open in the playground", () => void leave(), "link quiet"),
      button("Copy embed code", () => void copyMeshEmbedCode(this.link("embed.html")), "link quiet")
    ];
  }
}

/** Gives a mesh the points of `moved`. Its cells stay as they are listed, unless one has become concave and must be listed in order. */
function withPointsOf(moved: Mesh, mesh: Mesh): Mesh {
  const kept = {...mesh, points: moved.points};
  const sides = (each: Mesh): string =>
    String(
      shapeOf(each)
        .sides.map(({ends}) => String(ends))
        .sort()
    );
  const isSame = String(moved.cells) === String(mesh.cells) || unlessRefused(() => sides(kept)) === sides(moved);
  return isSame ? kept : {...kept, cells: moved.cells};
}
