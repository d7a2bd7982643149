/** Exact geometry in homogeneous coordinates: the point (x, y) is [x·w, y·w, w] for a whole w > 0. */
import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {toLabel} from "../rings/element.js";
import {integerGcd} from "../algebra/integers.js";
import {domain} from "../rings/named.js";
import {quote} from "../support/words.js";

export type Coordinate = number | bigint | string;
/** A point, a direction (whose w is 0), or the equation of a line or a plane. */
export type Projective = readonly bigint[];

/** Matches a decimal number. Its groups are the signed whole part, the digits after the point, and the exponent. */
export const DECIMAL = /^(?=[-+]?\.?\d)([-+]?\d{0,400})(?:\.(\d{0,400}))?(?:e([-+]?\d{1,3}))?$/i;

export function toPoint(coordinates: readonly Coordinate[]): Projective {
  const fractions = coordinates.map(toFraction);
  const w = fractions.reduce((lcm, [, bottom]) => (lcm / integerGcd(lcm, bottom)) * bottom, 1n);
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

/** Orders points of the plane from left to right, and then upwards. */
export function compare(a: Projective, b: Projective): number {
  return signOf(a[0] * b[2] - b[0] * a[2]) || signOf(a[1] * b[2] - b[1] * a[2]);
}

/** 1 if three points of the plane turn anticlockwise, −1 if clockwise, and 0 if they lie on a line. */
export function orientation(a: Projective, b: Projective, c: Projective): number {
  return a === b || b === c || c === a ? 0 : side(spanOf([a, b]), c);
}

const signOf = (value: bigint): number => (value > 0n ? 1 : value < 0n ? -1 : 0);

/** Which side of a line or a plane the point is on: the sign of the equation's value there. */
export function side(equation: Projective, point: Projective): number {
  checkpoint();
  let sum = 0n;
  for (let k = 0; k < point.length; k++) sum += equation[k] * point[k];
  return signOf(sum);
}

/**
 * An equation of the line through two points in the plane, or of the plane through three points in space. All its
 * coefficients are 0 if the points do not determine one.
 */
export function spanOf([a, b, c]: readonly Projective[]): Projective {
  const minor = (i: number, j: number): bigint => a[i] * b[j] - a[j] * b[i];
  if (!c) return [minor(1, 2), minor(2, 0), minor(0, 1)];
  const cofactor = (i: number, j: number, k: number): bigint =>
    c[i] * minor(j, k) - c[j] * minor(i, k) + c[k] * minor(i, j);
  return [cofactor(1, 2, 3), -cofactor(0, 2, 3), cofactor(0, 1, 3), -cofactor(0, 1, 2)];
}

/**
 * The equation of the line or plane through these points, in lowest terms, or undefined if they do not determine one.
 */
export function through(points: readonly Projective[]): Projective | undefined {
  const equation = spanOf(points);
  return equation.some(Boolean) ? lowestTerms(equation) : undefined;
}

/**
 * Divides an equation by its gcd and makes its first nonzero coefficient positive, so that equal lines have equal
 * equations.
 */
export function lowestTerms(equation: Projective): Projective {
  const common = equation.reduce(integerGcd) * (equation.find(Boolean)! < 0n ? -1n : 1n);
  return equation.map((entry) => entry / common);
}

export function direction(from: Projective, to: Projective): Projective {
  return to.map((c, k) => c * from.at(-1)! - from[k] * to.at(-1)!);
}

/**
 * Whether the line or plane has all of `ours` on one side and all of `theirs` on the other. Points may also lie on it.
 */
export function separates(equation: Projective, ours: readonly Projective[], theirs: readonly Projective[]): boolean {
  if (!equation.some(Boolean)) return false;
  const signs = [...ours.map((point) => side(equation, point)), ...theirs.map((point) => -side(equation, point))];
  return !(signs.includes(1) && signs.includes(-1));
}

export function combinations<Item>(items: readonly Item[], count: number): Item[][] {
  if (count === 0) return [[]];
  return items.flatMap((item, k) => combinations(items.slice(k + 1), count - 1).map((rest) => [item, ...rest]));
}

/** Pairs each item with the next, and the last with the first. For a polygon's points, these are its sides. */
export function cyclicPairs<Item>(items: readonly Item[]): [Item, Item][] {
  return items.map((item, k) => [item, items[(k + 1) % items.length]]);
}
