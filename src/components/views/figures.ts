/** The views that cells call on a graph. Each takes its data first and options second, and returns a DOM node. */
import {type Graph, type Name, type Splines, type Value, reduce, splines, zeroComponents} from "../../../lib/index.js";
import {toVectors} from "../../../lib/graph/graph.js";
import {summarize} from "../../../lib/graph/summary.js";
import {isDrawable, toDrawing} from "../../../lib/render/drawing.js";
import {type PictureOptions, toPaint} from "../../../lib/render/svg.js";
import {graphRingTex} from "../../../lib/render/to-tex.js";
import {unlessRefused} from "../../../lib/support/errors.js";
import {plural} from "../../../lib/support/words.js";
import {componentPage, generatorCount, structureOf, tablePage, vectorPage} from "../models/results.js";
import {html, note} from "../ui/dom.js";
import {math} from "../ui/math.js";
import {Board, boardOf} from "./board.js";
import {componentList} from "./components.js";
import {structureList} from "./structure.js";
import {productTable} from "./table.js";
import {vectorSet} from "./vectors.js";

export interface Captioned {
  /** The title in the caption. It comes first, unless it is a number from the paper, such as "Figure 3.1". */
  caption?: string;
}

type SetOptions<T> = Captioned & {vectors?: readonly (readonly Value<T>[])[]};

export function showGraph<T>(G: Graph<T>, options: PictureOptions<T> & Captioned = {}): HTMLElement {
  const picture = isDrawable(G) ? boardOf(G, toPaint(G, options)).element : note(`${summarize(G)}: too many to draw.`);
  return figure(picture, options);
}

/** Shows the zero-connected components, over the graph's own ring or modulo `modulus`. */
export function showComponents<T>(G: Graph<T>, options: Captioned & {modulus?: Value<T>} = {}): HTMLElement {
  const H = reduce(G, options.modulus);
  return showGroups(H, zeroComponents(H), options, "component");
}

export function showGroups<T>(G: Graph<T>, groups: Name[][], options: Captioned = {}, noun = "group"): HTMLElement {
  const list = componentList(groups.length, ({rows}) => componentPage(G, rows, groups), G);
  return figure(list, options, plural(groups.length, noun), ...ringUnlessDrawn(G));
}

/** Shows a set of vectors beside its graph. By default it is the minimum generating set. */
export function showGenerators<T>(G: Graph<T>, options: SetOptions<T> = {}): HTMLElement {
  return generatorFigure(G, options);
}

/** Shows the generators with their multiplication table, so that one graph stands beside both. */
export function showProducts<T>(G: Graph<T>, options: Captioned = {}): HTMLElement {
  return generatorFigure(G, options, showTable(G));
}

function generatorFigure<T>(G: Graph<T>, options: SetOptions<T>, table?: HTMLElement): HTMLElement {
  const given = options.vectors && toVectors(G, options.vectors);
  const S = splines(G);
  const count = given?.length ?? generatorCount(S);
  const board = isDrawable(G) ? new Board(G).take(toDrawing(G)) : undefined;
  // The board is normally drawn when the first vector is painted on it, so with no vectors it has to be drawn here.
  if (count === 0) board?.reserve(undefined);
  const set = vectorSet(
    {
      rows: G.vertices.length,
      columns: count,
      load: (range) => vectorPage(G, (r) => given?.[r] ?? S.generator(r), range)
    },
    {board, paintFirst: true}
  );
  return figure(
    html`<div class="row">${board?.element ?? ""}${table ? html`<div class="exhibits">${set}${table}</div>` : set}</div>`,
    options,
    given ? plural(count, "vector") : rankText(S),
    ...ringUnlessDrawn(G)
  );
}

export function showVector<T>(G: Graph<T>, f: readonly T[]): HTMLElement {
  const column = vectorSet({rows: f.length, columns: 1, load: (range) => vectorPage(G, () => f, range)}, {lone: true});
  return html`<div class="row">${isDrawable(G) ? boardOf(G, toPaint(G, {values: f})).element : ""}${column}</div>`;
}

export function showTable<T>(G: Graph<T>, options: Captioned = {}): HTMLElement {
  const S = splines(G);
  return figure(
    productTable(generatorCount(S), (range) => tablePage(S, range)),
    options,
    "Products over ",
    math(graphRingTex(G))
  );
}

export function showStructure<T>(G: Graph<T>): HTMLElement {
  return structureList(structureOf(splines(G)));
}

export function sideBySide(...figures: (Node | Node[])[]): HTMLElement {
  return html`<div class="row compared">${figures.flat()}</div>`;
}

export function figure(content: Node, {caption}: Captioned, ...description: unknown[]): HTMLElement {
  const number = /^Figure (\d+\.\d+)$/.exec(caption ?? "")?.[1];
  const title = caption ? [html`<b>${caption}.</b>`] : [];
  // A figure's number matters only to those who read the paper, so it comes last and in small print.
  const words = number ? [...description, ...title] : [...title.flatMap((node) => [node, " "]), ...description];
  return html`<figure id=${number && `figure-${number.replace(".", "-")}`} data-number=${number}>${content}${words.length > 0 ? html`<figcaption>${words}</figcaption>` : ""}</figure>`;
}

/** Shown in place of a figure that does not suit this graph. It gives the reason, and draws the graph so that the reader can change it. */
export function withSentence<T>(G: Graph<T>, text: string): HTMLElement {
  return html`<div class="row unsuited">${showGraph(G)}${note(text)}</div>`;
}

function rankText<T>(S: Splines<T>): string {
  const count = generatorCount(S);
  if (unlessRefused(() => S.rank) === count) return `Rank ${count.toLocaleString("en-US")}`;
  return `${plural(count, "generator")}, not proved to be the fewest`;
}

/** The words that name the ring in a caption. A graph that is drawn needs none, since its board names the ring. */
function ringUnlessDrawn<T>(G: Graph<T>): unknown[] {
  return isDrawable(G) ? [] : [" over ", math(graphRingTex(G))];
}
