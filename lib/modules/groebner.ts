/** Buchberger's algorithm for submodules of a free module, without fractions, with Gebauer and Möller's criteria. */
import {checkpoint} from "../interrupt.js";
import {type Int, gcdOf, inverseModulo, negated, over} from "./int.js";
import {dividesMonomial} from "./monomials.js";
import {type Space, type Terms, combine, content, degreeOf, dividedBy, isEmpty, scaled} from "./terms.js";

/** Known only up to a nonzero scalar. */
export type Vector = readonly Terms[];

export interface Order {
  /** The entries that have leading terms. Any after them are passengers, which only record what was done. */
  width: number;
  /** "position" leads at the first nonzero entry, and "term" at the entry with the largest monomial. */
  first: "position" | "term";
}

export interface Member {
  vector: Vector;
  position: number;
  key: number;
  exponents: number[];
  /** The degree that it would have if all were homogeneous. */
  sugar: number;
  /** A later member's leading term divides this one's. */
  superseded: boolean;
}

/** One turn of the algorithm: a given vector, or the S-vector of two members, and what it reduced to. */
export interface Turn {
  source: {given: number} | {pair: [Member, Member]};
  member: Member | undefined;
}

interface Pair {
  a: Member;
  b: Member;
  lcm: number[];
  key: number;
  sugar: number;
}

/** After this many steps that scale a vector, its content is divided out. */
const STEPS_PER_CONTENT = 4;

export class Groebner {
  /** The members, by the position of their leading terms. */
  readonly members: Member[][];
  /** Vectors that reduced to nothing but passengers. They generate the relations among the given vectors. */
  readonly relations: Vector[] = [];
  onTurn: ((turn: Turn) => void) | undefined;
  private readonly waiting: {vector: Vector; sugar: number; given: number}[];
  private pairs: Pair[] = [];

  constructor(
    private readonly space: Space,
    private readonly order: Order,
    given: readonly Vector[]
  ) {
    this.members = Array.from({length: order.width}, () => []);
    const entries = given.map((vector, k) => ({
      vector,
      sugar: vectorDegree(space, vector.slice(0, order.width)),
      given: k
    }));
    this.waiting = entries.sort((a, b) => a.sugar - b.sugar).reverse();
  }

  /**
   * Works by rising degree, up to `mostDegree`. In each degree the pairs go before the given vectors, so that the
   * homogeneous ones that add a member are a minimum generating set. If it is interrupted, it can be called again.
   */
  complete(mostDegree = Infinity): this {
    for (;;) {
      const pair = this.nextPair();
      const entry = this.waiting.at(-1);
      const takesPair = pair !== undefined && (!entry || pair.sugar <= entry.sugar);
      const next = takesPair ? pair : entry;
      if (!next || next.sugar > mostDegree) return this;
      const vector = this.reduce(takesPair ? this.sVector(pair) : entry!.vector);
      const member = this.toMember(vector, next.sugar);
      const fresh = member ? this.pairsWith(member) : [];

      if (takesPair) this.pairs.splice(this.pairs.indexOf(pair), 1);
      else this.waiting.pop();
      if (member) this.insert(member, fresh);
      else if (!vector.every(isEmpty)) this.relations.push(vector);
      this.onTurn?.({source: takesPair ? {pair: [pair.a, pair.b]} : {given: entry!.given}, member});
    }
  }

  /** A multiple of the normal form. A constant among the passengers tells which. `except` is a member not to use. */
  reduce(start: Vector, except?: Member): Vector {
    const {monomials, p} = this.space;
    let vector = start;
    /** How many terms of each entry are known to be irreducible. */
    const settled = new Array<number>(this.order.width).fill(0);
    for (let scalings = 0, position = 0; ;) {
      position = this.nextPosition(vector, settled, position);
      if (position < 0) return this.primitive(vector);
      checkpoint();
      const key = vector[position].keys[settled[position]];
      const divisor = this.members[position].length > 0 && this.divisorOf(position, monomials.exponents(key), except);
      if (!divisor) {
        settled[position]++;
        continue;
      }
      if (this.order.first === "position" || start.length > this.order.width)
        monomials.checkDegree(vectorDegree(this.space, divisor.vector) + monomials.degree(key - divisor.key));
      const [ours, theirs] = cofactors(vector[position].coefs[settled[position]], leadingCoefficient(divisor));
      vector = vector.map((entry, k) => combine(entry, ours, divisor.vector[k], theirs, key - divisor.key, p));
      if (ours !== 1 && ++scalings % STEPS_PER_CONTENT === 0) vector = this.primitive(vector);
    }
  }

  contains(vector: Vector): boolean {
    return this.reduce(vector).slice(0, this.order.width).every(isEmpty);
  }

  /** The members that are needed, by position and then by rising leading term. */
  minimal(): Member[] {
    return this.members.flatMap((list) => list.filter(({superseded}) => !superseded).sort((a, b) => a.key - b.key));
  }

  /** The reduced basis, in that order. */
  reduced(): Member[] {
    const members = this.minimal();
    for (const member of members.toReversed())
      member.vector = this.toMember(this.reduce(member.vector, member), 0)!.vector;
    return members;
  }

  private nextPair(): Pair | undefined {
    let best: Pair | undefined;
    for (const pair of this.pairs)
      if (!best || pair.sugar < best.sugar || (pair.sugar === best.sugar && pair.key < best.key)) best = pair;
    return best;
  }

  /** The entry with the largest term that is not settled, or −1. */
  private nextPosition(vector: Vector, settled: readonly number[], from: number): number {
    const byPosition = this.order.first === "position";
    let [best, largest] = [-1, -1];
    for (let k = byPosition ? from : 0; k < settled.length; k++) {
      const {keys} = vector[k];
      if (settled[k] >= keys.length || keys[settled[k]] <= largest) continue;
      if (byPosition) return k;
      best = k;
      largest = keys[settled[k]];
    }
    return best;
  }

  private divisorOf(position: number, exponents: number[], except: Member | undefined): Member | undefined {
    for (const member of this.members[position])
      if (!member.superseded && member !== except && dividesMonomial(member.exponents, exponents)) return member;
    return undefined;
  }

  private primitive(vector: Vector): Vector {
    if (this.space.p !== 0) return vector;
    const common = vector.reduce((sofar: Int, entry) => content(entry, sofar), 0);
    return common === 1 ? vector : vector.map((entry) => dividedBy(entry, common));
  }

  /** Its leading coefficient is positive, and 1 over a finite field. */
  private toMember(vector: Vector, sugar: number): Member | undefined {
    const {monomials, p} = this.space;
    const position = this.nextPosition(vector, new Array<number>(this.order.width).fill(0), 0);
    if (position < 0) return undefined;
    const [key, coef] = [vector[position].keys[0], vector[position].coefs[0]];
    const unit = unitFor(coef, p);
    return {
      vector: vector.map((entry) => scaled(entry, unit, 0, p)),
      position,
      key,
      exponents: monomials.exponents(key),
      sugar: Math.max(sugar, vectorDegree(this.space, vector.slice(0, this.order.width))),
      superseded: false
    };
  }

  private sVector({a, b, lcm}: Pair): Vector {
    const {monomials, p} = this.space;
    const key = monomials.key(lcm);
    for (const member of [a, b])
      monomials.checkDegree(vectorDegree(this.space, member.vector) + monomials.degree(key - member.key));
    const [ofA, ofB] = cofactors(leadingCoefficient(a), leadingCoefficient(b));
    return a.vector.map((entry, k) => combine(scaled(entry, 1, key - a.key, p), ofA, b.vector[k], ofB, key - b.key, p));
  }

  /** Of the new pairs, those whose lcm is no multiple of another's. */
  private pairsWith(b: Member): Pair[] {
    const {weights} = this.space.monomials;
    const candidates = this.members[b.position]
      .filter(({superseded}) => !superseded)
      .map((a): Pair => {
        const lcm = lcmOf(a, b);
        const excess = Math.max(a.sugar - sum(a.exponents), b.sugar - sum(b.exponents));
        // This key only sorts the pairs. One that is past the limit on degrees is refused if its turn comes.
        return {a, b, lcm, key: sum(lcm.map((e, k) => e * weights[k])), sugar: sum(lcm) + excess};
      })
      .sort((x, y) => x.key - y.key);
    const kept: Pair[] = [];
    for (const pair of candidates) {
      checkpoint();
      if (!kept.some(({lcm}) => dividesMonomial(lcm, pair.lcm))) kept.push(pair);
    }
    // In an ideal, coprime leading terms give nothing new.
    return b.vector.length > 1 ? kept : kept.filter(({a, lcm}) => sum(lcm) < sum(a.exponents) + sum(b.exponents));
  }

  private insert(member: Member, fresh: Pair[]): void {
    const isChained = ({a, b, lcm}: Pair): boolean =>
      a.position === member.position &&
      dividesMonomial(member.exponents, lcm) &&
      [a, b].every((end) => sum(lcmOf(end, member)) < sum(lcm));
    this.pairs = this.pairs.filter((pair) => !isChained(pair)).concat(fresh);
    for (const other of this.members[member.position])
      other.superseded ||= dividesMonomial(member.exponents, other.exponents);
    this.members[member.position].push(member);
  }
}

export function vectorDegree(space: Space, vector: Vector): number {
  let degree = -1;
  for (const entry of vector) degree = Math.max(degree, degreeOf(space, entry));
  return degree;
}

/** The reduced basis of an ideal, by rising leading term. */
export function idealBasis(space: Space, generators: readonly Terms[]): Terms[] {
  const given = generators.filter((terms) => !isEmpty(terms)).map((terms) => [terms]);
  if (given.length <= 1)
    return given.map(([terms]) =>
      scaled(dividedBy(terms, space.p === 0 ? content(terms) : 1), unitFor(terms.coefs[0], space.p), 0, space.p)
    );
  return new Groebner(space, {width: 1, first: "term"}, given)
    .complete()
    .reduced()
    .map(({vector}) => vector[0]);
}

/** What makes a leading coefficient positive, or 1 over a finite field. */
function unitFor(coef: Int, p: Int): Int {
  return p !== 0 ? inverseModulo(coef, p) : coef < 0 ? -1 : 1;
}

function leadingCoefficient({vector, position}: Member): Int {
  return vector[position].coefs[0];
}

/** The least x > 0, and y, with x·a + y·b = 0, for b > 0. */
function cofactors(a: Int, b: Int): [Int, Int] {
  const common = b === 1 ? 1 : gcdOf(a, b);
  return [over(b, common), negated(over(a, common))];
}

function lcmOf(a: Member, b: Member): number[] {
  return a.exponents.map((e, k) => Math.max(e, b.exponents[k]));
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => a + b, 0);
}
