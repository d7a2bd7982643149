import {type AnyGraph, type Point, tablesOf} from "../graph/graph.js";
import {displayNames} from "../graph/names.js";
import {shownText} from "../graph/shown.js";
import {graphRingText} from "../graph/summary.js";
import {isUnit} from "../rings/arithmetic.js";
import {idealsOf} from "../rings/ideals.js";
import {checkLimit, limits} from "../support/limits.js";
import {cached} from "../support/lists.js";
import {plural, shorten} from "../support/words.js";
import {layOut} from "./layout.js";
import {ringTex} from "./tex.js";

/** All that a picture of a graph needs, as plain data. */
export interface Drawing {
  /**
   * The ring's name with its modulus, such as "Z/12". It is empty for a sketch whose labels are letters in no
   * particular ring.
   */
  ring: string;
  ringTex: string;
  /** It is "0" if there is none. */
  modulus: string;
  names: string[];
  positions: Point[];
  edges: DrawnEdge[];
}

export interface DrawnEdge {
  u: number;
  v: number;
  label: string;
  kind: "zero" | "unit" | "plain";
}

/** What is shown on top of a drawing. Vertices and edges are given by their indices. */
export interface Paint {
  values?: readonly string[];
  /** Vertices with a nonzero value are tinted with this vertex's colour. */
  tint?: number;
  /** Each group gets a hull in the colour of its first vertex. */
  groups?: readonly (readonly number[])[];
  failing?: readonly number[];
}

/** Shown on a vertex in place of a nonzero value that is too long to fit. */
export const NONZERO = "●";

/**
 * Layouts are cached by the graph's array of edge ends. A graph shares that with its quotients, so all are drawn alike.
 */
const layouts = new WeakMap<object, Point[]>();

export function isDrawable<T>(G: AnyGraph<T>): boolean {
  return G.vertices.length <= limits.drawnVertices && G.edgeCount <= limits.drawnEdges;
}

export function toDrawing<T>(G: AnyGraph<T>): Drawing {
  const {vertices, from, to, labels, labelOf} = tablesOf(G);
  const R = G.ring;
  checkLimit(vertices.length, limits.drawnVertices, "vertices", "a drawing");
  checkLimit(from.length, limits.drawnEdges, "edges", "a drawing");
  const ideals = idealsOf(R);
  const styles = labels.map(
    (a) =>
      ({
        label: shownText(G, a).replace(/^<(.*)>$/, "⟨$1⟩"),
        kind: ideals.includes(G.modulus, a) ? "zero" : isUnit(R, ideals.sum(a, G.modulus)) ? "unit" : "plain"
      }) as const
  );
  const edges = Array.from(from, (u, k) => ({u, v: to[k], ...styles[labelOf[k]]}));
  const positions = cached(layouts, from, () => {
    const given = new Map(Object.entries(G.positions ?? {}));
    return layOut(
      vertices.map((name) => given.get(String(name))),
      edges
    );
  });
  const modulus = R.format(G.modulus);
  return {
    ring: graphRingText(G),
    ringTex: ringTex(R, modulus),
    modulus,
    names: displayNames(vertices),
    positions: positions.slice(),
    edges
  };
}

/** Describes the picture in words, for screen readers. */
export function describe({ring, names, edges}: Drawing, {values, groups, failing = []}: Paint = {}): string {
  const ends = ({u, v}: DrawnEdge): string => `${names[u]} to ${names[v]}`;
  const sentence = (title: string, parts: string[]): string =>
    parts.length > 0 ? ` ${title}: ${parts.join("; ")}.` : "";
  return (
    `Graph${ring ? ` over ${ring}` : ""} with ${plural(names.length, "vertex", "vertices")}: ${names.join(", ")}.` +
    sentence(
      "Edges",
      edges.map((edge) => `${ends(edge)}, label ${shorten(edge.label, 60)}`)
    ) +
    sentence("Values", values?.map((value, v) => `${names[v]} is ${shorten(value, 60) || "blank"}`) ?? []) +
    sentence("Groups", groups?.map((group) => group.map((v) => names[v]).join(", ")) ?? []) +
    sentence(
      "Failing edges",
      failing.map((k) => ends(edges[k]))
    )
  );
}

/** A printed element as compact plain text, with real superscripts, subscripts and minus signs. */
export function compact(text: string, length = 22): string {
  const raised = text.replace(/\^(\d+)/g, (_, exponent: string) =>
    exponent.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[+digit])
  );
  return shorten(
    raised
      .replace(/(?<=\p{L})\d+/gu, (index) => index.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[+digit]))
      .replace(/(\d+\/\d+)\*/g, "($1)")
      .replace(/\*(?!\d)| /g, "")
      .replaceAll("-", "−"),
    length
  );
}
