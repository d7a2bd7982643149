/** The parts of a problem that lessons and worksheets both show. */
import type {AnyKind, Exercise} from "../../../lib/exercises/exercise.js";
import {hasConstraints} from "../../../lib/meshes/constraints.js";
import {isDrawnMesh, shapeOf} from "../models/mesh/shape.js";
import {splitMath} from "../syntax/math-syntax.js";
import {html} from "../ui/dom.js";
import {math} from "../ui/math.js";
import {prose} from "../ui/prose.js";
import {describeShape, meshShapes} from "../views/mesh/picture.js";
import {SIZE, Viewport} from "../views/mesh/viewport.js";
import {draw} from "../views/shapes.js";

export function questionOf({question, wording}: Exercise<AnyKind>): (Node | string)[] {
  const own = wording.question ?? "";
  return [...ownWords(own), ...prose(question.slice(own.length))];
}

export function hintOf({hint, wording}: Exercise<AnyKind>): (Node | string)[] {
  return wording.hint ? ownWords(hint) : prose(hint);
}

export function solutionList({solution}: Exercise<AnyKind>): HTMLElement {
  return html`<ol class="solution">${solution.map((step) => html`<li>${prose(step)}</li>`)}</ol>`;
}

/** A still picture of the problem's mesh, if it has one in the plane. */
export function meshPicture({mesh, kind}: Exercise<AnyKind>): HTMLElement | "" {
  // A determining set's control points are drawn on the mesh already. A second picture is needed only for constraints.
  if (mesh && kind === "determining" && !hasConstraints(mesh)) return "";
  if (!mesh || !isDrawnMesh(mesh)) return "";
  const shape = shapeOf(mesh);
  const svg = html<SVGSVGElement>`<svg viewBox="0 0 ${SIZE} ${SIZE}" role="img" aria-label=${describeShape(shape)} font-family="Helvetica, Arial, sans-serif" font-size="13" text-anchor="middle"></svg>`;
  draw(svg, meshShapes(shape, new Viewport(shape.points), undefined));
  return html<HTMLElement>`<div class="mesh-board still">${svg}</div>`;
}

/** A teacher's wording stays text, but for its formulas. */
function ownWords(wording: string): (Node | string)[] {
  return splitMath(wording).map(({text, markup}) => {
    try {
      return markup ? math(text, markup === "$$") : text;
    } catch (error) {
      const {rawMessage} = error as {rawMessage?: string};
      if (!rawMessage) throw error;
      return html`<span class="bad-tex">${markup}${text}${markup} (${rawMessage})</span>`;
    }
  });
}
