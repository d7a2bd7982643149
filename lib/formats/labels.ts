import {SplineError} from "../support/errors.js";
import {quote} from "../support/words.js";

/**
 * Rewrites a number as a spreadsheet or a program prints it, such as 1.5E+03 or 1,234,567, in the syntax of labels.
 * `point` is true if "." is always the decimal point in this format. Otherwise 1.000 and 1,000 could each be one or a
 * thousand, and are refused.
 */
export function cleanLabel(raw: string, line: number, point = false): string {
  const text = raw.trim();
  if (/^-?\d*$/.test(text)) return text;
  const refuse = (cause: string): never => {
    throw new SplineError(`${quote(text)} ${cause}`, line);
  };
  const number = text.replace(/^[−–]/, "-").replace(/^\+/, "");
  const scientific = /^(-?\d+)(?:[.,](\d*))?e([+-]?\d+)$/i.exec(number);
  if (scientific) {
    const [, whole, decimals = "", exponent] = scientific;
    if (+exponent > decimals.length || +exponent > 15)
      refuse("has lost digits to rounding; format the column as text and enter the label again");
    return +exponent < 0
      ? `${whole}.${decimals}/10^${-exponent}`
      : `${whole}${decimals.slice(0, +exponent)}.${decimals.slice(+exponent)}`;
  }
  if (/^(\d{4}-\d\d-\d\d|\d{1,2}[/.-]\d{1,2}[/.-]\d{4}|\d{1,2}-[a-z]{3}(-\d+)?)$/i.test(number))
    refuse("looks like a date; format the column as text and enter the label again");
  if (/^-?[1-9]\d{0,2}[.,]\d{3}$/.test(number) && !point) {
    refuse(
      `could be ${number.replace(/[.,]/, "")} or ${Number(number.replace(",", "."))}; write it without a separator`
    );
  }
  const grouped = /^(-?[1-9]\d{0,2}([.,'’\u00a0\u202f\u2009])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(number);
  if (grouped && !(point && grouped[2] === "."))
    return grouped[1].replace(/[^-\d]/g, "") + (grouped[3] ? `.${grouped[3]}` : "");
  if (/^-?\d{16,}[.,]0*$/.test(number))
    refuse("is a floating-point number too large to be exact; save the label as text or as an integer");
  return /^-?\d+,\d+$/.test(number) && !point ? number.replace(",", ".") : text;
}
