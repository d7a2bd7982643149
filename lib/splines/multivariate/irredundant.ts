/** A minimum generating set of the cone has generators to spare once the added variable is 1. Their relations tell which. */
import {eliminate} from "../../algebra/elimination.js";
import {Groebner} from "../../algebra/groebner.js";
import {log2} from "../../algebra/integers.js";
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
 * So the Gröbner bases of all the tests together may fill only this many machine words, and so many more for each word
 * of the generators. Sizes are counted and not time, so that the answer is the same on every machine.
 */
const ALLOWANCE = {words: 20_000, perWord: 2};

/** Drops generators, the last first, while they are combinations of the others. No fewer than `least` can generate. */
export function thin(cone: Cone, generators: readonly Vector[], least: number): Thinning {
  let kept = [...generators.keys()];
  if (kept.length <= least) return {kept, isIrredundant: true};
  const degrees = generators.map((f) => vectorDegree(cone.space, f));
  const relations = relationsAmong(cone, generators, degrees);
  let wordsLeft = generators.reduce((sum, f) => sum + ALLOWANCE.perWord * wordsIn(f), ALLOWANCE.words);

  const dropped: number[] = [];
  for (const candidate of kept.toReversed()) {
    if (kept.length <= least) break;
    // The others are enough just when the relations, read at these places alone, generate every vector.
    const places = [...dropped, candidate];
    const basis = new Groebner(
      cone.space,
      {ends: [places.length], shifts: places.map((k) => degrees[k])},
      relations.map((relation) => places.map((k) => relation[k]))
    );
    basis.onStep = (_, member) => (wordsLeft -= wordsIn(member?.vector ?? []));
    basis.completeUntil(() => wordsLeft < 0 || hasEveryUnit(basis));
    if (hasEveryUnit(basis)) {
      dropped.push(candidate);
      kept = kept.filter((k) => k !== candidate);
    } else if (!basis.isComplete) return {kept, isIrredundant: false};
  }
  return {kept, isIrredundant: true};
}

/** The lists of coefficients with which the generators sum to a multiple of the modulus. */
function relationsAmong(cone: Cone, generators: readonly Vector[], degrees: number[]): Vector[] {
  const n = cone.graph.vertices.length;
  const tagged = generators.map((f, k) => [...f, ...unitVector(generators.length, k, ONE)]);
  const ofModulus = addSeries([], cone.seriesOf([cone.modulus]), n);
  return eliminate(cone.space, {
    given: [...idealVectors(cone.modulus, n, n + generators.length), ...tagged],
    series: degrees.reduce((sum, degree) => addSeries(sum, [1], 1, degree), ofModulus),
    eliminated: n,
    shifts: [...new Array<number>(n).fill(0), ...degrees]
  }).generators;
}

/** Whether each position leads a member with a power of the added variable, which stands for 1. */
function hasEveryUnit({members}: Groebner): boolean {
  return members.every((list) => list.some(({exponents}) => exponents.slice(0, -1).every((e) => e === 0)));
}

/** An entry's coefficients are all taken to be as long as its first. */
function wordsIn(vector: Vector): number {
  return vector.reduce((sum, {coefs}) => sum + coefs.length * (1 + Math.floor(log2(BigInt(coefs[0] ?? 0)) / 64)), 0);
}
