/** The views that cells call on a graph. Each takes its data first and options second, and returns a DOM node. */
import {toVectors} from "../../../lib/graph/graph.js";
import {summarize} from "../../../lib/graph/summary.js";
import {type Graph, type Name, type Value, reduce, splines, zeroComponents} from "../../../lib/index.js";
import {isDrawable, toDrawing} from "../../../lib/render/drawing.js";
import {type PictureOptions, toPaint} from "../../../lib/render/svg.js";
import {graphRingTex} from "../../../lib/render/to-tex.js";
import {plural} from "../../../lib/words.js";
import {html, note} from "../common/dom.js";
import {math} from "../common/math.js";
import {type Algorithm, walkthrough} from "../models/frames.js";
import {componentPage, structureOf, tablePage, vectorPage} from "../models/results.js";
import {Board} from "./board.js";
import {componentList} from "./components.js";
import {stepper} from "./stepper.js";
import {structureList} from "./structure.js";
import {productTable} from "./table.js";
import {vectorSet} from "./vectors.js";

interface Captioned {
  /** The start of the caption, such as "Figure 3.1". */
  caption?: string;
}

export function showGraph<T>(G: Graph<T>, options: PictureOptions<T> & Captioned = {}): HTMLElement {
  const picture = isDrawable(G) ? new Board().show(toDrawing(G), toPaint(G, options)).element : tooLarge(G);
  return figure(picture, options, "A graph over ", math(graphRingTex(G)));
}

/** The zero-connected components, in the graph's own ring or modulo `modulus`. */
export function showComponents<T>(G: Graph<T>, options: Captioned & {modulus?: Value<T>} = {}): HTMLElement {
  const H = reduce(G, options.modulus);
  return showGroups(H, zeroComponents(H), options, "component");
}

export function showGroups<T>(G: Graph<T>, groups: Name[][], options: Captioned = {}, noun = "group"): HTMLElement {
  const list = componentList(groups.length, ({rows}) => componentPage(G, rows, groups));
  return figure(list, options, `${plural(groups.length, noun)} over `, math(graphRingTex(G)));
}

/** A set of vectors beside its graph: by default the minimum generating set. */
export function showGenerators<T>(
  G: Graph<T>,
  options: Captioned & {vectors?: readonly (readonly Value<T>[])[]} = {}
): HTMLElement {
  const given = options.vectors && toVectors(G, options.vectors);
  const S = splines(G);
  const count = given?.length ?? S.rank;
  const board = isDrawable(G) ? new Board().show(toDrawing(G)) : undefined;
  const set = vectorSet(
    {
      rows: G.vertices.length,
      columns: count,
      load: (range) => vectorPage(G, (r) => given?.[r] ?? S.generator(r), range)
    },
    {board, paintFirst: true}
  );
  return figure(
    html`<div class="row">${board?.element ?? ""}${set}</div>`,
    options,
    `${given ? plural(count, "vector") : `Rank ${count.toLocaleString("en-US")}`} over `,
    math(graphRingTex(G))
  );
}

export function showVector<T>(G: Graph<T>, f: readonly T[]): HTMLElement {
  const column = vectorSet({rows: f.length, columns: 1, load: (range) => vectorPage(G, () => f, range)}, {lone: true});
  return html`<div class="row">${isDrawable(G) ? new Board().show(toDrawing(G), toPaint(G, {values: f})).element : ""}${column}</div>`;
}

export function showTable<T>(G: Graph<T>, options: Captioned = {}): HTMLElement {
  const S = splines(G);
  return figure(
    productTable(S.rank, (range) => tablePage(S, range)),
    options,
    "Products over ",
    math(graphRingTex(G))
  );
}

export function showStructure<T>(G: Graph<T>): HTMLElement {
  return structureList(structureOf(splines(G)));
}

export function showSteps<T>(G: Graph<T>, algorithm: Algorithm, options: {asPrinted?: boolean} = {}): HTMLElement {
  return stepper(walkthrough(G, algorithm, options));
}

export function sideBySide(...figures: (Node | Node[])[]): HTMLElement {
  return html`<div class="row">${figures.flat()}</div>`;
}

export function figure(content: Node, {caption}: Captioned, ...description: unknown[]): HTMLElement {
  const id = /^Figure (\d+)\.(\d+)$/.exec(caption ?? "");
  return html`<figure id=${id && `figure-${id[1]}-${id[2]}`}>${content}<figcaption>${caption ? [html`<b>${caption}.</b>`, " "] : ""}${description}</figcaption></figure>`;
}

function tooLarge<T>(G: Graph<T>): HTMLElement {
  return note(`${summarize(G)}: too many to draw.`);
}
