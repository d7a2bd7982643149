/**
 * Converts printed names, elements and rings to TeX. The output is valid in KaTeX, MathJax, and LaTeX with amsmath and
 * amssymb.
 */
import {notationOf} from "../rings/notation.js";
import type {Ring} from "../rings/ring.js";
import {VARIABLE, variableTex} from "../rings/typeset.js";

const SPECIAL: Record<string, string> = {
  "\\": "\\backslash{}",
  "^": "{\\wedge}",
  "~": "{\\sim}",
  "<": "{<}",
  ">": "{>}",
  "|": "{|}",
  '"': "{''}",
  "`": "{`}"
};

/**
 * Escapes any text for use in math mode. pdfLaTeX has no fonts for most alphabets, so unless `unicode` is set, their
 * characters are written as code points, such as [U+4E2D].
 */
export function textTex(text: string, unicode = false): string {
  const pieces = text.match(/[\\^~<>|"`{}$&#_%α-ξπ-ω]|[^\\^~<>|"`{}$&#_%α-ξπ-ω]+/g) ?? [];
  const unprintable = unicode ? /[\p{C}\p{M}\u2028\u2029]/gu : /[^ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ–]/gu;
  return pieces
    .map((piece) => {
      if (/^[{}$&#_%]$/.test(piece)) return `\\${piece}`;
      if (/^[α-ξπ-ω]$/.test(piece)) return variableTex(piece);
      if (Object.hasOwn(SPECIAL, piece)) return SPECIAL[piece];
      const printable = piece.replace(
        unprintable,
        (c) => `[U+${c.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`
      );
      return `\\text{${printable.replace(/-(?=-)/g, "-{}")}}`;
    })
    .join("");
}

/** The letter and the subscript, which may be empty, of a name such as v12 or a. Any other name has neither. */
export function letterAndNumber(name: string): [letter?: string, number?: string] {
  const [, letter, number] = /^([A-Za-z])(\d*)$/.exec(name) ?? [];
  return [letter, number];
}

/** v12 as v with a subscript, a single letter in italics, and any other name as text. */
export function nameTex(name: string, unicode = false): string {
  const [letter, number] = letterAndNumber(name);
  return letter ? letter + (number && `_{${number}}`) : textTex(name, unicode);
}

/** An element from its printed form, such as "x^2 - 1/2*x". */
export function elementTex(text: string): string {
  if (/^[<⟨][^<>⟨]*[>⟩]$/.test(text))
    return `\\langle ${text.slice(1, -1).split(", ").map(elementTex).join(",\\ ")}\\rangle`;
  if (!/^(?:[\wα-ξπ-ω\s+\-*/().…]|\^(?=\d))*$/.test(text) || /_|\^\d+\^/.test(text)) return textTex(text);
  return text
    .replace(new RegExp(VARIABLE, "g"), variableTex)
    .replace(/\^(\d+)/g, "^{$1}")
    .replace(/(\d+)\/(\d+)/g, "\\tfrac{$1}{$2}")
    .replace(/\*(?=\d)/g, " \\cdot ")
    .replace(/\*/g, "")
    .replace(/…/g, "\\ldots{}");
}

/** An element as a factor of a product, and so in brackets if it is a sum. */
export function factorTex(text: string): string {
  return /.[+-]/.test(text.replace(/\([^()]*\)/g, "x")) ? `(${elementTex(text)})` : elementTex(text);
}

export function ringTex<T>(R: Ring<T>, modulus: string): string {
  const {tex: name = textTex(R.name), bareModulus} = notationOf(R);
  if (modulus === "0") return name;
  if (modulus.startsWith("<")) return `${name}/${elementTex(modulus)}`;
  return bareModulus ? `${name}/${elementTex(modulus)}${name}` : `${name}/(${elementTex(modulus)})`;
}

/** A column with the first entry at the bottom, as in the paper. */
export function columnTex(entries: readonly string[], environment = "pmatrix"): string {
  return `\\begin{${environment}} ${entries.toReversed().join(" \\\\ ")} \\end{${environment}}`;
}

/** Whether printed elements, or their TeX, hold a fraction. */
export function hasFractions(content: string): boolean {
  return /\\tfrac|\d\/\d/.test(content);
}

/** Widens the gaps between the rows of `tex` if `content` has fractions, which would otherwise touch. */
export function roomForFractions(tex: string, content = tex): string {
  return hasFractions(content) ? tex.replace(/ \\\\(?=\s)/g, " \\\\[4pt]") : tex;
}

export function generatorTex(index: number): string {
  return `\\mathbf{b}_{${index + 1}}`;
}

/** The terms of a combination of generators: each generator's index, and its nonzero coefficient. */
export type Terms = [index: number, coefficient: string][];

export function termsOf(coefficients: readonly string[]): Terms {
  return coefficients.flatMap((c, index): Terms => (c === "0" ? [] : [[index, c]]));
}

export function combinationTex(terms: Terms): string {
  const sum = terms
    .map(([index, c]) => (c === "1" ? "" : c === "-1" ? "-" : `${factorTex(c)}\\,`) + generatorTex(index))
    .join(" + ");
  return sum.replaceAll("+ -", "- ") || "\\mathbf{0}";
}

/** A direct sum of cyclic modules, from their orders and how often each occurs. */
export function summandsTex<T>(
  ring: Ring<T>,
  summands: readonly (readonly [order: string, count: number])[]
): string[] {
  if (summands.length === 0) return ["0"];
  return summands.map(([order, count]) =>
    count === 1
      ? ringTex(ring, order)
      : order === "0"
        ? `${ringTex(ring, order)}^{${count}}`
        : `(${ringTex(ring, order)})^{${count}}`
  );
}

export function countRuns(texts: readonly string[]): [text: string, count: number][] {
  const runs: [string, number][] = [];
  for (const text of texts) {
    if (runs.at(-1)?.[0] === text) runs.at(-1)![1]++;
    else runs.push([text, 1]);
  }
  return runs;
}

/** A table in which each row is a title followed by numbers. */
export function tableTex(rows: readonly (readonly [title: string, numbers: readonly number[]])[]): string {
  const lines = rows.map(([title, numbers]) => [textTex(title), ...numbers].join(" & "));
  return `\\begin{array}{l|${"r".repeat(rows[0][1].length)}}\n${lines.join(" \\\\\n")}\n\\end{array}`;
}
