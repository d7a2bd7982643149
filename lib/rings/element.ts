import {SplineError} from "../errors.js";
import {checkpoint} from "../interrupt.js";
import {limits} from "../limits.js";
import {quote} from "../words.js";
import type {Domain, Value} from "./domain.js";
import {type Bounds, checkSize, evaluate} from "./expression.js";
import {notationOf} from "./notation.js";
import {toKeyboard} from "./typeset.js";

/** A spline's entries are products of many labels, so typed ones get more room than a label does. */
const ENTRY_BOUNDS: Bounds = {digits: 100_000, degree: 2_000};

/** A label or a modulus, within the limits on its size. */
export function toLabel<T>(R: Domain<T>, value: Value<T>): T {
  const element = convert(R, typeof value === "string" ? generatorOf(R, value) : value, limits);
  if (typeof value !== "number") checkSize(R, element, limits, value);
  return element;
}

/** The 4 of ⟨4⟩, ideal(4) and 4Z. Any other text is left as it is. */
function generatorOf<T>(R: Domain<T>, text: string): string {
  if (/^[\d-]*$/.test(text)) return text;
  const plain = toKeyboard(text);
  const bracketed = /^<(.+)>$|^ideal\s*(\(.+\))$/s.exec(plain);
  if (bracketed) return bracketed[1] ?? bracketed[2];
  const ring = [R.name, R.name.replace(/^[ZQ]/, "$&$&"), "R"].find(
    (name) =>
      plain.endsWith(name) && !Object.hasOwn(R.symbols ?? {}, name) && !/[ZQ]$/.test(plain.slice(0, -name.length))
  );
  const factor = ring && plain.slice(0, -ring.length).replace(/\s*\*?\s*$/, "");
  // A bare letter may be a vertex or a heading that has strayed here, so the whole ring is not taken for the label 1.
  return factor && /^\(.*\)$|^[^+-]*$|^-\d+$/s.test(factor) ? factor : text;
}

/** An entry of a vector, or a coefficient. */
export function toElement<T>(R: Domain<T>, value: Value<T>): T {
  return convert(R, value, ENTRY_BOUNDS);
}

function convert<T>(R: Domain<T>, value: Value<T>, bounds: Bounds): T {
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
