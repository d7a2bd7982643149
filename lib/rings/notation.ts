import {shorten} from "../support/words.js";
import type {Ring} from "./ring.js";
import {variableTex} from "./typeset.js";

/** How a ring is written and offered. A built-in ring supplies this, so that no other code asks which ring it has. */
export interface Notation {
  /** The ring that this is for. A renamed copy of a built-in ring is another ring, and gets the defaults. */
  name: string;
  /** The name as a menu lists it, and the prime and the variables that stand for its p and x. */
  family: {name: string; prime?: string; variables?: string};
  /** Without this, the name is set as text. */
  tex?: string;
  /** A quotient is written as Z/12 is, with no brackets round the modulus. */
  bareModulus: boolean;
  /** Completes "2.5 is not …". */
  anElement: string;
  /** What to do in place of giving a JavaScript number with a fractional part. */
  fractionAdvice?: string;
  /** The characters to leave room for in a field that takes an element. */
  fieldWidth: number;
  /** The labels that an exercise without a modulus draws from. */
  exerciseLabels: readonly (number | string)[];
  /** An exercise that is given no modulus picks a small whole number for one. */
  picksModulus: boolean;
  /** The ring, or its quotient, in Macaulay2. */
  macaulay2?(modulus: string | undefined): string;
}

export function notation(name: string, particulars: Partial<Notation> = {}): Notation {
  return {
    name,
    family: {name},
    bareModulus: false,
    anElement: `an element of ${name}`,
    fieldWidth: 10,
    exerciseLabels: [],
    picksModulus: false,
    ...particulars
  };
}

/** For polynomials over GF(p), or over Q if p is 0. */
export function polynomialNotation(p: bigint, variables: readonly string[]): Notation {
  const [x] = variables;
  const listed = variables.join(",");
  const shared: Partial<Notation> = {
    tex: `${p === 0n ? "\\mathbb{Q}" : `\\mathbb{F}_{${p}}`}[${variables.map(variableTex).join(",")}]`,
    exerciseLabels: [x, `${x}^2`, `${x}-1`],
    macaulay2: (modulus) =>
      `${p === 0n ? "QQ" : `ZZ/${p}`}[${macaulay2Names(listed)}]${modulus ? `/(${macaulay2Names(modulus).replace(/[<>]/g, "")})` : ""}`
  };
  if (p === 0n)
    return notation(`Q[${listed}]`, {
      ...shared,
      family: {name: "Q[x]", variables: listed},
      fractionAdvice: 'give a fraction as a string, such as "1/2"'
    });
  return notation(`GF(${p})[${listed}]`, {...shared, family: {name: "GF(p)[x]", prime: String(p), variables: listed}});
}

/**
 * Puts two primes after each variable that is a word. Macaulay2 has thousands of words of its own, such as pi, if and
 * diff', but none of them is a single letter or ends in two primes.
 */
export function macaulay2Names(text: string): string {
  return text.replace(/[A-Za-z]{2,}\d*/g, "$&''");
}

export function notationOf<T>(R: Ring<T>): Notation {
  return R.notation?.name === R.name ? R.notation : notation(R.name);
}

/** A ring modulo a printed element, in plain text. */
export function ringText<T>(R: Ring<T>, modulus: string): string {
  if (modulus === "0") return R.name;
  return notationOf(R).bareModulus || modulus.startsWith("<")
    ? `${R.name}/${shorten(modulus, 40)}`
    : `${R.name}/(${shorten(modulus, 40)})`;
}
