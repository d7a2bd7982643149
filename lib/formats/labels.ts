import {SplineError} from "../errors.js";
import {quote} from "../words.js";

/** Names of the fields that hold an edge's ends and its label, in lower case without spaces or punctuation. */
export const FROM =
  /^(from|source|src|start|tail|origin|u|(vertex|node|end|endpoint)(1|a)|(from|source|start|first)(vertex|node|id))$/;
export const TO =
  /^(to|target|dst|dest|destination|end|head|v|(vertex|node|end|endpoint)(2|b)|(to|target|end|second)(vertex|node|id))$/;
export const LABEL = /^(edge)?(labels?|weights?|values?|ideals?|alpha|α|w)$/;

export function fieldName(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** An edge with the texts of all its fields that could be the label. */
export interface Candidates {
  fields: Map<string, string>;
  line: number;
}

/**
 * The field that holds the labels. Gephi saves both Label and Weight, with one empty, descriptive or left at 1;
 * when two fields hold different numbers, only the author knows which is meant.
 */
export function chooseLabelField(edges: readonly Candidates[]): string {
  const filled = new Set<string>();
  for (const {fields} of edges) for (const [name, text] of fields) if (text !== "") filled.add(name);
  let names = [...filled];
  const prefer = (test: (text: string) => boolean): void => {
    if (names.length < 2) return;
    const kept = names.filter((name) => edges.some(({fields}) => test(fields.get(name) ?? "")));
    if (kept.length > 0) names = kept;
  };
  prefer((text) => text !== "" && !/[^\P{L}xXiIeE]/u.test(text));
  prefer((text) => !/^(1([.,]0*)?)?$/.test(text));
  const plain = (text = ""): string => text.replace(/[.,]0*$/, "");
  for (const {fields, line} of names.length > 1 ? edges : []) {
    const other = names.find((name) => plain(fields.get(name)) !== plain(fields.get(names[0])));
    if (other)
      throw new SplineError(
        `both ${quote(names[0])} and ${quote(other)} could be the label, and they differ; remove one`,
        line
      );
  }
  return names[0] ?? "label";
}

/**
 * A label as programs print numbers, rewritten for the expression reader. `point` says that the format always has "."
 * for decimals. Otherwise 1.000 and 1,000 may each be one or a thousand, and are refused.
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
