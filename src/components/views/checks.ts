/** Views that say whether something holds. */
import {type Graph, type Value, graph, judge, minimumCriterion} from "../../../lib/index.js";
import {type Drawing, toDrawing} from "../../../lib/render/drawing.js";
import {toPaint} from "../../../lib/render/svg.js";
import {nameTex} from "../../../lib/render/tex.js";
import {congruenceTex} from "../../../lib/render/to-tex.js";
import {splines} from "../../../lib/splines/splines.js";
import {type Sketch, compareExample, isPapersFigure} from "../models/paper.js";
import {html, note, verdict} from "../ui/dom.js";
import {math} from "../ui/math.js";
import {prose} from "../ui/prose.js";
import {Board, boardAt} from "./board.js";
import {figure, showGenerators} from "./figures.js";

type Vectors<T> = readonly (readonly Value<T>[])[];

export function check(holds: boolean, statement: string): HTMLElement {
  return verdict(holds, holds ? "True here: " : "False here: ", statement);
}

export function showJudgement<T>(G: Graph<T>, vectors: Vectors<T>): HTMLElement {
  const result = judge(G, vectors);
  const claims = [
    ["areSplines", "Every vector is a spline.", "Not every vector is a spline."],
    ["generates", "The set generates every spline.", "The set does not generate."],
    ["minimum", "The set is minimum.", "The set is not minimum."],
    ["flowUp", "The set is flow-up.", "The set is not flow-up."]
  ] as const;
  const line = ([key, yes, no]: (typeof claims)[number]): HTMLElement =>
    result[key] === undefined
      ? note(result.reasons[key])
      : verdict(result[key], result[key] ? yes : prose(`${no} ${result.reasons[key]}`));
  // An empty set is trivially flow-up and made of splines, so those two claims are left out.
  const shown = !result.areSplines ? claims.slice(0, 1) : vectors.length === 0 ? claims.slice(1, 3) : claims;
  return html`<div>${shown.map(line)}</div>`;
}

export function showCriterion<T>(G: Graph<T>, vectors: Vectors<T>): HTMLElement {
  const result = minimumCriterion(G, vectors);
  const conditions = [
    ["flowUpGenerators", "The set is flow-up, and generates.", "The set is not a flow-up generating set."],
    [
      "startsWithUnit",
      "One spline starts at the first vertex, with 1 or another unit.",
      "No spline of the set has 1 or another unit at the first vertex."
    ],
    ["constant", "Each spline takes just one value besides 0.", "Some spline takes two values besides 0."],
    [
      "chain",
      "The leading values can be ordered so that each divides the next.",
      "There are two leading values of which neither divides the other."
    ]
  ] as const;
  const conclusion = result.holds
    ? "The set passes the chain test, so no smaller set generates."
    : "The set fails the chain test. It may still be minimum, but this test cannot tell.";
  return html`<div>${conditions.map(([key, yes, no]) => verdict(result[key], result[key] ? yes : no))}${note(conclusion)}</div>`;
}

/** Shows a graph beside the congruence for each edge. Its labels may be letters. */
export function showCongruences(sketch: Sketch, options: {caption?: string} = {}): HTMLElement {
  const drawing = "vertices" in sketch ? toDrawing(sketch) : drawWithLetters(sketch);
  const rows = drawing.edges.map(({u, v, label}) =>
    congruenceTex(nameTex(drawing.names[u], true), nameTex(drawing.names[v], true), label)
  );
  const system = math(`\\begin{aligned}${rows.join("\\\\")}\\end{aligned}`, true);
  const shown = figure(
    html`<div class="row">${new Board("vertices" in sketch ? sketch : undefined).show(drawing).element}${system}</div>`,
    options,
    "One congruence for each edge"
  );
  // The notebook removes the paper's figure number from a changed graph, but it does not track a bare list of edges, so
  // that is done here.
  if (!("vertices" in sketch) && shown.dataset.number === "2.1" && !isPapersFigure("2.1", sketch))
    shown.querySelector("figcaption > b")!.remove();
  return shown;
}

/** Draws edges whose labels are letters, by laying out a graph with the same edges and then replacing its labels. */
function drawWithLetters({edges, positions}: Sketch): Drawing {
  const shape = toDrawing(graph({positions, edges: edges.map(([u, v]) => [u as string, v as string, 2])}));
  return {
    ...shape,
    ring: "",
    ringTex: "",
    modulus: "0",
    edges: shape.edges.map((edge, k) => ({...edge, label: String(edges[k][2])}))
  };
}

/** Says whether the computed results match those that the paper prints, as long as the graph is still the paper's. */
export function compareWithPaper(number: string, sketch: Sketch): HTMLElement {
  const rows = compareExample(number, sketch);
  if (!rows)
    return note(`This is no longer the graph of Example ${number}, so there is nothing to compare with the paper.`);
  const same = rows.every(({computed, printed}) => computed === printed);
  return html`<div class="comparison">
    ${verdict(same, `What was computed ${same ? "matches" : "differs from"} what the paper prints in Example ${number}.`)}
    <details><summary>See the comparison</summary><div class="scroll" tabindex="0"><table>
      <thead><tr><th>Fact</th><th>Computed</th><th>Printed</th></tr></thead>
      <tbody>${rows.map(({what, computed, printed}) => html`<tr><th scope="row">${what}</th><td>${computed}</td><td>${printed}</td></tr>`)}</tbody>
    </table></div></details>
  </div>`;
}

/** Shows the generators with a checkbox for each, and judges whether the ticked ones still generate. */
export function leaveOut<T>(G: Graph<T>): HTMLElement {
  const set = splines(G).generators();
  const findings = html`<div aria-live="polite"></div>`;
  const boxes = set.map(() => html<HTMLInputElement>`<input type="checkbox" checked>`);
  const isTicked = (_: unknown, r: number): boolean => boxes[r].checked;
  const shown = showGenerators(G);
  const update = (): void => {
    const kept = set.filter(isTicked);
    findings.replaceChildren(showJudgement(G, kept));
    shown.querySelectorAll(".vector").forEach((vector, r) => vector.classList.toggle("left-out", !boxes[r].checked));
    const picture = shown.querySelector(".board");
    if (picture && set.length > 0) boardAt(picture)!.paint(toPaint(G, {values: judge(G, kept).missed ?? set[0]}));
  };
  update();
  return html`<div>${shown}<div class="controls" onchange=${update}>${boxes.map((box, r) => html`<label class="field">${box}<span>Use ${prose(`b${r + 1}`)}</span></label>`)}</div>${findings}</div>`;
}
