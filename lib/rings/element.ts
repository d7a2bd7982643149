import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {limits} from "../support/limits.js";
import {quote} from "../support/words.js";
import type {LabelValue, Value} from "./domain.js";
import {type Bounds, checkSize, evaluate} from "./expression.js";
import {idealsOf} from "./ideals.js";
import {notationOf} from "./notation.js";
import type {Ring} from "./ring.js";
import {toKeyboard} from "./typeset.js";

/** A spline's entries are products of many labels, so typed ones get more room than a label does. */
const ENTRY_BOUNDS: Bounds = {digits: 100_000, degree: 2_000, terms: limits.workingTerms};

/** A label or a modulus, within the limits on its size. */
export function toLabel<T>(R: Ring<T>, value: LabelValue<T>): T {
  if (typeof value === "number") return convert(R, value, limits);
  // An array is a list of generators only if the ring says that it is no element: a user's own ring may use arrays.
  const isList = Array.isArray(value) && R.isElement?.(value) === false;
  const listed = isList
    ? (value as Value<T>[])
    : typeof value === "string"
      ? generatorsOf(R, value)
      : [value as Value<T>];
  if (listed.length === 0) throw new SplineError("an ideal needs a generator; write 0 for the zero ideal");
  const generators = listed.map((each) => {
    const element = convert(R, each, limits);
    return typeof each === "number" ? element : checkSize(R, element, limits, each);
  });
  return generators.length === 1 ? generators[0] : idealsOf(R).generatedBy(generators);
}

/** The generators of an ideal that is written as ⟨x, y⟩, (x, y), ideal(x, y) or 4Z. Any other text is one generator. */
function generatorsOf<T>(R: Ring<T>, text: string): string[] {
  if (/^[\d-]*$/.test(text)) return [text];
  const plain = toKeyboard(text);
  const bracketed = /^<(.+)>$|^ideal\s*[({](.+)[)}]$|^\((.+,.+)\)$/s.exec(plain);
  if (bracketed)
    return bracketed
      .slice(1)
      .join("")
      .split(",")
      .map((part) => part.trim());
  if (R.ideals && plain.includes(","))
    throw new SplineError(`${quote(text)} has a comma; an ideal with several generators is written in < and >`);
  const ring = [R.name, R.name.replace(/^[ZQ]/, "$&$&"), "R"].find(
    (name) =>
      plain.endsWith(name) && !Object.hasOwn(R.symbols ?? {}, name) && !/[ZQ]$/.test(plain.slice(0, -name.length))
  );
  const factor = ring && plain.slice(0, -ring.length).replace(/\s*\*?\s*$/, "");
  // "4Z" is the label 4, but a bare "Z" is not the label 1: it is more likely a vertex or a heading in the wrong
  // column.
  return [factor && /^\(.*\)$|^[^+-]*$|^-\d+$/s.test(factor) ? factor : text];
}

/** An entry of a vector, or a coefficient. */
export function toElement<T>(R: Ring<T>, value: Value<T>): T {
  return convert(R, value, ENTRY_BOUNDS);
}

function convert<T>(R: Ring<T>, value: Value<T>, bounds: Bounds): T {
  checkpoint();
  if (typeof value === "bigint") return R.fromInteger(value);
  if (typeof value === "string") return evaluate(R, value, bounds);
  if (typeof value === "number") {
    if (Number.isSafeInteger(value)) return R.fromInteger(BigInt(value));
    if (Number.isInteger(value))
      throw new SplineError(`${value} is past 2^53, so its digits may be rounded; give it as a string or a bigint`);
    const {fractionAdvice} = notationOf(R);
    throw new SplineError(`${value} is not an integer${fractionAdvice ? `; ${fractionAdvice}` : ""}`);
  }
  if (typeof value === "object" && value !== null && (R.isElement?.(value) ?? true)) return value;
  throw new SplineError(`${quote(value)} is not an element of ${R.name}`);
}
