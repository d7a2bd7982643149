import {LARGEST_PRIME} from "../../algebra/echelon.js";
import {exactRank} from "../../algebra/exact.js";
import {Groebner} from "../../algebra/groebner.js";
import {type Numerator, addSeries, seriesAt, sumOfIdealSeries} from "../../algebra/series.js";
import {type Terms, degreeOf} from "../../algebra/terms.js";
import {byTerm} from "../../algebra/vectors.js";
import {cofactorSystem, countUnknowns} from "./cofactors.js";
import type {Cone} from "./cone.js";

/** With no more cycles than this, a Gröbner basis is quicker than lifting a kernel. */
const FEW_CYCLES = 12;
/** With few cycles and more unknowns than this, it is also quicker than one elimination. */
const MANY_UNKNOWNS = 3_000;

/**
 * Counts splines without finding any. In each degree, the count is the dimension of the roots' values and the edges'
 * differences, less the rank of the sums round the cycles. That rank is at most the sum of the cycles' own ranks, and
 * the shortfall is called the *defect*. The defects are the dimensions of a module generated in the labels' degrees, so
 * once a defect past those degrees is 0, so are all the later ones.
 */
export class Dimensions {
  private readonly local: Groebner[];
  /**
   * The series of the roots' values and the edges' differences before any cycle constrains them, less the multiples of
   * the modulus.
   */
  private readonly free: Numerator;
  private readonly labelDegree: number;
  private readonly defects: bigint[] = [];
  private sums: Groebner | undefined;

  constructor(private readonly cone: Cone) {
    const {space, ideals, cycles, roots, modulus, graph} = cone;
    this.local = cycles.map(
      (cycle) =>
        new Groebner(
          space,
          byTerm(1),
          cycle.flatMap(({edge}) => ideals[edge].map((terms) => [terms]))
        )
    );
    const start = addSeries([roots.length], cone.seriesOf([modulus]), -graph.vertices.length);
    this.free = addSeries(start, cone.seriesOf(ideals));
    this.labelDegree = ideals.flat().reduce((most, terms) => Math.max(most, degreeOf(space, terms)), 0);
  }

  /** The dimensions of the splines whose entries have degree at most 0, 1, …, `most`. */
  upTo(most: number): bigint[] {
    const {count} = this.cone.space.monomials;
    const bound = addSeries(this.free, this.leadingSeries(this.local, most), -1);
    let total = 0n;
    return Array.from({length: most + 1}, (_, degree) => {
      const exactly = seriesAt(bound, count, degree) + this.defect(degree);
      return this.cone.grading.addsVariable ? exactly : (total += exactly);
    });
  }

  /** The numerator of the series of those dimensions, over (1 − t)^(variables + 1). */
  series(): Numerator {
    const {cycles, space} = this.cone;
    // On a triangulation the defects end before three times the labels' degree.
    for (let degree = this.labelDegree; cycles.length > FEW_CYCLES && degree <= 3 * this.labelDegree; degree++) {
      if (space.monomials.count > 3 && degree > this.labelDegree) break;
      if (this.defect(degree) !== 0n) continue;
      let defects = Array.from({length: degree}, (_, d) => Number(this.defect(d)));
      for (let k = 0; k < space.monomials.count; k++) defects = addSeries(defects, defects, -1, 1);
      return addSeries(addSeries(this.free, this.leadingSeries(this.local, Infinity), -1), defects);
    }
    return addSeries(this.free, this.leadingSeries([(this.sums ??= this.cone.sums())], Infinity), -1);
  }

  /** Gröbner bases of the cycles' own ideals, as far as a degree. */
  localBases(degree: number): Terms[][] {
    return this.local.map((ideal) =>
      ideal
        .complete(degree)
        .minimal()
        .map(({vector}) => vector[0])
    );
  }

  private defect(degree: number): bigint {
    const hasEnded = this.defects.some((defect, d) => defect === 0n && d >= this.labelDegree && d <= degree);
    if (hasEnded || this.cone.cycles.length <= 1) return 0n;
    return (this.defects[degree] ??= this.findDefect(degree));
  }

  private findDefect(degree: number): bigint {
    const {space, cycles} = this.cone;
    if (!this.sums && this.suitsMatrix(degree)) {
      const system = cofactorSystem(this.cone, this.localBases(degree), degree);
      const rank = exactRank(system, Number(space.p), cycles.length > FEW_CYCLES);
      if (rank !== undefined) return BigInt(system.rows.length - rank);
    }
    this.sums ??= this.cone.sums();
    const lacking = addSeries(this.leadingSeries(this.local, degree), this.leadingSeries([this.sums], degree), -1);
    return seriesAt(lacking, space.monomials.count, degree);
  }

  /** The matrix needs a key for every monomial of the degree, whereas a Gröbner basis may end in a lower one. */
  private suitsMatrix(degree: number): boolean {
    const {space, cycles} = this.cone;
    if (space.p >= LARGEST_PRIME || degree > space.monomials.mostDegree) return false;
    return cycles.length > FEW_CYCLES || countUnknowns(this.cone, degree) <= MANY_UNKNOWNS;
  }

  /** The series of the direct sum of some modules, which is right up to `degree`. */
  private leadingSeries(modules: readonly Groebner[], degree: number): Numerator {
    const positions = modules.flatMap((module) => module.complete(degree).members);
    return sumOfIdealSeries(
      this.cone.space.monomials,
      positions.map((members) => members.map(({key}) => key))
    );
  }
}
