/** Reads the data of an interpolation problem, and finds the cells that each datum is about. */
import {toInt} from "../../algebra/int.js";
import type {Fraction} from "../../algebra/fractions.js";
import {SplineError, at, unlessRefused} from "../../support/errors.js";
import {checkpoint} from "../../support/interrupt.js";
import {checkLimit, checkRange, limits} from "../../support/limits.js";
import {cached} from "../../support/lists.js";
import {quote, shorten} from "../../support/words.js";
import {boxOf, eachMeeting} from "../boxes.js";
import {type Coordinate, type Projective, approximate, toPoint} from "../coordinates.js";
import {side} from "../geometry.js";
import {holds, isConvex, trianglesOf} from "../outline.js";
import type {Complex} from "../parts.js";
import {Solid} from "../solid.js";
import type {Demand} from "./fit.js";
import type {System} from "./system.js";

export interface Datum {
  at: readonly Coordinate[];
  /** How many times to differentiate in each variable, so [1, 0] is ∂/∂x. Without it, the datum is a value. */
  derivative?: readonly number[];
  value: Coordinate;
}

const KEYS = ["at", "derivative", "value"];

/** A datum on a wall or at a point of the mesh is asked of every piece that meets there. */
export function demandsOf(data: readonly Datum[], system: System): Demand[] {
  if (!Array.isArray(data))
    throw new SplineError(`the data are a list such as [{at: [0, 0], value: 1}], not ${quote(data)}`);
  checkLimit(data.length, limits.unknowns, "data", "an interpolation");
  const variables = system.complex.points[0].length - 1;
  const read = Array.from(data, (datum, k) => at(`datum ${k + 1}`, () => readDatum(datum, variables)));
  const holders = cellsHolding(
    read.map(({place}) => place),
    system.complex
  );
  return read.map(({place, orders, value}, k) => {
    const where = `(${data[k].at.map((c: Coordinate) => shorten(String(c), 24)).join(", ")})`;
    if (holders[k].length === 0) throw new SplineError(`${where} is outside the mesh`, undefined, `datum ${k + 1}`);
    const what = orders.some(Boolean) ? `derivative [${orders.join(", ")}]` : "value";
    const readings = holders[k].map((cell) => system.derivative(cell, place, orders));
    return {name: `datum ${k + 1} (the ${what} at ${where})`, readings, value};
  });
}

/** A value is read as a coordinate is, so 0.1 is 1/10. */
export function toValue(value: Coordinate): Fraction {
  const fraction = unlessRefused(() => toPoint([value]));
  if (!fraction) throw new SplineError(`${quote(value)} is no value; give a number, or text such as "1/3"`);
  return [toInt(fraction[0]), toInt(fraction[1])];
}

function readDatum(datum: Datum, variables: number): {place: Projective; orders: readonly number[]; value: Fraction} {
  checkpoint();
  if (typeof datum !== "object" || datum === null || Array.isArray(datum))
    throw new SplineError(`a datum is {at, value} or {at, derivative, value}, not ${quote(datum)}`);
  // A misspelt `derivative` would silently turn a slope into a value.
  const unknown = Object.keys(datum).find((key) => !KEYS.includes(key));
  if (unknown) throw new SplineError(`a datum has no key ${quote(unknown)}; its keys are ${KEYS.join(", ")}`);
  const {at: place, derivative: orders = new Array(variables).fill(0), value} = datum;
  const axes = ["x", "y", "z"].slice(0, variables).join(", ");
  if (!Array.isArray(place) || place.length !== variables)
    throw new SplineError(`“at” is a point [${axes}], not ${quote(place)}`);
  if (!Array.isArray(orders) || orders.length !== variables)
    throw new SplineError(`“derivative” lists how often to differentiate in each of ${axes}, not ${quote(orders)}`);
  for (const order of orders) checkRange("the order of a derivative", order, 0, limits.degree);
  return {place: toPoint(Array.from(place)), orders, value: toValue(value)};
}

/** For each place, the cells that have it inside them or on their boundary. */
function cellsHolding(places: readonly Projective[], complex: Complex): number[][] {
  const {points, cells, numberOf} = complex;
  const rough = points.map(approximate);
  const testFor = (cell: number): ((place: Projective) => boolean) => {
    const {members} = cells[cell];
    if (points[0].length === 4) {
      const {facets} = new Solid(cells[cell], {points, places: rough}, numberOf);
      return (place) => facets.every(({equation}) => side(equation, place) >= 0);
    }
    const parts = isConvex(members, points) ? [members] : trianglesOf(members, points);
    return (place) => parts.some((part) => holds(part, place, points));
  };
  const tests = new Map<number, ReturnType<typeof testFor>>();
  const holders = places.map((): number[] => []);
  const boxes = [
    ...cells.map(({members}) => boxOf(members.map((point) => rough[point]))),
    ...places.map((place) => boxOf([approximate(place)]))
  ];
  eachMeeting(boxes, (cell, other) => {
    const k = other - cells.length;
    if (cell < cells.length && k >= 0 && cached(tests, cell, () => testFor(cell))(places[k])) holders[k].push(cell);
  });
  return holders;
}
