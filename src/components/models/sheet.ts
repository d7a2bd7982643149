import {
  type Graph,
  type InputFormat,
  type Mesh,
  type Name,
  type Positions,
  type Reading,
  graph
} from "../../../lib/index.js";
import {versionOf} from "../../../lib/formats/preamble.js";
import {writeGraph} from "../../../lib/formats/write.js";
import type {Point} from "../../../lib/graph/graph.js";
import {type PlainGraph, toPlain} from "../../../lib/graph/plain.js";
import {summarize} from "../../../lib/graph/summary.js";
import {type Drawing, isDrawable, toDrawing} from "../../../lib/render/drawing.js";
import {isDomain} from "../../../lib/rings/ideals.js";
import {notationOf} from "../../../lib/rings/notation.js";
import type {Notation} from "../../../lib/rings/ring.js";
import {plural} from "../../../lib/support/words.js";

/** A longer text would make its field, and so the page, slow. */
export const MOST_EDITED = 300_000;

/** The playground's graph: its text and, if it is small enough to draw, its parts and picture. */
export interface Sheet {
  text: string;
  /** The format that the reader has chosen for the text. */
  format?: InputFormat;
  /** How the text was read, unless it was written from the graph. */
  reading?: Reading;
  /** The oldest version of link that can hold the text. */
  linkVersion: number;
  family: Notation["family"];
  modulus: string;
  description: string;
  /** Its ring is no principal ideal domain. */
  isMultivariate: boolean;
  /** The mesh whose dual graph this is. The graph itself is then not drawn. */
  mesh?: Mesh;
  small?: {plain: PlainGraph; drawing: Drawing};
}

/** Vertices stay at the positions that they had, unless the graph brings its own or shares few vertices with the last one. */
export function toSheet(G: Graph<unknown>, text: string, earlier: PlainGraph["positions"] = {}): Sheet {
  const sheet = undrawn(G, text);
  if (!isDrawable(G)) return sheet;
  const plain = toPlain(G);
  const known = G.vertices.filter((name) => Object.hasOwn(earlier, name)).length;
  const drawing = toDrawing(
    G.positions || 2 * known <= G.vertices.length ? G : (graph({...plain, positions: earlier}) as Graph<unknown>)
  );
  const positions = byName(G.vertices, drawing.positions);
  return {...sheet, small: {plain: {...plain, positions}, drawing}};
}

export function meshSheet(G: Graph<unknown>, text: string, mesh: Mesh): Sheet {
  return {...undrawn(G, text), description: describeMesh(G, mesh), mesh};
}

export function describeMesh(G: Graph<unknown>, {cells, smoothness}: Mesh): string {
  return `${plural(cells.length, "cell")} and ${plural(G.edgeCount, "wall")}, at smoothness ${smoothness}, over ${G.ring.name}`;
}

function undrawn(G: Graph<unknown>, text: string): Sheet {
  return {
    text,
    linkVersion: versionOf({ring: G.ring.name}),
    family: notationOf(G.ring).family,
    modulus: G.ring.format(G.modulus),
    description: summarize(G),
    isMultivariate: !isDomain(G.ring)
  };
}

/** The same graph with its vertices elsewhere. */
export function movedSheet(sheet: Sheet, points: readonly Point[]): Sheet {
  const {plain, drawing} = sheet.small!;
  const positions = byName(plain.vertices, points);
  return {...sheet, small: {plain: {...plain, positions}, drawing: {...drawing, positions: [...points]}}};
}

export function byName(vertices: readonly Name[], points: readonly Point[]): Positions {
  return Object.fromEntries(vertices.map((name, v) => [name, points[v]]));
}

export function positionsOf({small}: Sheet): PlainGraph["positions"] {
  return small?.plain.positions;
}

export function sheetOf(G: Graph<unknown>): Sheet {
  return toSheet(G, writeGraph(G));
}
