/** The edits that the graph editor can make. Each returns a new graph, and refers to vertices and edges by index. */
import {type Name, SplineError} from "../../../lib/index.js";
import type {Point} from "../../../lib/graph/graph.js";
import {nameFromText} from "../../../lib/graph/names.js";
import type {PlainGraph} from "../../../lib/graph/plain.js";
import {quote} from "../../../lib/support/words.js";
import {byName} from "../models/sheet.js";

export function addVertex(plain: PlainGraph, point: Point = freePoint(plain)): PlainGraph {
  const taken = new Set(plain.vertices.map(String));
  const prefix = plain.vertices.every((name) => /^\d+$/.test(String(name))) ? "" : "v";
  let number = plain.vertices.length + 1;
  while (taken.has(prefix + number)) number++;
  const name = nameFromText(prefix + number);
  return {...plain, vertices: [...plain.vertices, name], positions: {...plain.positions, [name]: point}};
}

export function placeVertices(plain: PlainGraph, points: readonly Point[]): PlainGraph {
  return {...plain, positions: byName(plain.vertices, points)};
}

export function renameVertex(plain: PlainGraph, v: number, text: string): PlainGraph {
  const [before, after] = [plain.vertices[v], nameFromText(text.trim())];
  if (after === "") throw new SplineError("a vertex needs a name");
  if (plain.vertices.some((name, w) => w !== v && String(name) === String(after)))
    throw new SplineError(`there is a vertex called ${quote(after)} already`);
  const rename = (name: Name): Name => (name === before ? after : name);
  const edges: PlainGraph["edges"] = plain.edges.map(([a, b, label]) => [rename(a), rename(b), label]);
  const points = plain.vertices.map((name) => plain.positions![name]);
  return placeVertices({...plain, vertices: plain.vertices.map(rename), edges}, points);
}

export function swapVertices(plain: PlainGraph, v: number, w: number): PlainGraph {
  return {...plain, vertices: plain.vertices.with(v, plain.vertices[w]).with(w, plain.vertices[v])};
}

export function deleteVertex(plain: PlainGraph, v: number): PlainGraph {
  const name = plain.vertices[v];
  return {
    ...plain,
    vertices: plain.vertices.toSpliced(v, 1),
    edges: plain.edges.filter(([a, b]) => a !== name && b !== name)
  };
}

export function addEdge(plain: PlainGraph, v: number, w: number, label: string): PlainGraph {
  return {...plain, edges: [...plain.edges, [plain.vertices[v], plain.vertices[w], label]]};
}

/** The first edge between two vertices, or −1. */
export function edgeBetween({vertices, edges}: PlainGraph, v: number, w: number): number {
  return edges.findIndex(
    ([a, b]) => (a === vertices[v] && b === vertices[w]) || (a === vertices[w] && b === vertices[v])
  );
}

export function relabelEdge(plain: PlainGraph, k: number, label: string): PlainGraph {
  return {...plain, edges: plain.edges.with(k, [plain.edges[k][0], plain.edges[k][1], label])};
}

export function deleteEdge(plain: PlainGraph, k: number): PlainGraph {
  return {...plain, edges: plain.edges.toSpliced(k, 1)};
}

/** Finds room for a new vertex, by following a spiral out from the middle of the drawing until it is clear of every vertex. */
function freePoint({vertices, positions}: PlainGraph): Point {
  const points = vertices.map((name) => positions![name]);
  const [cx, cy] = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / (points.length || 1));
  for (let k = 0; ; k++) {
    const [x, y] = [cx + 0.25 * Math.sqrt(k) * Math.cos(2.4 * k), cy + 0.25 * Math.sqrt(k) * Math.sin(2.4 * k)];
    if (points.every(([a, b]) => Math.hypot(a - x, b - y) > 0.95)) return [+x.toFixed(2), +y.toFixed(2)];
  }
}
