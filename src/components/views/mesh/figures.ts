/** The views that cells call on a mesh. What the reader changes on a figure lasts until its mesh is changed in the code. */
import {type Mesh, meshGraph} from "../../../../lib/index.js";
import {writeMesh} from "../../../../lib/formats/mesh/write.js";
import {toComplex} from "../../../../lib/meshes/complex.js";
import {dualGraph} from "../../../../lib/meshes/dual.js";
import {toDrawing} from "../../../../lib/render/drawing.js";
import {unlessRefused} from "../../../../lib/support/errors.js";
import {areConcurrent} from "../../models/mesh/concurrence.js";
import {type Side, isDrawnMesh} from "../../models/mesh/shape.js";
import {encodeLink} from "../../storage/link.js";
import {button, html, note, verdict} from "../../ui/dom.js";
import {recall} from "../../ui/memory.js";
import {siteUrl} from "../../ui/site.js";
import {Board} from "../board.js";
import {dimensionTable} from "../multivariate/dimensions.js";
import {MeshBoard} from "./board.js";
import {degreeMenu, smoothnessMenu} from "./menus.js";
import {Mixer, openingMix} from "./mixer.js";
import {MeshWork} from "./work.js";

const NOT_DRAWN = "A mesh is drawn if it lies in the plane and has at most 300 cells.";

/** Shows a mesh beside its dual graph. */
export function showMesh(mesh: Mesh): HTMLElement {
  // Check the mesh first, so that a bad one gets a clear error before anything reads its points.
  toComplex(mesh);
  const dual = new Board();
  return meshFigure({
    mesh,
    parts: isDrawnMesh(mesh) ? [dual.element] : [],
    update: (now) => void (isDrawnMesh(now) && dual.show(toDrawing(dualGraph(now))))
  });
}

/** Shows a mesh beside the surface of a spline, which the reader combines from the basis in degree at most `degree`. */
export function showSurface(mesh: Mesh, {degree = 2} = {}): HTMLElement {
  const mixer = new Mixer(recall("mix", openingMix()));
  const work = new MeshWork((reason) => mixer.outdate(reason));
  return meshFigure({
    mesh,
    degree,
    parts: [mixer.picture],
    below: [work.element, mixer.dials],
    update(now, most) {
      if (!isDrawnMesh(now)) return mixer.outdate(NOT_DRAWN);
      mixer.outdate();
      work.run("relief", now, most, (relief) => mixer.show(now, relief));
    }
  });
}

/** Shows a mesh beside its dimensions. `lines` are pairs of its points, and the figure says whether the lines through them meet. */
export function showDimensions(mesh: Mesh, {degree = 5, lines}: {degree?: number; lines?: Side[]} = {}): HTMLElement {
  const [table, meeting] = [html`<div></div>`, html`<div class="meeting"></div>`];
  const work = new MeshWork((reason) => table.replaceChildren(note(reason)));
  return meshFigure({
    mesh,
    degree,
    guides: lines,
    parts: [html`<div aria-live="polite">${lines ? meeting : ""}${work.element}${table}</div>`],
    update(now, most) {
      const meet = lines && areConcurrent(now, lines);
      meeting.replaceChildren(
        verdict(meet === true, meet ? "The dashed lines meet in one point." : "The dashed lines miss each other.")
      );
      work.run("meshDimensions", now, most, (result) => table.replaceChildren(dimensionTable(result)));
    }
  });
}

interface MeshFigure {
  mesh: Mesh;
  /** The bound on the degree. If it is absent, the figure has no menu of degrees. */
  degree?: number;
  guides?: Side[];
  parts: Node[];
  below?: Node[];
  update(mesh: Mesh, degree: number): void;
}

function meshFigure({mesh, degree, guides, parts, below = [], update}: MeshFigure): HTMLElement {
  // This call gives any warnings about the mesh, once. The updates during a drag do not repeat them.
  meshGraph(mesh);
  const opening = {mesh, degree: degree ?? 0};
  const state = recall(`mesh ${writeMesh(mesh)} ${degree}`, {...opening});
  const change = (part: Partial<typeof state>): void => {
    Object.assign(state, part);
    update(state.mesh, state.degree);
  };
  const board = new MeshBoard({move: ({points}, isDone) => move({...state.mesh, points}, isDone)}, {guides});
  const move = (moved: Mesh, isDone: boolean): void => {
    // A small mesh is checked by its board at every move, so the figure follows the drag. A large one waits until the
    // drag ends.
    if (!isDone && !board.checksEachMove) return;
    if (board.checksEachMove || unlessRefused(() => dualGraph(moved))) change({mesh: moved});
    else board.show(state.mesh);
  };
  const menus = html`<span class="controls"></span>`;
  const showAll = (): void => {
    menus.replaceChildren(
      smoothnessMenu(state.mesh.smoothness, (smoothness) => change({mesh: {...state.mesh, smoothness}})),
      degree === undefined ? "" : degreeMenu(state.degree, (most) => change({degree: most}))
    );
    if (isDrawnMesh(mesh)) board.show(mesh).show(state.mesh);
    change({});
  };
  const reset = button("Put it back", () => {
    Object.assign(state, opening);
    showAll();
  });
  const leave = async (): Promise<void> => {
    const hash = await encodeLink("graph", {text: writeMesh(state.mesh), degree: degree && state.degree}, 2);
    location.assign(siteUrl(`playground.html${hash}`));
  };
  showAll();
  return html`<div class="mesh-figure">
    <div class="controls">${menus}${reset}${button("Open in the playground", () => void leave(), "link")}</div>
    <div class="row">${isDrawnMesh(mesh) ? board.element : note(NOT_DRAWN)}${parts}</div>${below}
  </div>`;
}
