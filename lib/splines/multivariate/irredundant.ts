/** A minimum generating set of the cone has generators to spare once the added variable is 1. Their relations tell which. */
import {type Solutions, eliminate} from "../../algebra/elimination.js";
import {Groebner} from "../../algebra/groebner.js";
import {addSeries} from "../../algebra/series.js";
import {ONE} from "../../algebra/terms.js";
import {type Vector, idealVectors, unitVector, vectorDegree} from "../../algebra/vectors.js";
import type {Cone} from "./cone.js";

export interface Thinning {
  /** The places of the generators that remain. */
  kept: number[];
  /** False if the search was given up, so that one of them might still be a combination of the others. */
  isIrredundant: boolean;
}

/**
 * To show that a generator is needed is to find the points where the others fail, and six vertices can give thousands.
 * So the search may do a fixed amount of work, about a tenth of a second's, and as much again as finding the generators
 * took. Work is counted and not timed, so that the answer is the same on every machine.
 */
const ALLOWANCE = 2_500_000;

/** Drops generators, the last first, while they are combinations of the others. No fewer than `least` can generate. */
export function thin(cone: Cone, {generators, work}: Pick<Solutions, "generators" | "work">, least: number): Thinning {
  const all = [...generators.keys()];
  const dropped: number[] = [];
  const outcome = (isIrredundant: boolean): Thinning => ({
    kept: all.filter((k) => !dropped.includes(k)),
    isIrredundant
  });
  if (all.length <= least) return outcome(true);
  const degrees = generators.map((f) => vectorDegree(cone.space, f));
  const relations = relationsAmong(cone, generators, degrees, ALLOWANCE + work);
  let workLeft = ALLOWANCE + work - relations.work;
  if (workLeft < 0) return outcome(false);

  for (const candidate of all.toReversed()) {
    if (all.length - dropped.length <= least) break;
    // The others are enough just when the relations, read at these places alone, generate every vector.
    const places = [...dropped, candidate];
    const basis = new Groebner(
      cone.space,
      {ends: [places.length], shifts: places.map((k) => degrees[k])},
      relations.generators.map((relation) => places.map((k) => relation[k]))
    );
    basis.completeUntil(() => basis.work > workLeft || hasEveryUnit(basis));
    workLeft -= basis.work;
    if (hasEveryUnit(basis)) dropped.push(candidate);
    else if (!basis.isComplete) return outcome(false);
  }
  return outcome(true);
}

/** The lists of coefficients with which the generators sum to a multiple of the modulus. */
function relationsAmong(cone: Cone, generators: readonly Vector[], degrees: number[], mostWork: number): Solutions {
  const n = cone.graph.vertices.length;
  const tagged = generators.map((f, k) => [...f, ...unitVector(generators.length, k, ONE)]);
  const ofModulus = addSeries([], cone.seriesOf([cone.modulus]), n);
  return eliminate(
    cone.space,
    {
      given: [...idealVectors(cone.modulus, n, n + generators.length), ...tagged],
      series: degrees.reduce((sum, degree) => addSeries(sum, [1], 1, degree), ofModulus),
      eliminated: n,
      shifts: [...new Array<number>(n).fill(0), ...degrees]
    },
    mostWork
  );
}

/** Whether, at every position, some member leads with a power of the added variable alone, which stands for 1. */
function hasEveryUnit({members}: Groebner): boolean {
  return members.every((list) => list.some(({exponents}) => exponents.slice(0, -1).every((e) => e === 0)));
}
