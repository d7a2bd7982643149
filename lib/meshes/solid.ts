import {SplineError} from "../support/errors.js";
import {type Projective, choices, direction, separates, side, spanOf} from "./geometry.js";
import type {Cell} from "./parts.js";

export interface Facet {
  /** Positive inside the cell. */
  equation: Projective;
  /** The same in doubles, which settle most signs. */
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
    for (const chosen of choices(members, 3)) {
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

  /** A facet that has all of the other cell beyond it. If the two share an area, it lies in this facet. */
  facetBefore(other: Solid): Facet | undefined {
    return this.facets.find((facet) => other.members.every((point) => this.sideOf(facet, point) <= 0));
  }

  /** The facet of the other cell that shares an area with one that `facetBefore` gave. */
  facetAgainst(ours: Facet, other: Solid): Facet | undefined {
    const theirs = other.facets.find(({members}) => members.every((point) => this.sideOf(ours, point) === 0));
    if (!theirs || String(theirs.members) === String(ours.members)) return theirs;
    // If the two share no area, a line in their plane parts them. It is seen from a point off that plane.
    const apex = this.space.points[this.members.find((member) => !ours.members.includes(member))!];
    const [a, b] = [this.exact(ours.members), this.exact(theirs.members)];
    const areParted = [...choices(a, 2), ...choices(b, 2)].some((pair) => separates(spanOf([...pair, apex]), a, b));
    return areParted ? undefined : theirs;
  }

  /** Convex cells that no facet parts, and that do not overlap, are parted by a plane along an edge of each. */
  isPartedByEdges(other: Solid): boolean {
    // That plane passes through any point of both, and so do the two edges.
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
    return (this.knownEdges ??= choices(this.members, 2).filter(
      (pair) => this.facets.filter(({members}) => pair.every((member) => members.includes(member))).length >= 2
    ));
  }

  private exact(members: readonly number[]): Projective[] {
    return members.map((member) => this.space.points[member]);
  }

  /** Doubles are trusted only where the value is far larger than their error. One that overflows never is. */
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
