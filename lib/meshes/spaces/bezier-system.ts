/** The splines on a triangulation, as linear conditions on their control points. */
import {factorial, negated, over} from "../../algebra/int.js";
import {type Fractions, type ScaledRow, cleared, primitive, renumbered} from "../../algebra/sparse.js";
import {NO_TERMS, ONE, type Terms, combine, isEmpty, scaled} from "../../algebra/terms.js";
import type {Multivariate} from "../../rings/multivariate/polynomial.js";
import type {PolynomialRing} from "../../rings/multivariate/ring.js";
import {domain} from "../../rings/named.js";
import {find, singletons, union} from "../../splines/union-find.js";
import {SplineError} from "../../support/errors.js";
import {checkpoint} from "../../support/interrupt.js";
import {cached, groupBy} from "../../support/lists.js";
import {quote} from "../../support/words.js";
import {type Mesh, toComplex} from "../complex.js";
import {constraintsOf} from "../constraints.js";
import {type Projective, approximate} from "../coordinates.js";
import {constrainedGraph} from "../dual.js";
import {whyNoTriangulation} from "../incidence.js";
import type {Complex} from "../parts.js";
import {graphDimensions} from "./graph-dimensions.js";
import {eliminateLocally} from "./growth.js";
import {type Join, joinsOf} from "./joins.js";
import {textbookOrder} from "./order.js";
import {type System, checkSize} from "./system.js";
import {type Exponents, Triangle, exponentsOf, indexOf} from "./triangle.js";

/** A coefficient of one cell, counted from 0. Its exponents are in the order in which the cell lists its points. */
export type Coefficient = [cell: number, i: number, j: number, k: number];

/** Coefficients that continuity makes equal. The first is the one that the textbook order meets first. */
export interface ControlPoint {
  at: [x: number, y: number];
  coefficients: Coefficient[];
}

const AXES: Projective[] = [
  [1n, 0n, 0n],
  [0n, 1n, 0n]
];

export class BezierSystem implements System {
  /** In the textbook order. They are the unknowns. */
  readonly points: ControlPoint[];
  readonly cellsOf: number[][];
  readonly conditions: Terms[];
  protected readonly exponents: Exponents[];
  protected readonly triangles: Triangle[];
  private readonly corners: number[][];
  private readonly ring = domain("Q[x,y]") as PolynomialRing;
  /** The control point of each coefficient, cell by cell. */
  private readonly pointAt: Int32Array;
  private knownDimension: number | undefined;

  constructor(
    private readonly mesh: Mesh,
    readonly degree: number,
    readonly complex: Complex = toComplex(mesh)
  ) {
    const cause = whyNoTriangulation(complex);
    if (cause) throw new SplineError(`Bézier form is for triangles in the plane that meet side to side, and ${cause}`);
    checkSize(complex, degree);
    const constraints = constraintsOf(mesh, complex);
    const corners = (this.corners = mesh.cells.map((cell) => [...cell]));
    const exponents = (this.exponents = exponentsOf(degree));
    const size = exponents.length;
    const exact = corners.map((cell) => cell.map((point) => complex.points[point]));
    this.triangles = exact.map((each) => new Triangle(each, degree, this.ring));

    const up = singletons(corners.length * size);
    const unequal = joinsOf(complex, constraints, corners, exponents).filter((join) => {
      const twin = this.twinOf(join);
      if (twin !== undefined) union(up, join.cell * size + join.index, twin);
      return twin === undefined;
    });
    const groups = groupBy(textbookOrder(complex, constraints, corners, exponents), (each) => find(up, each));
    this.pointAt = new Int32Array(up.length);
    const rough = complex.points.map(approximate);
    this.points = groups.map((group, point) => {
      checkpoint();
      for (const each of group) this.pointAt[each] = point;
      const coefficients = group.map((each): Coefficient => [Math.floor(each / size), ...exponents[each % size]]);
      const [cell, ...weights] = coefficients[0];
      const mean = (axis: number): number =>
        corners[cell].reduce((sum, corner, m) => sum + rough[corner][axis] * (degree ? weights[m] / degree : 1 / 3), 0);
      return {at: [mean(0), mean(1)], coefficients};
    });
    this.cellsOf = this.points.map(({coefficients}) => coefficients.map(([cell]) => cell));
    this.conditions = unequal.map((join) => this.conditionOf(join)).filter((row) => !isEmpty(row));
  }

  get dimension(): number {
    return (this.knownDimension ??= this.count());
  }

  /** The control point of a coefficient. */
  pointOf(cell: number, i: number, j: number, k: number): number {
    const {degree, corners, exponents} = this;
    if (!Number.isInteger(cell) || cell < 0 || cell >= corners.length)
      throw new SplineError(`there is no cell ${quote(cell)}; here they are counted from 0 to ${corners.length - 1}`);
    if (![i, j, k].every((e) => Number.isInteger(e) && e >= 0) || i + j + k !== degree)
      throw new SplineError(
        `the exponents are whole numbers from 0 that add up to the degree, ${degree}, not ${[i, j, k].map(quote).join(", ")}`
      );
    return this.pointAt[cell * exponents.length + indexOf(j, k)];
  }

  derivative(cell: number, place: Projective, [a, b]: readonly number[]): ScaledRow {
    const rest = this.degree - a - b;
    if (rest < 0) return {row: NO_TERMS, denominator: 1};
    const {row, denominator} = this.blossom(cell, [...AXES, place], [a, b, rest]);
    return {row: scaled(row, over(factorial(this.degree), factorial(rest)), 0, 0), denominator};
  }

  pieces(solution: Fractions): Multivariate[] {
    const byCell = new Map<number, Fractions>();
    for (const [point, value] of solution)
      for (const [cell, , j, k] of this.points[point].coefficients)
        cached(byCell, cell, () => new Map()).set(indexOf(j, k), value);
    const pieces = new Array<Multivariate>(this.corners.length).fill(this.ring.zero);
    for (const [cell, values] of byCell)
      pieces[cell] = this.triangles[cell].polynomial(cleared(values), this.exponents);
    return pieces;
  }

  /** Where elimination does not stay local, the dual graph gives the dimension without solving for any spline. */
  private count(): number {
    const {mesh, complex, degree} = this;
    const pivots = eliminateLocally(this.conditions);
    if (pivots) return this.points.length - pivots.size;
    return graphDimensions(constrainedGraph({...mesh, homogeneous: false}, complex), complex, degree)[degree];
  }

  /** If a join's coefficient lies on a corner or a side that both cells have, the other cell's coefficient there. */
  private twinOf({cell, index, other}: Join): number | undefined {
    if (other === undefined) return undefined;
    const [i, j, k] = this.corners[other].map((point) => this.exponents[index][this.corners[cell].indexOf(point)] ?? 0);
    return i + j + k === this.degree ? other * this.exponents.length + indexOf(j, k) : undefined;
  }

  private conditionOf({cell, index, other}: Join): Terms {
    const point = this.pointAt[cell * this.exponents.length + index];
    if (other === undefined) return scaled(ONE, 1, point, 0);
    const places = this.corners[cell].map((corner) => this.complex.points[corner]);
    const {row, denominator} = this.blossom(other, places, this.exponents[index]);
    return primitive(combine(row, 1, ONE, negated(denominator), point, 0));
  }

  /** A piece's blossom at places that are each taken some number of times, as a weight for each control point. */
  private blossom(cell: number, places: readonly Projective[], counts: Exponents): ScaledRow {
    const {row, denominator} = this.triangles[cell].blossom(places.flatMap((place, m) => Array(counts[m]).fill(place)));
    return {row: renumbered(row, (index) => this.pointAt[cell * this.exponents.length + index]), denominator};
  }
}
