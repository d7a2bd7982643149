import {SplineError} from "../support/errors.js";
import {combinations} from "../support/lists.js";
import type {Projective} from "./coordinates.js";
import {direction, separates, side, spanOf} from "./geometry.js";
import type {Cell} from "./parts.js";

export interface Facet {
  /** The equation of the facet's plane, with the sign that is positive inside the cell. */
  equation: Projective;
  /** The equation in doubles, which is enough to decide most signs quickly. */
  rough: number[];
  /** The cell's points that lie on it. */
  members: number[];
}

/** A mesh's points, exactly and in doubles. */
export interface Space {
  points: readonly Projective[];
  places: readonly number[][];
}

/** A cell in space, which is the convex hull of its points. */
export class Solid {
  readonly facets: Facet[] = [];
  readonly members: number[];
  private knownEdges: number[][] | undefined;

  constructor(
    {name, members}: Cell,
    private readonly space: Space,
    numberOf: (point: number) => number
  ) {
    this.members = members;
    for (const chosen of combinations(members, 3)) {
      if (this.facets.some((facet) => chosen.every((member) => facet.members.includes(member)))) continue;
      const plane = spanOf(this.exact(chosen));
      const signs = members.map((member) => (chosen.includes(member) ? 0 : side(plane, space.points[member])));
      if (signs.includes(1) === signs.includes(-1)) continue;
      const equation = signs.includes(1) ? plane : plane.map((c) => -c);
      this.facets.push({equation, rough: equation.map(Number), members: members.filter((_, k) => signs[k] === 0)});
    }
    if (this.facets.length === 0) throw new SplineError(`${name} is flat: its points lie in one plane`);
    const inner = members.find((member) => !this.facets.some((facet) => facet.members.includes(member)));
    if (inner !== undefined)
      throw new SplineError(`${name} is not convex: its point ${numberOf(inner)} lies inside the others`);
  }

  holds(point: number): boolean {
    return this.members.includes(point) || this.facets.every((facet) => this.sideOf(facet, point) >= 0);
  }

  /**
   * A facet of this cell whose plane has the whole of the other cell on its outer side. Any wall between the two lies
   * in it.
   */
  separatingFacet(other: Solid): Facet | undefined {
    return this.facets.find((facet) => other.members.every((point) => this.sideOf(facet, point) <= 0));
  }

  /** Given a facet from `separatingFacet`, finds the facet of the other cell that overlaps it in a positive area. */
  facetAgainst(ours: Facet, other: Solid): Facet | undefined {
    const theirs = other.facets.find(({members}) => members.every((point) => this.sideOf(ours, point) === 0));
    if (!theirs || String(theirs.members) === String(ours.members)) return theirs;
    // Two convex facets in one plane share no area just when a line separates them. Each candidate line is tested as
    // the plane through it and `apex`, which is a point off the facets' plane.
    const apex = this.space.points[this.members.find((member) => !ours.members.includes(member))!];
    const [a, b] = [this.exact(ours.members), this.exact(theirs.members)];
    const areSeparated = [...combinations(a, 2), ...combinations(b, 2)].some((pair) =>
      separates(spanOf([...pair, apex]), a, b)
    );
    return areSeparated ? undefined : theirs;
  }

  /**
   * Whether a plane parallel to an edge of each cell separates the two. By the separating axis theorem, convex cells
   * that do not overlap are separated either by such a plane or by a facet.
   */
  isSeparatedByEdges(other: Solid): boolean {
    // If the cells have a point in common, the plane passes through it, so only the edges at that point need be tried.
    const common = this.members.find((member) => other.members.includes(member));
    const [ours, theirs] = [this, other].map((solid) =>
      solid.edges.filter((edge) => common === undefined || edge.includes(common)).map((edge) => this.exact(edge))
    );
    const [a, b] = [this.exact(this.members), this.exact(other.members)];
    return theirs.some(([from, to]) => {
      const along = direction(from, to);
      return ours.some((edge) => separates(spanOf([...edge, along]), a, b));
    });
  }

  private get edges(): number[][] {
    return (this.knownEdges ??= combinations(this.members, 2).filter(
      (pair) => this.facets.filter(({members}) => pair.every((member) => members.includes(member))).length >= 2
    ));
  }

  private exact(members: readonly number[]): Projective[] {
    return members.map((member) => this.space.points[member]);
  }

  /**
   * Which side of a facet a point is on. The sign is taken from doubles if the value is far larger than their error.
   * Otherwise, and after an overflow, it is computed exactly.
   */
  private sideOf({equation, rough, members}: Facet, point: number): number {
    if (members.includes(point)) return 0;
    const place = this.space.places[point];
    let [value, error] = [rough[3], Math.abs(rough[3])];
    for (let axis = 0; axis < 3; axis++) {
      value += rough[axis] * place[axis];
      error += Math.abs(rough[axis]) * (Math.abs(place[axis]) + 1e-50);
    }
    return Math.abs(value) > 1e-14 * error ? Math.sign(value) : side(equation, this.space.points[point]);
  }
}
