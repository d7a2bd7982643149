/** Solves linear conditions together with data, and says which data contradict each other. */
import {type Fraction, fractionText} from "../../algebra/fractions.js";
import {negated, times} from "../../algebra/int.js";
import {type Fractions, type ScaledRow, eliminate, primitive, reduced, restricted} from "../../algebra/sparse.js";
import {dot, solution} from "../../algebra/substitution.js";
import {NO_TERMS, ONE, type Terms, combine, scaled} from "../../algebra/terms.js";
import {SplineError} from "../../support/errors.js";
import {listed, plural, shorten} from "../../support/words.js";

/** A number that a spline is to have. It may be read from several cells, and then each reading must give it. */
export interface Demand {
  /** What a message calls it, such as "datum 2 (the value at (0, 1))". */
  name: string;
  readings: ScaledRow[];
  value: Fraction;
}

const MOST_NAMED = 8;

/**
 * A solution in `count` unknowns, and the dimension of all the solutions. The one given is 0 at each unknown that the
 * data and the earlier unknowns do not determine.
 */
export function fit(
  conditions: readonly Terms[],
  count: number,
  demands: readonly Demand[]
): {solution: Fractions; freedom: number} {
  // Column 0 stands for the number 1, and the unknowns follow it.
  const pivots = eliminate([
    ...conditions.map((row) => scaled(row, 1, 1, 0)),
    ...demands.flatMap(({readings, value}) => readings.map((reading) => equation(reading, 1, value, 0)))
  ]);
  if (pivots.has(0)) throw contradiction(conditions, demands);
  const [, ...values] = solution(pivots, 0);
  return {solution: new Map(values.map(([column, value]) => [column - 1, value])), freedom: count - pivots.size};
}

/** The row that says that a reading, with its unknowns moved up by `shift`, is a multiple of one column. */
function equation({row, denominator}: ScaledRow, shift: number, [top, bottom]: Fraction, column: number): Terms {
  const left = combine(NO_TERMS, 1, row, bottom, shift, 0);
  return primitive(top === 0 ? left : combine(left, 1, ONE, negated(times(top, denominator)), column, 0));
}

/**
 * Gives each datum a column of its own, before the unknowns. The pivots in those columns then say how each datum follows
 * from earlier, independent ones, so the first that fails names a set of data from which none can be dropped.
 */
function contradiction(conditions: readonly Terms[], demands: readonly Demand[]): SplineError {
  const {length} = demands;
  const pivots = eliminate([
    ...conditions.map((row) => scaled(row, 1, length, 0)),
    ...demands.flatMap(({readings}, k) => readings.map((reading) => equation(reading, length, [1, 1], k)))
  ]);
  const values = new Map(demands.map(({value}, k) => [k, value]));
  for (const relation of reduced(new Map([...pivots].filter(([column]) => column < length))).values()) {
    if (dot(relation, values)[0] === 0) continue;
    const {keys, coefs} = relation;
    const [top, bottom] = dot(
      restricted(relation, (datum) => datum !== keys[0]),
      values
    );
    const {name, value} = demands[keys[0]];
    const [forced, given] = [briefly([negated(top), times(bottom, coefs[0])]), briefly(value)];
    const others = keys.slice(1).reverse();
    if (others.length === 0) return new SplineError(`${name} cannot be ${given}: this space allows only 0 there`);
    const names = others.slice(0, MOST_NAMED).map((datum) => demands[datum].name);
    if (others.length > MOST_NAMED) names.push(plural(others.length - MOST_NAMED, "other"));
    return new SplineError(
      `the data contradict each other: given ${listed(names)}, ${name} must be ${forced}, not ${given}`
    );
  }
  throw new Error("Data that have no solution satisfy every relation");
}

function briefly(fraction: Fraction): string {
  return fractionText(fraction).replace(/[-\d]+/g, (number) => shorten(number, 40));
}
