/** Converts points to and from exact homogeneous coordinates, in which (x, y) is [x·w, y·w, w] for a whole w > 0. */
import {integerGcd, integerLcm} from "../algebra/integers.js";
import {toLabel} from "../rings/element.js";
import {domain} from "../rings/named.js";
import {SplineError} from "../support/errors.js";
import {quote} from "../support/words.js";

export type Coordinate = number | bigint | string;
/** A point, a direction (whose w is 0), or the equation of a line or a plane. */
export type Projective = readonly bigint[];

/** Matches a decimal number. Its groups are the signed whole part, the digits after the point, and the exponent. */
export const DECIMAL = /^(?=[-+]?\.?\d)([-+]?\d{0,400})(?:\.(\d{0,400}))?(?:e([-+]?\d{1,3}))?$/i;

export function toPoint(coordinates: readonly Coordinate[]): Projective {
  const fractions = coordinates.map(toFraction);
  const w = integerLcm(fractions.map(([, bottom]) => bottom));
  return [...fractions.map(([top, bottom]) => (top * w) / bottom), w];
}

/**
 * A coordinate as a numerator and a denominator. A JavaScript number means the decimal that it prints as, so 0.1 is
 * 1/10.
 */
function toFraction(value: Coordinate): [bigint, bigint] {
  if (Number.isSafeInteger(value)) return [BigInt(value), 1n];
  const refusal = (): Error =>
    new SplineError(`${quote(value)} is no coordinate; give a number, or text such as "1/3"`);
  if (!["number", "bigint", "string"].includes(typeof value)) throw refusal();
  const decimal = DECIMAL.exec(String(value));
  if (decimal) {
    const [, whole, places = "", exponent = 0] = decimal;
    const shift = BigInt(Number(exponent) - places.length);
    const [top, bottom] =
      shift < 0n ? [BigInt(whole + places), 10n ** -shift] : [BigInt(whole + places) * 10n ** shift, 1n];
    const common = integerGcd(top, bottom);
    return [top / common, bottom / common];
  }
  const text = String(value).replace(
    /(?<=[\d.])e([+-]?)(\d+)/gi,
    (_, sign, exponent) => `${sign === "-" ? "/" : "*"}10^${exponent}`
  );
  if (/\p{L}/u.test(text.replace(/\\[a-z]+/g, ""))) throw refusal();
  const {numerators, denominator} = toLabel(domain("Q[x]"), text);
  return [numerators[0] ?? 0n, denominator];
}

/**
 * The ordinary coordinates of a point. Each is a JavaScript number if that is exact, or else text: a decimal if one is
 * exact, and otherwise a fraction in lowest terms.
 */
export function coordinatesOf(point: Projective): (number | string)[] {
  const w = point.at(-1)!;
  return point.slice(0, -1).map((c) => {
    const common = integerGcd(c, w);
    const [top, bottom] = [c / common, w / common];
    const rough = Number(top) / Number(bottom);
    if (Number.isFinite(rough) && String(toFraction(rough)) === String([top, bottom]) && !String(rough).includes("e"))
      return rough;
    return bottom === 1n ? String(top) : (decimalText(top, bottom) ?? `${top}/${bottom}`);
  });
}

/**
 * A fraction as a terminating decimal, if it has one. Such a decimal has no more places than the denominator has bits.
 */
function decimalText(top: bigint, bottom: bigint): string | undefined {
  const places = bottom.toString(2).length;
  const scaled = (top < 0n ? -top : top) * 10n ** BigInt(places);
  if (places > 400 || scaled % bottom !== 0n) return undefined;
  const digits = String(scaled / bottom).padStart(places + 1, "0");
  return `${top < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places).replace(/0+$/, "")}`;
}

export function approximate(point: Projective): number[] {
  const w = point.at(-1)!;
  return point.slice(0, -1).map((c) => {
    const [top, bottom] = [Number(c), Number(w)];
    return Number.isFinite(top + bottom) ? top / bottom : Number((c << 256n) / w) / 2 ** 256;
  });
}
