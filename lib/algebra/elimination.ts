import {Groebner} from "./groebner.js";
import {type Numerator, addSeries} from "./series.js";
import type {Space} from "./terms.js";
import type {Vector} from "./vectors.js";

/** A graded submodule of a free module, whose first entries are to be eliminated. */
export interface System {
  /** Homogeneous generators. */
  given: readonly Vector[];
  /** The Hilbert series of what they generate. */
  series: Numerator;
  /** The number of entries that must be 0. */
  eliminated: number;
  /** The degree of each unit vector. */
  shifts: readonly number[];
  /** Solutions that count as 0, so that no generator is spent on them. */
  trivial?: readonly Vector[];
}

export interface Solutions {
  /** A generating set by rising degree, without the eliminated entries. Over a field it is a minimum one. */
  generators: Vector[];
  /** The Hilbert series of all the solutions, including the trivial ones. */
  series: Numerator;
  /** The work that it took to find the generators, as `Combination` counts it. */
  work: number;
}

/** The vectors of a module that are 0 in its first entries. If `work` comes out above `mostWork`, some may be missing. */
export function eliminate(
  space: Space,
  {given, series, eliminated, shifts, trivial = []}: System,
  mostWork = Infinity
): Solutions {
  const basis = new Groebner(space, {ends: [eliminated, shifts.length], shifts}, [...trivial, ...given], series);
  // Each generator is saved as it is found. If later members reduced it first, it would less often turn out to be
  // redundant once the grading is dropped.
  const needed: Vector[] = [];
  basis.onStep = (source, member) => {
    const followsFromOthers = "given" in source ? source.given < trivial.length : source.a.position >= eliminated;
    if (member && member.position >= eliminated && !followsFromOthers) needed.push(member.vector);
  };
  basis.completeUntil(() => basis.isFirstBlockComplete || basis.work > mostWork);
  return {
    generators: needed.map((vector) => vector.slice(eliminated)),
    series: addSeries(series, basis.leadingSeries(eliminated), -1),
    work: basis.work
  };
}
