/**
 * The homology of the Billera–Schenck–Stillman complex. Its term C_i is the sum of R/J(f) over the interior faces f of
 * dimension i, where R is the cone's ring and the labels of the walls at f generate J(f).
 *
 * The top homology is the splines. H₀ is 0, because interior edges lead from every interior point to the boundary: no
 * cell has a hole, in which an island of other cells could lie. The alternating sum of the terms is that of the
 * homology, which settles H₁ in the plane, and in space settles H₂ once H₁ is known.
 */
import {binomial} from "../algebra/monomials.js";
import {addSeries, seriesAt} from "../algebra/series.js";
import {Cone} from "../splines/multivariate/cone.js";
import {splines} from "../splines/splines.js";
import {SplineError, unlessRefused} from "../support/errors.js";
import {checkpoint, stage} from "../support/interrupt.js";
import {checkRange, limits} from "../support/limits.js";
import {listed, quote} from "../support/words.js";
import {type Mesh, toComplex} from "./complex.js";
import {constraintKeys, constraintsOf} from "./constraints.js";
import {checkAndWarn, dualGraph} from "./dual.js";
import {edgeHomology} from "./edge-homology.js";
import {interiorEdges, wallsAtPoints} from "./faces.js";
import type {Complex} from "./parts.js";

/** Entry [i][k] is the dimension of H_i in degree k, for k up to `degree`. The last row is the splines' dimensions. */
export function splineHomology(mesh: Mesh, degree: number): number[][] {
  checkRange("the degree", degree, 0, limits.degree);
  const complex = checkAndWarn("splineHomology", mesh);
  return stage("Finding the homology", undefined, () =>
    homologyOf(mesh, complex, degree, () => topHomology(mesh, complex, degree))
  );
}

/** The same, for a table that has the dimensions already. Undefined for a cone, or if the mesh would be refused. */
export function homologyBeside(mesh: Mesh, dimensions: number[]): number[][] | undefined {
  if (mesh.homogeneous) return undefined;
  return unlessRefused(() => homologyOf(mesh, toComplex(mesh), dimensions.length - 1, () => dimensions));
}

/** The splines are counted only once the mesh is known to suit, since that is most of the work. */
function homologyOf(mesh: Mesh, complex: Complex, most: number, countSplines: () => number[]): number[][] {
  const orders = wallOrders(mesh, complex);
  const axes = complex.points[0].length - 1;
  const edges = axes === 3 ? interiorEdges(complex) : undefined;
  const hinges = edges?.map(({rims}) => rims.map(({wall}) => wall)) ?? wallsAtPoints(complex);

  // The alternating sum of the top three terms: the cells, the walls, and the hinges at which walls meet.
  const sums = Array.from({length: most + 1}, (_, k) => complex.cells.length * binomial(k + axes, axes));
  for (const order of orders) quotientSizes([order], axes, most).forEach((size, k) => (sums[k] -= size));
  for (const walls of hinges)
    quotientSizes(leastOrders(walls, orders, complex), axes, most).forEach((size, k) => (sums[k] += size));

  const dimensions = countSplines();
  const zeros = dimensions.map(() => 0);
  const excess = dimensions.map((dimension, k) => dimension - sums[k]);
  if (!edges) return [zeros, excess, dimensions];
  const {points, first} = edgeHomology(complex, edges, orders, most);
  return [zeros, first, excess.map((size, k) => size + first[k] + points[k]), dimensions];
}

/**
 * The splines' dimensions. In space, the conditions round the edges at an interior point are never independent, and a
 * Gröbner basis of them is far quicker than the lifted kernel by which `dimensions` would prove their rank.
 */
function topHomology(mesh: Mesh, complex: Complex, most: number): number[] {
  const isInSpace = complex.points[0].length === 4;
  const G = dualGraph({...mesh, homogeneous: isInSpace}, complex);
  if (!isInSpace) return splines(G).dimensions(most);
  const cone = new Cone(G);
  const unconstrained = addSeries([cone.roots.length], cone.seriesOf(cone.ideals));
  const series = addSeries(unconstrained, cone.sums().complete(most).leadingSeries(), -1);
  return Array.from({length: most + 1}, (_, k) => Number(seriesAt(series, 4, k)));
}

function wallOrders(mesh: Mesh, complex: Complex): number[] {
  const {walls} = constraintsOf(mesh, complex);
  const keys = constraintKeys(mesh).filter((key) => key !== "wallSmoothness");
  if (keys.length === 0) return walls;
  throw new SplineError(
    `homology is for smoothness across walls and a free boundary, and this mesh has ${listed(keys.map(quote))}; splineSpace(mesh, {degree}) gives its dimension`
  );
}

/** The least smoothness among the `chosen` walls on each line or plane. Its label divides the other labels there. */
function leastOrders(chosen: readonly number[], orders: readonly number[], {walls}: Complex): number[] {
  const least = new Map<string, number>();
  for (const wall of chosen) {
    const key = String(walls[wall].equation);
    least.set(key, Math.min(orders[wall], least.get(key) ?? Infinity));
  }
  return [...least.values()];
}

/**
 * The dimensions of R/J at a wall or a hinge, in degrees 0 to `most`. The walls' equations are forms in two variables there, and
 * in each degree j the multiples of their powers are independent until they fill all j + 1 dimensions.
 */
function quotientSizes(orders: readonly number[], axes: number, most: number): number[] {
  checkpoint();
  const sizes = Array.from({length: most + 1}, (_, j) =>
    orders.reduce((left, r) => Math.max(0, left - Math.max(0, j - r)), j + 1)
  );
  // Each of the cone's other variables turns the dimensions into their running sums.
  for (let others = axes - 1; others > 0; others--) for (let k = 1; k <= most; k++) sizes[k] += sizes[k - 1];
  return sizes;
}
