import {type PolynomialGraph, tablesOf} from "../../graph/graph.js";
import {Groebner, type Vector} from "../../modules/groebner.js";
import {Monomials} from "../../modules/monomials.js";
import {
  NO_TERMS,
  type Space,
  type Terms,
  combine,
  dehomogenized,
  homogenized,
  isHomogeneous,
  scaled
} from "../../modules/terms.js";
import {type Cycle, Skeleton} from "./cycles.js";
import {pencilsOf} from "./pencils.js";

/**
 * A graph's splines as a graded module. If a label or the modulus is not homogeneous, all are made so with one more
 * variable: splines of degree at most d are then those of degree exactly d. The modulus is added to every label.
 *
 * A spline is given by its value at each root and its difference along each edge. Those differences lie in the
 * labels' ideals, and sum to 0 round each cycle.
 */
export class Cone {
  readonly space: Space;
  readonly isHomogeneous: boolean;
  /** For each edge, a Gröbner basis of its ideal. */
  readonly ideals: Terms[][];
  readonly modulus: Terms[];
  readonly skeleton: Skeleton;
  readonly cycles: Cycle[];
  readonly roots: number[];
  /** For each edge, the cycles that pass along it. */
  readonly passes: {cycle: number; sign: 1 | -1}[][];

  constructor(readonly graph: PolynomialGraph) {
    const {from, to, labels, labelOf, vertices} = tablesOf(graph);
    const R = graph.ring;
    const bases = [...labels.map((label) => R.basisOf(label, graph.modulus)), R.basisOf(graph.modulus)];
    this.isHomogeneous = bases.flat().every((terms) => isHomogeneous(R.space, terms));
    this.space = this.isHomogeneous ? R.space : {p: R.space.p, monomials: new Monomials(R.variables.length + 1)};
    const lifted = this.isHomogeneous
      ? bases
      : bases.map((basis) => basis.map((terms) => homogenized(R.space, this.space, terms)));
    this.ideals = Array.from(labelOf, (label) => lifted[label]);
    this.modulus = lifted.at(-1)!;

    this.skeleton = new Skeleton({n: vertices.length, from, to});
    this.roots = this.skeleton.order.filter((v) => this.skeleton.parentEdge[v] < 0);
    this.cycles = this.skeleton.cycles(pencilsOf(this.space, this.ideals));
    this.passes = this.ideals.map(() => []);
    this.cycles.forEach((steps, cycle) => steps.forEach(({edge, sign}) => this.passes[edge].push({cycle, sign})));
  }

  /**
   * The module of the sums round the cycles, as the differences range over their ideals. With `tracked`, its relations
   * are splines, as differences after the first `cycles.length` entries.
   */
  sums(tracked: boolean): Groebner {
    const {cycles, skeleton, space} = this;
    const childOf = new Map(tracked ? Array.from(skeleton.parentEdge, (edge, v) => [edge, v]) : []);
    const given = this.ideals.flatMap((generators, edge) =>
      generators.map((terms) => {
        const vector = new Array<Terms>(cycles.length + (tracked ? skeleton.order.length : 0)).fill(NO_TERMS);
        for (const {cycle, sign} of this.passes[edge]) vector[cycle] = scaled(terms, sign, 0, space.p);
        if (childOf.has(edge)) vector[cycles.length + childOf.get(edge)!] = terms;
        return vector;
      })
    );
    return new Groebner(space, {width: cycles.length, first: "term"}, given);
  }

  /** A spline in the graph's own ring, from its value at each root, and at each other vertex the difference along its parent edge. */
  valuesOf(differences: Vector): Vector {
    const {skeleton, space, graph} = this;
    const {to} = tablesOf(graph);
    const values = differences.slice();
    for (const v of skeleton.order) {
      const edge = skeleton.parentEdge[v];
      if (edge >= 0)
        values[v] = combine(values[skeleton.parent(v)], 1, differences[v], to[edge] === v ? 1 : -1, 0, space.p);
    }
    return this.isHomogeneous ? values : values.map((terms) => dehomogenized(space, graph.ring.space, terms));
  }
}

export function unitVector(length: number, place: number, terms: Terms): Vector {
  return new Array<Terms>(length).fill(NO_TERMS).with(place, terms);
}

/** The modulus times each unit vector of the first `n` places. */
export function modulusVectors(modulus: readonly Terms[], n: number, length = n): Vector[] {
  return modulus.flatMap((terms) => Array.from({length: n}, (_, v) => unitVector(length, v, terms)));
}
