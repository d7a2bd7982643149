import {
  type SimulationNodeDatum,
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY
} from "d3-force";
import type {Point} from "../graph/graph.js";
import {seeded} from "../support/random.js";

type Ends = readonly {u: number; v: number}[];
type Spring = {source: number; target: number; length: number};

/** D3's forces are tuned for lengths near this. */
const UNIT = 40;
/**
 * Up to this many vertices, every pair is joined by a spring whose length follows their distance in the graph. That
 * draws cycles round.
 */
const ALL_PAIRS = 60;
/** Up to this many vertices, several random starts are tried, and the layout with the fewest crossings is kept. */
const FEW = 12;
/** These are in the units of positions, in which an ordinary edge has length 1. */
const [PATH_STEP, PATH_WIDTH, LEAST_WIDTH] = [0.8, 2.15, 1.9];

/** Returns a position for every vertex, keeping those that are given. The same graph always gets the same layout. */
export function layOut(given: readonly (Point | undefined)[], edges: Ends): Point[] {
  if (given.every((point) => point !== undefined)) return separate(given as Point[]);
  const n = given.length;
  const isFree = !given.some(Boolean);
  const path = isFree && n <= FEW ? alongPath(n, edges) : undefined;
  if (path)
    return widen(
      given.map((_, v) => [PATH_STEP * path.indexOf(v), 0]),
      PATH_WIDTH
    );
  const links =
    n <= ALL_PAIRS
      ? springs(n, edges)
      : edges.filter(({u, v}) => u !== v).map(({u, v}) => ({source: u, target: v, length: 1}));
  let best: {points: Point[]; crossings: number} | undefined;
  for (let attempt = 0; attempt < (n <= FEW ? 4 : 1) && best?.crossings !== 0; attempt++) {
    const points = simulate(given, links, attempt);
    const crossings = n <= FEW ? countCrossings(points, edges) : 0;
    if (!best || crossings < best.crossings) best = {points, crossings};
  }
  return separate(isFree ? widen(upright(best!.points), LEAST_WIDTH) : best!.points);
}

/** The vertices in order from the earlier end, if the graph is a path. */
function alongPath(n: number, edges: Ends): number[] | undefined {
  const neighbours = Array.from({length: n}, () => new Set<number>());
  for (const {u, v} of edges.filter(({u, v}) => u !== v)) {
    neighbours[u].add(v);
    neighbours[v].add(u);
  }
  const end = neighbours.findIndex(({size}) => size === 1);
  if (end < 0 || neighbours.some(({size}) => size > 2)) return undefined;
  // A set's loop also visits what is added during it, so this walks to the other end.
  const order = new Set([end]);
  for (const v of order) for (const w of neighbours[v]) order.add(w);
  return order.size === n ? [...order] : undefined;
}

/** Enlarges a layout that is narrower than `width`, so that a small graph still makes a large figure. */
function widen(points: Point[], width: number): Point[] {
  const xs = points.map(([x]) => x);
  const factor = Math.max(1, width / (Math.max(...xs) - Math.min(...xs) || Infinity));
  const enlarged = (c: number): number => Math.round(100 * factor * c) / 100 + 0;
  return points.map(([x, y]) => [enlarged(x), enlarged(y)]);
}

function simulate(given: readonly (Point | undefined)[], links: Spring[], seed: number): Point[] {
  const random = seeded(seed);
  const scatter = (): number => (random.below(1000) / 1000 - 0.5) * UNIT * Math.sqrt(given.length);
  const nodes = given.map((point): SimulationNodeDatum =>
    point ? {fx: point[0] * UNIT, fy: point[1] * UNIT} : {x: scatter(), y: scatter()}
  );
  const link = forceLink<SimulationNodeDatum, Spring>(links.map((spring) => ({...spring}))).distance(
    ({length}) => length * UNIT
  );
  const positions = (): Point[] => nodes.map(({x, y}, v) => given[v] ?? [x! / UNIT, y! / UNIT]);
  const simulation = forceSimulation(nodes).stop().force("link", link);
  if (nodes.length > FEW && nodes.length <= ALL_PAIRS) {
    // Vertices that repel each other cannot pass through a tangle. So the springs run alone first, with the short ones
    // strongest, and the repulsion is added afterwards.
    link.strength(({length}) => 0.1 / length);
    simulation.alphaDecay(0).tick(100);
    link.strength(({length}) => 0.3 / length ** 2);
    simulation.tick(60).force("apart", forceCollide(0.5 * UNIT));
    simulation.alphaDecay(0.04).tick(100);
    return positions();
  }
  simulation.force("apart", forceCollide(0.42 * UNIT));
  if (nodes.length <= ALL_PAIRS) link.strength(({length}) => Math.min(0.5, 4 / nodes.length) / length);
  else
    simulation
      .force("charge", forceManyBody().strength(-90))
      .force("x", forceX().strength(0.04))
      .force("y", forceY().strength(0.04));
  simulation.alphaDecay(0.04).tick(140);
  return positions();
}

function springs(n: number, edges: Ends): Spring[] {
  const distance = Array.from({length: n}, () => new Array<number>(n).fill(Infinity));
  for (const {u, v} of edges) distance[u][v] = distance[v][u] = 1;
  for (let k = 0; k < n; k++)
    for (const row of distance) for (let v = 0; v < n; v++) row[v] = Math.min(row[v], row[k] + distance[k][v]);
  const apart = 0.8 * Math.sqrt(n) + 0.2;
  // In a large graph the springs' lengths are capped, which makes a long path curl up and fit on a screen.
  const lengthOf = (d: number): number =>
    n > 2 * FEW ? Math.min(d, 1.8 * Math.sqrt(n)) ** 0.8 : d ** (edges.length < n ? 1 : 0.9);
  return distance.flatMap((row, u) =>
    row.slice(0, u).map((d, v) => ({source: u, target: v, length: d === Infinity ? apart : lengthOf(d)}))
  );
}

function countCrossings(points: Point[], edges: Ends): number {
  const side = (a: number, b: number, c: number): number =>
    (points[b][0] - points[a][0]) * (points[c][1] - points[a][1]) -
    (points[b][1] - points[a][1]) * (points[c][0] - points[a][0]);
  const straddles = (e: Ends[number], f: Ends[number]): boolean => side(e.u, e.v, f.u) * side(e.u, e.v, f.v) < 0;
  return edges.reduce(
    (sum, e, k) => sum + edges.slice(0, k).filter((f) => straddles(e, f) && straddles(f, e)).length,
    0
  );
}

/** Rotates and reflects a layout so that its long axis is horizontal and its first vertex is at the lower left. */
function upright(points: Point[]): Point[] {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [cx, cy] = [mean(([x]) => x), mean(([, y]) => y)];
  const skew = 2 * mean(([x, y]) => (x - cx) * (y - cy));
  const stretch = mean(([x, y]) => (x - cx) ** 2 - (y - cy) ** 2);
  // A round layout, such as a cycle's, has no long axis. It stands on the line through its first two vertices.
  const isRound = Math.hypot(skew, stretch) < 0.1 * mean(([x, y]) => (x - cx) ** 2 + (y - cy) ** 2);
  const [first, second] = points;
  const angle = isRound ? Math.atan2(second[1] - first[1], second[0] - first[0]) : Math.atan2(skew, stretch) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = points.map(([x, y]) => [(x - cx) * cos + (y - cy) * sin, (y - cy) * cos - (x - cx) * sin]);
  const [sx, sy] = turned[0].map((c) => (c > 0 ? -1 : 1));
  return turned.map(([x, y]) => [sx * x, sy * y]);
}

/** Moves any vertex that lies exactly on an earlier one, since enlarging the picture would never separate them. */
function separate(points: readonly Point[]): Point[] {
  const taken = new Set<string>();
  return points.map(([x, y]) => {
    while (taken.has(`${x},${y}`)) [x, y] = [x + 0.6, y + 0.4];
    taken.add(`${x},${y}`);
    return [x, y];
  });
}
