/** Buchberger's algorithm for submodules of a free module, by rising degree, over a field or over Z. */
import {Divisors} from "./divisors.js";
import {totalDegree} from "./monomials.js";
import {type Member, type Pair, comparePairs, isChained, newPairs} from "./pairs.js";
import {type Numerator, addSeries, sumOfIdealSeries} from "./series.js";
import {type Space, type Terms, isEmpty} from "./terms.js";
import {
  type Order,
  type Vector,
  byTerm,
  leadingPosition,
  normalized,
  primitive,
  vectorDegree,
  widthOf
} from "./vectors.js";

/** A given vector, by its place among them, or the S-vector of two members. */
export type Source = {given: number; vector: Vector} | Pair;

interface Task {
  source: Source;
  /** The degree that its vector would have if all were homogeneous. */
  sugar: number;
  /** The block in which it leads. */
  block: number;
}

export class Groebner extends Divisors {
  /** Told of each source, and of the member that was left of it after reducing. */
  onStep: ((source: Source, member: Member | undefined) => void) | undefined;
  /** Sorted so that the next task is the last. */
  private tasks: Task[];
  /** How much each member's sugar exceeds the degree of its leading monomial. */
  private readonly excess = new Map<Member, number>();
  /** The sugar that is being worked on, the members that it has given, and how many more it can give. */
  private round = {sugar: -1, members: [] as Member[], missing: Infinity};

  /**
   * `series` is the Hilbert series of the module, if the vectors are homogeneous and it is known. It tells when a
   * degree has all its members, and so spares most of the reductions to 0. Over Z it tells nothing, and is not used.
   */
  constructor(
    space: Space,
    order: Order,
    given: readonly Vector[],
    private readonly series?: Numerator
  ) {
    super(space, order);
    const tasks = given.flatMap((vector, k) => {
      const position = leadingPosition(order, vector);
      return position < 0
        ? []
        : {source: {given: k, vector}, sugar: this.degreeOf(vector), block: this.blockOf(position)};
    });
    this.tasks = tasks.sort((a, b) => this.compare(b, a));
  }

  get isComplete(): boolean {
    return this.tasks.length === 0;
  }

  /** Goes on until the basis is right up to `mostDegree`, or the work is spent. If it is interrupted, it can be called again. */
  complete(mostDegree = Infinity, mostWork = Infinity): this {
    return this.completeUntil(() => this.tasks.at(-1)!.sugar > mostDegree || this.work > mostWork);
  }

  /** Whether the first block has all its members, and every given vector has been used. */
  get isFirstBlockComplete(): boolean {
    return !this.tasks.some(({source, block}) => block === 0 || "given" in source);
  }

  completeUntil(isEnough: () => boolean): this {
    while (!this.isComplete && !isEnough()) {
      const {sugar} = this.tasks.at(-1)!;
      if (this.round.sugar !== sugar) this.round = {sugar, members: [], missing: this.countMissing(sugar)};
      if (this.round.missing > 0) this.step();
      else this.tasks.pop();
    }
    return this;
  }

  /** The Hilbert series of the module that the leading terms generate, or of its part before the entry `end`. */
  leadingSeries(end = this.members.length): Numerator {
    const ideals = this.members.slice(0, end).map((members) => members.map(({key}) => key));
    return sumOfIdealSeries(this.space.monomials, ideals, this.order.shifts);
  }

  /**
   * How many members this degree lacks. The lower degrees are complete, so the two series first differ here, and by
   * that number.
   */
  private countMissing(degree: number): number {
    if (!this.series || this.space.isOverIntegers) return Infinity;
    return addSeries(this.series, this.leadingSeries(), -1)[degree] ?? 0;
  }

  private step(): void {
    const {source, sugar} = this.tasks.at(-1)!;
    const member = this.toMember(this.remainderOf(source));
    const pairs = member ? newPairs(this.space.monomials, this.members[member.position], member) : [];
    // No checkpoint lies between these lines, so an interruption cannot remove the task and lose its member.
    this.tasks.pop();
    if (member) this.admit(member, sugar, pairs);
    this.onStep?.(source, member);
    if (member && this.space.p === 0 && !this.space.isOverIntegers) this.clearColumn(member);
  }

  private remainderOf(source: Source): Vector {
    if ("given" in source) return this.reduce(source.vector);
    const lcm = this.space.monomials.key(source.exponents);
    return source.isGcd ? this.reduceGcd(source.a, source.b, lcm) : this.reducePair(source.a, source.b, lcm);
  }

  /**
   * Reduces the round's other members by a new one. Over Q, members of one degree that are reduced by each other share
   * a denominator, which keeps the coefficients of later reductions short.
   */
  private clearColumn(member: Member): void {
    for (const other of this.round.members)
      if (other !== member && other.vector[member.position].keys.includes(member.key)) this.reduceTail(other);
  }

  private admit(member: Member, sugar: number, pairs: Pair[]): void {
    const {excess} = this;
    excess.set(member, Math.max(sugar, this.degreeOf(member.vector)) - totalDegree(member.exponents));
    const block = this.blockOf(member.position);
    const fresh = pairs.map((pair) => ({
      source: pair,
      sugar: totalDegree(pair.exponents) + Math.max(excess.get(pair.a)!, excess.get(pair.b)!),
      block
    }));
    const old = this.tasks.filter(({source}) => "given" in source || !isChained(source, member));
    this.tasks = old.concat(fresh).sort((a, b) => this.compare(b, a));
    this.insert(member);
    this.round.members.push(member);
    this.round.missing--;
  }

  /**
   * In each degree the later blocks go first, and in each block the pairs go before the given vectors. So a
   * homogeneous vector that adds a member to a block is needed to generate what lies in that block and after it.
   */
  private compare(x: Task, y: Task): number {
    const difference = x.sugar - y.sugar || y.block - x.block;
    if (difference !== 0) return difference;
    const [a, b] = [x.source, y.source];
    if ("given" in a) return "given" in b ? a.given - b.given : 1;
    return "given" in b ? -1 : comparePairs(this.space.monomials, a, b);
  }

  private degreeOf(vector: Vector): number {
    return vectorDegree(this.space, vector.slice(0, widthOf(this.order)), this.order.shifts);
  }

  private blockOf(position: number): number {
    return this.order.ends.findIndex((end) => position < end);
  }
}

/** The reduced basis of an ideal, by rising leading term. */
export function idealBasis(space: Space, generators: readonly Terms[]): Terms[] {
  const given = generators.filter((terms) => !isEmpty(terms)).map((terms) => [terms]);
  if (given.length <= 1) return given.map((vector) => normalized(space, primitive(space, vector), 0)[0]);
  return new Groebner(space, byTerm(1), given)
    .complete()
    .reduced()
    .map(({vector}) => vector[0]);
}
