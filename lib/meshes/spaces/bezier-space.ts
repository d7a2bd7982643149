/** Determining sets of control points, and the splines that they give. It is for our own views, and gives no warnings. */
import {workingPrime} from "../../algebra/exact.js";
import type {Fraction} from "../../algebra/fractions.js";
import {type Fractions, type Pivots, eliminate, renumbered, residues} from "../../algebra/sparse.js";
import {forcedColumns, roundedSolutions} from "../../algebra/substitution.js";
import {ONE, scaled} from "../../algebra/terms.js";
import type {Multivariate} from "../../rings/multivariate/polynomial.js";
import {SplineError, at, unlessRefused} from "../../support/errors.js";
import {checkRange} from "../../support/limits.js";
import {plural, quote} from "../../support/words.js";
import {type Mesh, toComplex} from "../complex.js";
import {type Coordinate, approximate} from "../coordinates.js";
import {whyNoTriangulation} from "../incidence.js";
import {BezierSystem} from "./bezier-system.js";
import {bezierCoefficients} from "./conversion.js";
import {toValue} from "./data.js";
import {fit} from "./fit.js";
import {eliminateLocally} from "./growth.js";
import {localBasis} from "./local-basis.js";

export type {Coefficient, ControlPoint} from "./bezier-system.js";

/** A spline's nonzero control values, in floating point. */
export interface ControlValues {
  points: number[];
  weights: number[];
}

/** Whether a mesh is of triangles in the plane that meet side to side. A mesh that is refused is not. */
export function isTriangulation(mesh: Mesh): boolean {
  return unlessRefused(() => !whyNoTriangulation(toComplex(mesh))) ?? false;
}

/** `points`, `pointOf` and `dimension` are inherited. Control points are numbered in the textbook order. */
export class BezierSpace extends BezierSystem {
  /** Each control point of `order` that the earlier ones do not determine. With no order, the textbook set. */
  determiningSet(order?: readonly number[]): number[] {
    if (!order) return this.textbookSet();
    const {pivots, given} = this.eliminateAfter(order);
    return given.filter((_, column) => !pivots.has(column));
  }

  /** That set, and every control point that it fixes. Those include the set itself, and the points forced to 0. */
  choose(order?: readonly number[]): {chosen: number[]; determined: number[]} {
    if (!order) return {chosen: this.determiningSet(), determined: [...this.points.keys()]};
    const {pivots, given, pointIn} = this.eliminateAfter(order);
    const chosen = given.filter((_, column) => !pivots.has(column));
    if (chosen.length + pivots.size === pointIn.length) return {chosen, determined: [...this.points.keys()]};
    const forced = forcedColumns(pivots, given.length).map((column) => pointIn[column]);
    return {chosen, determined: [...given, ...forced].sort((a, b) => a - b)};
  }

  /** For each point of a minimal determining set, the spline that is 1 there and 0 at the others. */
  influences(chosen: readonly number[]): ControlValues[] {
    const {pivots, pointIn} = this.eliminateAfter(chosen);
    const columns = [...chosen.keys()];
    if (
      chosen.length !== this.points.length - pivots.size ||
      columns.some((k) => pivots.has(k) || pointIn[k] !== chosen[k])
    )
      throw new SplineError("these control points are no minimal determining set");
    return roundedSolutions(pivots, columns).map((spline) => ({
      points: Array.from(spline.keys(), (column) => pointIn[column]),
      weights: [...spline.values()]
    }));
  }

  localBasis(): ControlValues[] {
    return localBasis(this).map(rounded);
  }

  /** The one spline with these values on a determining set. The set need not be minimal, if the values agree. */
  spline(chosen: readonly number[], values: ArrayLike<Coordinate>, names?: readonly string[]): Multivariate[] {
    if (typeof values !== "object" || values?.length !== chosen.length)
      throw new SplineError(
        `expected ${plural(chosen.length, "value")}, one for each coefficient, not ${quote(values)}`
      );
    const demands = this.checked(chosen).map((point, k) => ({
      name: names?.[k] ?? `coefficient [${this.points[point].coefficients[0].join(", ")}]`,
      readings: [{row: scaled(ONE, 1, point, 0), denominator: 1}],
      value: at(`value ${k + 1}`, () => toValue(values[k]))
    }));
    const {solution, freedom} = fit(this.conditions, this.points.length, demands);
    if (freedom > 0)
      throw new SplineError(`this is no determining set: it needs ${plural(freedom, "more coefficient")}`);
    return this.pieces(solution);
  }

  /** A spline's value at each control point, in floating point. */
  valuesOf(spline: readonly Multivariate[]): number[] {
    const {triangles, degree, exponents} = this;
    if (spline.length !== triangles.length || spline.some((piece) => piece.degree > degree))
      throw new SplineError(`expected ${plural(triangles.length, "polynomial")} of degree at most ${degree}`);
    const values = this.points.map(() => 0);
    triangles.forEach(({corners}, cell) =>
      bezierCoefficients(spline[cell], corners, degree).forEach(
        (value, index) => (values[this.pointOf(cell, ...exponents[index])] = value)
      )
    );
    return values;
  }

  /**
   * Pivots modulo a prime are independent over Q too. So if they leave as many points as the dimension, those are a
   * minimal determining set.
   */
  private textbookSet(): number[] {
    const all = [...this.points.keys()];
    const p = workingPrime(0);
    const rows = this.conditions.map((row) => residues(row, p));
    const pivots = eliminateLocally(this.conditions) ?? eliminate(rows, p);
    const free = all.filter((point) => !pivots.has(point));
    return free.length === this.dimension ? free : this.determiningSet(all);
  }

  /** Eliminates with the given control points as the first columns, and the others after them in the textbook order. */
  private eliminateAfter(order: readonly number[]): {pivots: Pivots; given: number[]; pointIn: number[]} {
    const given = [...new Set(this.checked(order))];
    const pointIn = [...new Set([...given, ...this.points.keys()])];
    const columnOf = [...pointIn];
    pointIn.forEach((point, column) => (columnOf[point] = column));
    const pivots = eliminate(this.conditions.map((row) => renumbered(row, (point) => columnOf[point])));
    return {pivots, given, pointIn};
  }

  private checked(points: readonly number[]): number[] {
    return points.map((point) => checkRange("a control point", point, 0, this.points.length - 1));
  }
}

function rounded(spline: Fractions): ControlValues {
  return {points: [...spline.keys()], weights: Array.from(spline.values(), toNumber)};
}

function toNumber(fraction: Fraction): number {
  return approximate(fraction.map(BigInt))[0] + 0;
}
