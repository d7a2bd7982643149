/** How far rounding may have moved a mesh's points, judged by the digits that its coordinates show. */
import {checkpoint} from "../support/interrupt.js";
import {boxOf} from "./boxes.js";
import {type Coordinate, DECIMAL, type Projective, approximate} from "./geometry.js";

export interface Rounded {
  place: number[];
  /** For each coordinate, the most that it may be off. */
  errors: number[];
  /** The most that the point may be off. */
  radius: number;
}

interface Digits {
  /** The number of significant digits. */
  count: number;
  /** The power of ten that the last digit stands for. */
  last: number;
}

/** With this many digits a coordinate shows its own precision. A shorter one may have lost only zeros. */
const OWN_DIGITS = 6;
/** A few units in the last place of a float and of a double, for the arithmetic that came before the printing. */
const [SINGLE_ERROR, DOUBLE_ERROR] = [2 ** -22, 2 ** -48];
/** Mesh generators find points by iteration, and stop within about this part of the mesh's width. */
const SOLVER_ERROR = 1e-10;

/** Undefined for a mesh of whole numbers, fractions and short decimals, which is meant exactly. Points in no cell have no say. */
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
  // People type 0.25 and 20.5, and mean them.
  if (mostDigits <= 3 && finest >= -2) return undefined;
  const places = used.map((k) => approximate(points[k]));
  const values = places.flat();
  const {low, high} = boxOf(places);
  const width = Math.max(...low.map((c, axis) => high[axis] - c));
  // Far from the origin even a round coordinate has many digits, so they are counted from the mesh's width as well.
  const showsOwn = ({count, last}: Digits): boolean => count >= OWN_DIGITS && 10 ** (last + OWN_DIGITS - 1) <= width;
  // The printer kept either so many significant digits, as %g does, or so many decimals, as %f does.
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

/** Undefined for a fraction. */
function digitsOf(coordinate: Coordinate): Digits | undefined {
  checkpoint();
  const read = (text: string): Digits | undefined => {
    const [, whole, places = "", exponent = 0] = DECIMAL.exec(text) ?? [];
    if (whole === undefined) return undefined;
    return {count: (whole + places).replace(/^[-+]?0*/, "").length, last: Number(exponent) - places.length};
  };
  const digits = read(String(coordinate));
  // Printed in full, a double that came from 0.333333 is 0.33333299999999999.
  return digits && digits.count > 15 ? read(String(Number(coordinate))) : digits;
}
