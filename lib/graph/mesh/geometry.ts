/** Exact geometry in homogeneous coordinates: the point (x, y) is [x·w, y·w, w] for a whole w > 0. */
import {SplineError} from "../../errors.js";
import {checkpoint} from "../../interrupt.js";
import {toLabel} from "../../rings/element.js";
import {integerGcd} from "../../rings/integers.js";
import {domain} from "../../rings/named.js";
import {quote} from "../../words.js";

export type Coordinate = number | bigint | string;
/** A point, a direction (whose w is 0), or the equation of a line or a plane. */
export type Projective = readonly bigint[];

export function toPoint(coordinates: readonly Coordinate[]): Projective {
  const fractions = coordinates.map(toFraction);
  const w = fractions.reduce((lcm, [, bottom]) => (lcm / integerGcd(lcm, bottom)) * bottom, 1n);
  return [...fractions.map(([top, bottom]) => (top * w) / bottom), w];
}

/** A number stands for the decimal that it prints as. */
function toFraction(value: Coordinate): [bigint, bigint] {
  if (Number.isSafeInteger(value)) return [BigInt(value), 1n];
  const refusal = new SplineError(`${quote(value)} is no coordinate; give a number, or text such as "1/3"`);
  if (!["number", "bigint", "string"].includes(typeof value)) throw refusal;
  const text = String(value).replace(
    /(?<=[\d.])e([+-]?)(\d+)/gi,
    (_, sign, exponent) => `${sign === "-" ? "/" : "*"}10^${exponent}`
  );
  if (/\p{L}/u.test(text.replace(/\\[a-z]+/g, ""))) throw refusal;
  const {numerators, denominator} = toLabel(domain("Q[x]"), text);
  return [numerators[0] ?? 0n, denominator];
}

/** Each is a number where one is exact, and else a fraction in lowest terms. */
export function coordinatesOf(point: Projective): (number | string)[] {
  const w = point.at(-1)!;
  return point.slice(0, -1).map((c) => {
    const common = integerGcd(c, w);
    const [top, bottom] = [c / common, w / common];
    const rough = Number(top) / Number(bottom);
    if (Number.isFinite(rough) && String(toFraction(rough)) === String([top, bottom]) && !String(rough).includes("e"))
      return rough;
    return bottom === 1n ? String(top) : `${top}/${bottom}`;
  });
}

export function approximate(point: Projective): number[] {
  return point.slice(0, -1).map((c) => Number((c << 64n) / point.at(-1)!) / 2 ** 64);
}

/** The sign of the equation at the point. */
export function side(equation: Projective, point: Projective): number {
  checkpoint();
  let sum = 0n;
  for (let k = 0; k < point.length; k++) sum += equation[k] * point[k];
  return sum > 0n ? 1 : sum < 0n ? -1 : 0;
}

/** The line through two points of the plane, or the plane through three of space; undefined if they do not fix one. */
export function through(points: readonly Projective[]): Projective | undefined {
  const [a, b, c] = points;
  const minor = (i: number, j: number): bigint => a[i] * b[j] - a[j] * b[i];
  const cofactor = (i: number, j: number, k: number): bigint =>
    c[i] * minor(j, k) - c[j] * minor(i, k) + c[k] * minor(i, j);
  const equation = c
    ? [cofactor(1, 2, 3), -cofactor(0, 2, 3), cofactor(0, 1, 3), -cofactor(0, 1, 2)]
    : [minor(1, 2), minor(2, 0), minor(0, 1)];
  const common = equation.reduce(integerGcd);
  return common === 0n ? undefined : equation.map((entry) => entry / common);
}

export function direction(from: Projective, to: Projective): Projective {
  return to.map((c, k) => c * from.at(-1)! - from[k] * to.at(-1)!);
}

/** Whether the equation has all of `ours` on one side and all of `theirs` on the other. Either may lie on it. */
export function separates(
  equation: Projective | undefined,
  ours: readonly Projective[],
  theirs: readonly Projective[]
): boolean {
  if (!equation) return false;
  const signs = [...ours.map((point) => side(equation, point)), ...theirs.map((point) => -side(equation, point))];
  return !(signs.includes(1) && signs.includes(-1));
}

export function choices<Item>(items: readonly Item[], count: number): Item[][] {
  if (count === 0) return [[]];
  return items.flatMap((item, k) => choices(items.slice(k + 1), count - 1).map((rest) => [item, ...rest]));
}
