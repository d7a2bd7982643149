/** Estimates how far rounding may have moved a mesh's points, from the digits that its coordinates are written with. */
import {checkpoint} from "../support/interrupt.js";
import {boxOf} from "./boxes.js";
import {type Coordinate, type Projective, DECIMAL, approximate} from "./coordinates.js";

export interface Rounded {
  place: number[];
  /** A bound on the error in each coordinate. */
  errors: number[];
  /** A bound on the distance from the point that was meant. */
  radius: number;
}

interface Digits {
  /** The number of significant digits. */
  count: number;
  /** The power of ten that the last digit stands for. */
  last: number;
}

/**
 * A coordinate with this many digits is taken to be accurate to its last one. A shorter one, such as 0.5, may be just
 * as accurate as the others, with its trailing zeros dropped.
 */
const OWN_DIGITS = 6;
/**
 * Relative errors of a few units in the last place of a float and of a double. They allow for the arithmetic that
 * produced the coordinates.
 */
const [SINGLE_ERROR, DOUBLE_ERROR] = [2 ** -22, 2 ** -48];
/** Mesh generators find points by iteration, and stop within about this fraction of the mesh's width. */
const SOLVER_ERROR = 1e-10;

/**
 * The error bounds of each point that is in some cell. Returns undefined if the coordinates are all whole numbers,
 * fractions or short decimals, since those are taken to be exact.
 */
export function roundingOf(
  coordinates: readonly (readonly Coordinate[])[],
  points: readonly Projective[],
  cells: readonly {members: number[]}[]
): Map<number, Rounded> | undefined {
  const used = [...new Set(cells.flatMap(({members}) => members))];
  const written = used.flatMap((k) => coordinates[k]);
  const isFloat = (c: Coordinate): boolean => /[.e]/i.test(String(c)) && DECIMAL.test(String(c));
  if (!written.some(isFloat)) return undefined;

  const digits = written.map(digitsOf);
  const shown = digits.filter((each) => each !== undefined);
  const mostDigits = shown.reduce((most, {count}) => Math.max(most, count), 0);
  const finest = shown.reduce((least, {last}) => Math.min(least, last), 0);
  // Decimals as short as 0.25 and 20.5 were probably typed, and are meant exactly.
  if (mostDigits <= 3 && finest >= -2) return undefined;
  const places = used.map((k) => approximate(points[k]));
  const values = places.flat();
  const {low, high} = boxOf(places);
  const width = Math.max(...low.map((c, axis) => high[axis] - c));
  // Far from the origin even a round coordinate, such as 500000.5, has many digits. So its last digit must also be
  // small compared with the mesh's width.
  const showsOwn = ({count, last}: Digits): boolean => count >= OWN_DIGITS && 10 ** (last + OWN_DIGITS - 1) <= width;
  // The error from printing. The file has either a fixed number of significant digits, as from %g, or a fixed number of
  // decimals, as from %f, so the larger of the two errors is taken.
  const printing = digits.map((own, k) => {
    if (!own) return 0;
    const leading = Math.floor(Math.log10(Math.abs(values[k])));
    return 10 ** (showsOwn(own) ? own.last : Math.max(leading - mostDigits + 1, finest)) / 2;
  });

  const isSingle = values.every((c, k) => Math.abs(Math.fround(c) - c) <= printing[k] + DOUBLE_ERROR * Math.abs(c));
  const computing = low.map((c, axis) => {
    const magnitude = Math.max(width, -c, high[axis]);
    return (isSingle ? SINGLE_ERROR : DOUBLE_ERROR) * magnitude + SOLVER_ERROR * width;
  });
  return new Map(
    places.map((place, k) => {
      const errors = place.map((_, axis) => {
        const index = k * place.length + axis;
        return digits[index] ? printing[index] + computing[axis] : 0;
      });
      return [used[k], {place, errors, radius: Math.hypot(...errors)}];
    })
  );
}

/** The digits that a coordinate is written with, or undefined if it is a fraction. */
function digitsOf(coordinate: Coordinate): Digits | undefined {
  checkpoint();
  const read = (text: string): Digits | undefined => {
    const [, whole, places = "", exponent = 0] = DECIMAL.exec(text) ?? [];
    if (whole === undefined) return undefined;
    return {count: (whole + places).replace(/^[-+]?0*/, "").length, last: Number(exponent) - places.length};
  };
  const digits = read(String(coordinate));
  // A double that was read from 0.333333 prints in full as 0.33333299999999999, so count the digits of its shortest
  // form.
  return digits && digits.count > 15 ? read(String(Number(coordinate))) : digits;
}
