/** Draws the example of docs/architecture.md beside its merge forests. Run it with `npx tsx scripts/draw-forest.ts`. */
import {writeFileSync} from "node:fs";
import {type Graph, graph, toSvg} from "../lib/index.js";
import {type LocalSplines, localSplines} from "../lib/splines/local.js";

const TITLE_HEIGHT = 40;
const GAP = 24;

// prettier-ignore
const G = graph({
  modulus: 24,
  edges: [[1, 2, 2], [2, 3, 12], [3, 4, 8], [4, 5, 6], [1, 5, 3]],
  positions: {1: [0, 0], 2: [-0.85, -0.95], 3: [-0.5, -2.4], 4: [0.5, -2.4], 5: [0.85, -0.95]}
});

/** A forest as a graph: each vertex hangs below its parent, on an edge labelled with the prime to the vertex's level. */
function forestGraph(forest: LocalSplines<bigint>): Graph<bigint> {
  const {parent, modulus} = forest;
  const vertices = [...parent.keys()];
  const positions: Record<number, [number, number]> = {};
  let leaves = 0;
  // Each leaf gets a column of its own, and any other vertex is centred over its children.
  const place = (v: number, depth: number): number => {
    const columns = vertices.filter((w) => parent[w] === v).map((w) => place(w, depth + 1));
    const column = columns.length === 0 ? leaves++ : (columns[0] + columns.at(-1)!) / 2;
    positions[v + 1] = [0.7 * column, -0.8 * depth];
    return column;
  };
  for (const v of vertices) if (parent[v] < 0) place(v, 0);
  const edges = vertices
    .filter((v) => parent[v] >= 0)
    .map((v): [number, number, bigint] => [parent[v] + 1, v + 1, forest.entry(v)]);
  return graph({vertices: G.vertices, edges, modulus, positions});
}

const panels = [
  {title: `The graph, mod ${G.modulus}`, svg: toSvg(G)},
  ...localSplines(G).map((forest) => ({title: `Its forest mod ${forest.modulus}`, svg: toSvg(forestGraph(forest))}))
];

let [right, bottom] = [GAP, 0];
const placed = panels.map(({title, svg}) => {
  const [width, height] = /width="(\d+)" height="(\d+)"/.exec(svg)!.slice(1).map(Number);
  const left = right;
  [right, bottom] = [left + width + GAP, Math.max(bottom, TITLE_HEIGHT + height)];
  return `<text x="${left + width / 2}" y="30">${title}</text>\n<g transform="translate(${left},${TITLE_HEIGHT})">${svg}</g>\n`;
});

// The white card keeps the picture readable on a dark page.
writeFileSync(
  "docs/merge-forest.svg",
  `<svg xmlns="http://www.w3.org/2000/svg" width="${right}" height="${bottom + 8}" viewBox="0 0 ${right} ${bottom + 8}" font-family="Helvetica, Arial, sans-serif" font-size="16" text-anchor="middle" fill="#1b1e23">
<rect width="100%" height="100%" rx="8" fill="#fff"/>
${placed.join("")}</svg>
`
);
