import {SplineError} from "../../errors.js";
import {type Projective, approximate, choices, direction, separates, side, through} from "./geometry.js";

export interface Facet {
  /** Positive inside the cell. */
  equation: Projective;
  /** The cell's points that lie on it, in rising order. */
  members: number[];
}

/** The convex hull of some of a mesh's points. */
export class Cell {
  readonly facets: Facet[] = [];
  readonly corners: Projective[];
  /** For each axis, the least and the greatest coordinate, with room for rounding. */
  readonly box: [number, number][];

  /** `members` rise. */
  constructor(
    readonly name: string,
    readonly members: readonly number[],
    private readonly points: readonly Projective[]
  ) {
    this.corners = members.map((member) => points[member]);
    const dimension = points[0].length - 1;
    for (const chosen of choices(members, dimension)) {
      if (this.facets.some((facet) => chosen.every((member) => facet.members.includes(member)))) continue;
      const equation = through(chosen.map((member) => points[member]));
      const signs = equation ? this.corners.map((point) => side(equation, point)) : [];
      if (signs.includes(1) === signs.includes(-1)) continue;
      this.facets.push({
        equation: signs.includes(1) ? equation! : equation!.map((c) => -c),
        members: members.filter((_, k) => signs[k] === 0)
      });
    }
    if (this.facets.length === 0)
      throw new SplineError(
        `${name} is flat: its points ${members.join(", ")} lie ${dimension === 2 ? "on one line" : "in one plane"}`
      );
    const inner = members.find((member) => !this.facets.some((facet) => facet.members.includes(member)));
    if (inner !== undefined) throw new SplineError(`${name} is not convex: its point ${inner} lies inside the others`);

    const rough = this.corners.map(approximate);
    this.box = rough[0].map((_, axis) => {
      const along = rough.map((point) => point[axis]);
      const slack = 1e-9 * Math.max(1, ...along.map(Math.abs));
      return [Math.min(...along) - slack, Math.max(...along) + slack];
    });
  }

  /** The wall that this cell shares with another, if any. Refuses cells that meet in anything but a face of both. */
  wallWith(other: Cell): Facet | undefined {
    const parting = this.facets.find(({equation}) => other.corners.every((point) => side(equation, point) <= 0));
    if (!parting && !other.isPartedFrom(this)) throw new SplineError(`${this.name} and ${other.name} overlap`);
    this.refuseHanging(other);
    other.refuseHanging(this);
    const facing = parting && other.facets.find(({equation}) => equation.every((c, k) => c === -parting.equation[k]));
    if (!facing) return undefined;
    if (String(facing.members) === String(parting.members)) return parting;
    if (this.points[0].length === 3 || this.arePartedInPlane(parting, facing)) return undefined;
    throw new SplineError(
      `${this.name} and ${other.name} meet in only part of a face; split them so that they share whole ones`
    );
  }

  /** By one of this cell's facets or, in space, by a plane along an edge of each. */
  private isPartedFrom(other: Cell): boolean {
    if (this.facets.some(({equation}) => other.corners.every((point) => side(equation, point) <= 0))) return true;
    if (this.points[0].length === 3) return false;
    const directions = other.edges().map(([from, to]) => direction(from, to));
    return this.edges().some((edge) =>
      directions.some((along) => separates(through([...edge, along]), this.corners, other.corners))
    );
  }

  private edges(): Projective[][] {
    const isEdge = (pair: number[]): boolean =>
      this.facets.filter(({members}) => pair.every((member) => members.includes(member))).length >= 2;
    return choices(this.members, 2)
      .filter(isEdge)
      .map((pair) => pair.map((member) => this.points[member]));
  }

  private refuseHanging(other: Cell): void {
    const hanging = other.members.find(
      (member) =>
        !this.members.includes(member) && this.facets.every(({equation}) => side(equation, this.points[member]) >= 0)
    );
    if (hanging === undefined) return;
    throw new SplineError(
      `point ${hanging} is a hanging vertex: it is in ${other.name}, and lies on ${this.name}, which does not list it`
    );
  }

  /** For two facets in one plane. A line in it that parts them is seen from a point off it. */
  private arePartedInPlane(ours: Facet, theirs: Facet): boolean {
    const apex = this.corners.find((point) => side(ours.equation, point) > 0)!;
    const [a, b] = [ours, theirs].map(({members}) => members.map((member) => this.points[member]));
    return [...choices(a, 2), ...choices(b, 2)].some((pair) => separates(through([...pair, apex]), a, b));
  }
}
