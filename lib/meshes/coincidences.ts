/**
 * Finds walls that are collinear, and cells that are degenerate, only up to rounding. Among thousands of points in
 * general position a few such cases occur by accident. So each finding gets an estimate of its probability, and those
 * that chance can explain are dropped.
 */
import {checkpoint} from "../support/interrupt.js";
import {limits} from "../support/limits.js";
import {combinations, cyclicPairs, groupBy} from "../support/lists.js";
import {plural} from "../support/words.js";
import {type Finding, coinciding, nearMiss} from "./gaps.js";
import {isConvex} from "./outline.js";
import type {Complex, Wall} from "./parts.js";
import type {Rounded} from "./precision.js";
import {cross, distance, dot, length, minus, scaled} from "./vectors.js";

type Suspect = Finding & {chance: number};

/** A point of a mesh in the plane, or an edge of a mesh in space, with the walls that meet there. */
interface Hinge {
  hinge: number[];
  walls: Wall[];
}

/** A wall at a hinge, with the angle at which it leaves the hinge. */
interface Spoke {
  wall: Wall;
  angle: number;
  /** The most by which rounding may have changed the angle. */
  error: number;
}

/**
 * Finds the interior points whose walls would lie on fewer lines but for rounding. In space, it finds the interior
 * edges whose walls would lie in fewer planes.
 */
export function findAlignments(complex: Complex, rounding: Map<number, Rounded>, smoothness: number): Finding[] {
  const suspect = ({hinge, walls}: Hinge): Suspect[] => {
    checkpoint();
    const pairs = oppositePairs(spokesOf(hinge, walls, rounding));
    const lost = pairs.filter((pair) => String(pair[0].wall.equation) !== String(pair[1].wall.equation)).length;
    if (lost === 0) return [];
    const exact = new Set(walls.map(({equation}) => String(equation))).size;
    // By Schumaker's count, r + 2 lines through a vertex of a triangulation impose as many conditions as any larger
    // number. So if that many would be left, the rounding changes no dimension.
    const isSimplex = (cell: number): boolean => complex.outlines[cell].length === hinge.length + 2;
    if (exact - lost >= Math.max(smoothness, 1) + 2 && walls.every(({cells}) => cells.every(isSimplex))) return [];

    const [point, end] = hinge.map(complex.numberOf);
    const claim =
      end === undefined
        ? `point ${point} has its walls on ${plural(exact - lost, "line")} only up to rounding, and on ${exact} as it is written`
        : `point ${point} and point ${end} span an edge that has its walls in ${plural(exact - lost, "plane")} only up to rounding, and in ${exact} as it is written`;
    return [{point: hinge[0], claim, chance: pairs.reduce((product, [a, b]) => product * (a.error + b.error), 1)}];
  };
  // Hinges are compared only with those that have as many walls. Otherwise thousands of ordinary points with six walls
  // would make one suspicious point with three look like an accident.
  return groupBy(hingesOf(complex), ({walls}) => walls.length).flatMap((hinges) =>
    beyondChance(hinges.flatMap(suspect), hinges.length)
  );
}

/** Finds the cells in which, up to rounding, two points coincide or a point lies on a side that does not end at it. */
export function findCollapses(complex: Complex, rounding: Map<number, Rounded>): Finding[] {
  const {cells, points, numberOf} = complex;
  const dimension = points[0].length - 1;
  const pairsOf = (members: number[]): number[][] =>
    dimension === 2 ? cyclicPairs(members) : combinations(members, 2);
  const apart = ([a, b]: number[]): number => distance(rounding.get(a)!.place, rounding.get(b)!.place);
  const sizes = cells.map(({members}) => pairsOf(members).reduce((most, pair) => Math.max(most, apart(pair)), 0));
  const usual = sizes.toSorted((a, b) => a - b)[sizes.length >> 1];
  const farSides = (members: number[]): {point: number; side: number[]}[] => {
    if (members.length === dimension + 1)
      return members.map((point) => ({point, side: members.filter((k) => k !== point)}));
    // Rounding may move a point from a side of a convex polygon to its inside. The polygon is then not convex, and is
    // read in the order of its points, which may give another shape. So only such polygons are examined.
    if (dimension === 3 || members.length > limits.cellPoints || isConvex(members, points)) return [];
    return cyclicPairs(members).flatMap((side) =>
      members.filter((k) => !side.includes(k)).map((point) => ({point, side}))
    );
  };

  const suspects = cells.flatMap(({members}, cell): Suspect[] => {
    checkpoint();
    const reach = 2 * members.reduce((most, k) => Math.max(most, rounding.get(k)!.radius), 0);
    const chance = reach / Math.min(sizes[cell], usual);
    const twins = pairsOf(members).find((pair) => apart(pair) < reach);
    if (twins) return [{point: twins[0], claim: coinciding(numberOf(twins[0]), numberOf(twins[1])), chance}];
    return farSides(members).flatMap(({point, side}) => {
      const claim = nearMiss(complex, rounding, {point, cell, members: side}, Infinity);
      return claim ? [{point, claim, chance}] : [];
    });
  });
  return beyondChance(suspects, cells.length);
}

/**
 * Keeps the m least probable suspects, for the greatest m that chance is very unlikely to give in this many trials. A
 * single suspect is kept if chance would give it in fewer than one mesh in a thousand. A large group is kept if it is
 * ten times the size that chance would give.
 */
function beyondChance(suspects: Suspect[], trials: number): Finding[] {
  const sorted = suspects.toSorted((a, b) => a.chance - b.chance);
  const last = sorted.findLastIndex(({chance}, k) => ((10 * trials * chance) / (k + 1)) ** (k + 1) < 1 / 100);
  return sorted.slice(0, last + 1);
}

/** The interior hinges, which are those with as many cells round them as walls. */
function hingesOf({points, walls}: Complex): Hinge[] {
  const incidences = walls.flatMap((wall) =>
    combinations(wall.members, points[0].length - 2).map((hinge) => ({hinge, wall}))
  );
  return groupBy(incidences, ({hinge}) => hinge[0] + points.length * (hinge[1] ?? 0))
    .map((group) => ({hinge: group[0].hinge, walls: group.map(({wall}) => wall)}))
    .filter(({walls}) => new Set(walls.flatMap(({cells}) => cells)).size === walls.length);
}

function spokesOf(hinge: number[], walls: Wall[], rounding: Map<number, Rounded>): Spoke[] {
  const [start, end] = hinge.map((k) => rounding.get(k)!);
  const farPoints = ({members}: Wall): Rounded[] =>
    members.filter((k) => !hinge.includes(k)).map((k) => rounding.get(k)!);
  if (!end) {
    return walls.map((wall) => {
      const [{place, errors}] = farPoints(wall);
      const [x, y] = minus(place, start.place);
      const sideways = Math.abs(y) * (errors[0] + start.errors[0]) + Math.abs(x) * (errors[1] + start.errors[1]);
      return {wall, angle: Math.atan2(y, x), error: sideways / (x * x + y * y)};
    });
  }

  const span = distance(end.place, start.place);
  const axis = scaled(minus(end.place, start.place), 1 / span);
  const arms = walls.flatMap((wall) => {
    const options = farPoints(wall).map(({place, radius}) => {
      const offset = minus(place, start.place);
      const [normal, along] = [cross(axis, offset), dot(axis, offset) / span];
      const sideways = radius + Math.abs(1 - along) * start.radius + Math.abs(along) * end.radius;
      return {wall, normal, error: sideways / length(normal)};
    });
    return options.sort((a, b) => a.error - b.error).slice(0, 1);
  });
  return arms.map(({wall, normal, error}) => {
    const angle = Math.atan2(dot(axis, cross(arms[0].normal, normal)), dot(arms[0].normal, normal));
    return {wall, angle, error};
  });
}

/**
 * The pairs of spokes that point in opposite directions, up to their errors. Once the spokes are sorted by angle modulo
 * π, only neighbours need to be compared.
 */
function oppositePairs(spokes: Spoke[]): Spoke[][] {
  const lineOf = ({angle}: Spoke): number => (angle + Math.PI) % Math.PI;
  const neighbours = cyclicPairs(spokes.toSorted((a, b) => lineOf(a) - lineOf(b)));
  const paired = new Set<Spoke>();
  return neighbours.filter(([a, b]) => {
    const bend = Math.abs(Math.abs(a.angle - b.angle) - Math.PI);
    return bend < a.error + b.error && !paired.has(a) && !paired.has(b) && paired.add(a).add(b);
  });
}
