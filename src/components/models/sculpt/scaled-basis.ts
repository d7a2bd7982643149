/**
 * The basis that a `mix` refers to. Released links hold such weights, so neither its order nor its scaling may change:
 * each spline of `basis(degree)` is divided by its greatest height or depth at the nodes below.
 */
import {type Multivariate, splines} from "../../../../lib/index.js";
import {log2} from "../../../../lib/algebra/integers.js";
import type {Point} from "../../../../lib/graph/graph.js";
import type {Mesh} from "../../../../lib/meshes/complex.js";
import {hasConstraints} from "../../../../lib/meshes/constraints.js";
import {approximate, toPoint} from "../../../../lib/meshes/coordinates.js";
import {dualGraph} from "../../../../lib/meshes/dual.js";
import {isConvex, outlineOf, trianglesOf} from "../../../../lib/meshes/outline.js";
import {splineSpace} from "../../../../lib/meshes/spaces/space.js";
import {toElement} from "../../../../lib/rings/element.js";
import {domain} from "../../../../lib/rings/named.js";
import type {Ring} from "../../../../lib/rings/ring.js";
import {checkpoint} from "../../../../lib/support/interrupt.js";
import {checkLimit} from "../../../../lib/support/limits.js";
import {withWarnings} from "../../../../lib/support/warnings.js";
import {largest} from "./sparse.js";

/** The nodes are the corners of about this many small triangles. */
const FACETS = 900;
const MOST_SPLINES = 600;

export interface ScaledSpline {
  pieces: Multivariate[];
  /** Its height at each node. */
  heights: number[];
}

export function planeRing(): Ring<Multivariate> {
  return domain("Q[x,y]") as unknown as Ring<Multivariate>;
}

export function scaledBasis(mesh: Mesh, degree: number): ScaledSpline[] {
  const nodes = nodesOf(mesh);
  return basisOf({...mesh, homogeneous: false}, degree).map((spline) => {
    const {pieces, exponent} = evaluators(spline);
    const heights = nodes.map(({cell, at}) => pieces[cell](at));
    const highest = largest(heights) || 1;
    const digits = -Math.log10(highest) - exponent * Math.log10(2);
    const factor = constant(10 ** (digits - Math.floor(digits)), Math.floor(digits));
    return {
      pieces: spline.map((piece) => planeRing().mul(piece, factor)),
      heights: heights.map((height) => height / highest)
    };
  });
}

/** The constant polynomial value · 10^shift, with the value rounded to nine digits. */
export function constant(value: number, shift = 0): Multivariate {
  const [digits, exponent] = value.toExponential(8).replace(".", "").split("e");
  const power = Number(exponent) - 8 + shift;
  return toElement(planeRing(), `${digits}${power < 0 ? "/" : "*"}10^${Math.abs(power)}`);
}

function basisOf(mesh: Mesh, degree: number): Multivariate[][] {
  const checked = (dimension: number): void => checkLimit(dimension, MOST_SPLINES, "basis splines", "a surface");
  if (hasConstraints(mesh)) {
    // The mesh's warnings are dropped here, since the view that shows it has already given them.
    const space = withWarnings(
      () => {},
      () => splineSpace(mesh, {degree})
    );
    checked(space.dimension);
    return space.basis();
  }
  const S = splines(dualGraph(mesh));
  checked(S.dimensions(degree)[degree]);
  return S.basis(degree);
}

function nodesOf(mesh: Mesh): {cell: number; at: Point}[] {
  const exact = mesh.points.map(toPoint);
  const points = exact.map(approximate);
  const outlines = mesh.cells.map((cell) => outlineOf(cell, exact));
  const fan = (outline: number[]): number[][] => outline.slice(2).map((last, k) => [outline[0], outline[k + 1], last]);
  const triangles = outlines.reduce((count, outline) => count + outline.length - 2, 0);
  const n = Math.max(2, Math.floor(Math.sqrt(FACETS / triangles)));
  const steps = [...Array(n + 1).keys()].flatMap((i) => Array.from({length: n + 1 - i}, (_, j) => [i, j]));
  return outlines.flatMap((outline, cell) =>
    (isConvex(outline, exact) ? fan(outline) : trianglesOf(outline, exact)).flatMap((triangle) => {
      const [a, b, c] = triangle.map((corner) => points[corner]);
      return steps.map(([i, j]) => {
        const along = (axis: number): number => a[axis] + (i * (b[axis] - a[axis]) + j * (c[axis] - a[axis])) / n;
        return {cell, at: [along(0), along(1)] as Point};
      });
    })
  );
}

/** Turns each piece of a spline into a numerical function. All are divided by 2^exponent, so that no coefficient overflows. */
function evaluators(spline: readonly Multivariate[]): {pieces: ((point: Point) => number)[]; exponent: number} {
  const sized = spline.map((piece) =>
    piece
      .terms()
      .map(({exponents, numerator, denominator}) => ({
        exponents,
        sign: numerator < 0n ? -1 : 1,
        size: log2(numerator) - log2(denominator)
      }))
  );
  const exponent = sized.flat().reduce((most, {size}) => Math.max(most, size), -Infinity);
  const pieces = sized.map((terms) => {
    const scaled = terms.map(({exponents: [i, j], sign, size}) => ({i, j, c: sign * 2 ** (size - exponent)}));
    return ([x, y]: Point): number => {
      checkpoint();
      return scaled.reduce((sum, {i, j, c}) => sum + c * x ** i * y ** j, 0);
    };
  });
  return {pieces, exponent};
}
