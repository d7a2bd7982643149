import {Span} from "../../algebra/span.js";
import {NO_TERMS, ONE} from "../../algebra/terms.js";
import {idealVectors, unitVector} from "../../algebra/vectors.js";
import type {PolynomialGraph} from "../../graph/graph.js";
import {isZero} from "../../rings/arithmetic.js";
import type {Multivariate} from "../../rings/multivariate/polynomial.js";
import {type Point, rankAt, smallPoints} from "./points.js";
import {Presented, type Row} from "./presented.js";

/** The work that each pass may take. It is counted and not timed, so that the answer is the same on every machine. */
const ALLOWANCE = 4_000_000;
/** A generator may grow to this many times the size of the longest Hermite row. */
const GROWTH = 30;

/** Looks for few generators over Z[x, …], where no grading picks out a minimum set. */
export class Pruning extends Presented {
  /** No fewer generators can do. */
  readonly least: number;
  /** False if the search was given up, so that one of the generators might be a combination of the others. */
  readonly isIrredundant: boolean;
  private readonly points: Point[];
  private gaveUp = false;

  /** `least` is a lower bound on the number of generators that is known already. */
  constructor(G: PolynomialGraph, hermiteForm: readonly Row[], least: number) {
    super(G, hermiteForm);
    this.points = smallPoints(G);
    // At a point the module becomes a vector space, and it needs as many generators as that has dimensions.
    this.least = Math.max(least, ...this.points.map((point) => hermiteForm.length - rankAt(point, this.relations)));

    this.workLeft = ALLOWANCE;
    for (const k of this.kept.toReversed()) this.dropIfUnit(k);
    this.isIrredundant = this.reachesLeast() || this.dropSpare(ALLOWANCE);
  }

  /** Uses the shortest relation in which the generator has the coefficient ±1, if there is one. */
  private dropIfUnit(k: number): void {
    const R = this.G.ring;
    const [relation] = this.relations
      .filter(({[k]: a}) => a.degree === 0 && R.equals(this.reduced(R.mul(a, a)), R.one))
      .sort((a, b) => this.sizeOf(a) - this.sizeOf(b));
    if (relation && this.workLeft > 0)
      this.drop(
        k,
        relation.map((a) => this.reduced(R.mul(a, relation[k])))
      );
  }

  /** Merging makes the generators longer, so it is undone unless it leaves as few as there can be. */
  private reachesLeast(): boolean {
    const {rows, kept, relations, rewrites} = this;
    const longest = GROWTH * Math.max(...rows.map((f) => this.sizeOf(f)));
    this.workLeft = ALLOWANCE / 2;
    for (let j = relations.length - 1; j >= 0 && this.kept.length > this.least && this.workLeft > 0; j--)
      this.merge(j, longest);
    if (this.kept !== kept) this.dropSpare(this.workLeft);
    if (this.kept.length === this.least) return true;
    Object.assign(this, {rows, kept, relations, rewrites});
    return false;
  }

  /**
   * The relation x·f − 2g + (x + 1)·h = 0 has no coefficient 1. But it is x·(f + h) − 2g + h = 0, so h can be dropped
   * once f is replaced by f + h. This adds multiples of one generator to the others until its coefficient in relation j
   * is 1, and drops it, unless that would make one of the others longer than `longest`.
   */
  private merge(j: number, longest: number): void {
    const R = this.G.ring;
    // The relation's coefficients must generate 1. If they do not, those of its sum with another relation may.
    const own = this.relations[j];
    let relation = own;
    for (let i = 0; !this.express(R.one, relation); i++) {
      if (i === this.relations.length || this.workLeft < 0 || this.sizeOf(own) === 0) return;
      relation = this.plusMultiple(own, R.one, this.relations[i]);
    }
    this.relations = this.relations.with(j, relation);
    // A generator that is not in the relation always works, but it is tried last, since it lengthens the others more.
    const cost = (k: number): number => (isZero(R, relation[k]) ? Infinity : this.sizeOf(this.rows[k]));
    for (const k of this.kept.toReversed().sort((a, b) => cost(a) - cost(b) || 0)) {
      const weights = this.express(R.sub(R.one, relation[k]), relation.with(k, R.zero));
      if (!weights) continue;
      const rows = this.rows.map((f, i) => this.plusMultiple(f, R.sub(R.zero, weights[i]), this.rows[k]));
      if (rows.some((f, i) => f !== this.rows[i] && this.sizeOf(f) > longest)) continue;
      this.rows = rows;
      this.rewrite((c) => c.with(k, c.reduce((sum, a, i) => this.plusMultiple(sum, weights[i], [a]), [c[k]])[0]));
      return this.drop(k, this.relations[j]);
    }
  }

  /**
   * A generator is a combination of the others just when its coefficients in the relations generate 1. This drops each
   * such one, the last first, and says whether all were settled.
   */
  private dropSpare(allowance: number): boolean {
    const R = this.G.ring;
    const zero = this.rows.map(() => R.zero);
    [this.workLeft, this.gaveUp] = [allowance, false];
    for (const k of this.kept.toReversed()) {
      if (this.kept.length === this.least) break;
      const column = this.relations.map((relation) => relation[k]);
      const weights = this.express(R.one, column);
      if (!weights) continue;
      const relation = this.relations.reduce((sum, r, j) => this.plusMultiple(sum, weights[j], r), zero);
      if (this.sizeOf(relation) * this.sizeOf(column) <= this.workLeft) this.drop(k, relation);
      else this.gaveUp = true;
    }
    return !this.gaveUp || this.kept.length === this.least;
  }

  /** Weights with which the elements sum to the target, if there are any and the work that is left finds them. */
  private express(target: Multivariate, elements: Row): Row | undefined {
    const R = this.G.ring;
    const used = [...elements.keys()].filter((k) => !isZero(R, elements[k]));
    const refutes = ({evaluate}: Point): boolean =>
      used.every((k) => evaluate(elements[k].numerator) === 0) && evaluate(target.numerator) !== 0;
    this.workLeft -= (this.sizeOf(elements) * this.points.length) / (used.length || 1);
    if (this.points.some(refutes)) return undefined;
    // One hard question must leave some work for the rest.
    const mostWork = this.workLeft / 2;
    const given = used.map((k, j) => [elements[k].numerator, ...unitVector(used.length, j, ONE)]);
    const span = new Span(R.space, 1, [...idealVectors(this.modulus, 1, used.length + 1), ...given]);
    const cofactors = span.cofactorsOf(unitVector(used.length + 1, 0, target.numerator), mostWork);
    this.gaveUp ||= !cofactors && span.work > mostWork;
    this.workLeft -= span.work;
    return cofactors && elements.map((_, k) => this.reduced(R.make(cofactors[used.indexOf(k)] ?? NO_TERMS, -1)));
  }
}
