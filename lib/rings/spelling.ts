/** The one grammar of rings, as papers, Sage and Macaulay2 write them. It finds the parts, and `named.ts` judges them. */
import {Cursor} from "../support/cursor.js";
import {toKeyboard} from "./typeset.js";

export interface Spelling {
  /** "GF" is a field that must have a prime order, and "Z" with an `order` is any quotient of Z. */
  scalars: "Z" | "Z[i]" | "Q" | "GF";
  order?: string;
  variables: string[];
  modulus?: string;
}

/** Longer than any ring with a modulus within the limits. */
const MOST_CHARACTERS = 500_000;

const INTRODUCTION = /(?:over|ring|in|the|of)\b\s*[:=]?/iy;
/** Sage names the variables on the left, as in R.<x, y> = QQ[]. */
const DECLARED_VARIABLES = /\w+\.<([^>]*)>\s*=/y;
const DECLARED = /\p{L}\w*\s*:?=/uy;
const NUMBER = /\d+(?:\^\d+)?|p\b/iy;
const MODULO = /\/|,?\s*mod(?:ulo)?(?![a-z])/iy;

/** Takes a ring's name apart into its scalars, variables and modulus. Undefined if the text does not name a ring. */
export function spell(text: string): Spelling | undefined {
  if (text.length > MOST_CHARACTERS || /^\d/.test(text)) return undefined;
  const cursor = new Cursor(toKeyboard(text.replaceAll("$", "")).replace(/[.;]$/, ""));
  while (cursor.take(INTRODUCTION));
  const declared = cursor.take(DECLARED_VARIABLES);
  if (declared === undefined) cursor.take(DECLARED);
  return readRing(cursor, declared, 0);
}

function readRing(cursor: Cursor, declared: string | undefined, depth: number): Spelling | undefined {
  const base = depth < 3 ? readBase(cursor, declared, depth) : undefined;
  if (!base) return undefined;
  const listed = cursor.bracketed("[");
  const ring = listed === undefined ? base : adjoin(base, listed || (declared ?? ""));
  if (!ring || cursor.rest === "") return ring;
  const modulus = readModulus(cursor);
  if (modulus === undefined || ring.modulus !== undefined) return undefined;
  return withGaussianRelation({...ring, modulus});
}

/** Reads the part of a ring's name that comes before any square brackets, such as the QQ of QQ[x]. */
function readBase(cursor: Cursor, declared: string | undefined, depth: number): Spelling | undefined {
  const inner = cursor.bracketed("(");
  if (inner !== undefined) return readRing(new Cursor(inner), declared, depth + 1);
  if (cursor.take(/PolynomialRing/y)) {
    const [, scalars = "", listed = ""] = /^((?:[^,(]|\(.*?\))*),?(.*)$/s.exec(cursor.bracketed("(") ?? "") ?? [];
    const base = readRing(new Cursor(scalars), undefined, depth + 1);
    return base && adjoin(base, declared ?? (listed.replace(/^\s*\d+\s*,|names\s*=/g, "") || "x"));
  }
  if (cursor.take(/Gaussian\s?Integers(?:\(\))?/iy)) return {scalars: "Z[i]", variables: []};
  if (cursor.take(/RationalField\(\)|QQ?/iy)) return {scalars: "Q", variables: []};
  if (cursor.take(/GF|Finite\s?Field(?: of size)?|FF?/iy)) {
    const order = readIndex(cursor);
    return order ? {scalars: "GF", order, variables: []} : undefined;
  }
  if (cursor.take(/(?:Zmod|Integers|Integer(?:Mod)?Ring)(?=\s*\()/iy))
    return {scalars: "Z", order: cursor.bracketed("(") || undefined, variables: []};
  if (!cursor.take(/integers|ZZ?/iy)) return undefined;
  const order = /^\s/.test(cursor.text.slice(cursor.position)) ? undefined : cursor.attempt(() => readIndex(cursor));
  return {scalars: "Z", order: order ?? cursor.attempt(() => readScalarQuotient(cursor)), variables: []};
}

/** Reads the order of a field: the 5 of GF(5), F_5, F_{5} or F5. */
function readIndex(cursor: Cursor): string | undefined {
  cursor.take(/_/y);
  return cursor.bracketed("(") ?? cursor.bracketed("{") ?? cursor.take(NUMBER);
}

/** Reads the modulus of the coefficients: the 5 of Z/5[x] or Z/5Z[x]. */
function readScalarQuotient(cursor: Cursor): string | undefined {
  const order = cursor.take(/\//y) && (cursor.bracketed("(") ?? cursor.take(NUMBER));
  cursor.take(/ZZ?/iy);
  return order && cursor.rest.startsWith("[") ? order : undefined;
}

function adjoin(base: Spelling, listed: string): Spelling | undefined {
  if (base.variables.length > 0 || base.scalars === "Z[i]") return undefined;
  const scalars = {...base, order: base.order ?? base.modulus, modulus: undefined};
  const variables = listed
    .replace(/_\{(\d+)\}/g, "_$1")
    .split(/[\s,'"()[\]{}]+/)
    .filter(Boolean);
  const isGaussian = scalars.scalars === "Z" && !scalars.order && /^(ii?|√-1|\\?sqrt-1)$/i.test(variables.join(""));
  if (isGaussian) return {scalars: "Z[i]", variables: []};
  return {...scalars, variables};
}

function readModulus(cursor: Cursor): string | undefined {
  const aside = cursor.attempt(() => /^mod(?:ulo)?(?![a-z])(.+)/is.exec(cursor.bracketed("(") ?? "")?.[1]);
  if (aside !== undefined) return cursor.rest === "" ? aside.trim() : undefined;
  return (cursor.take(MODULO) && cursor.rest) || undefined;
}

/** Macaulay2 writes Z[i] as ZZ[i]/(i^2+1), so that relation is part of the ring and not of the modulus. */
function withGaussianRelation(ring: Spelling): Spelling {
  const relation = /^(?:ideal\s*)?\(\s*i\^2\s*\+\s*1\s*(?:,(.*))?\)$/s.exec(ring.modulus!);
  return ring.scalars === "Z[i]" && relation ? {...ring, modulus: relation[1]} : ring;
}

/** The modulus, which is the order itself in a ring such as Z_60 or GF(7). */
export function modulusIn({variables, order, modulus}: Spelling): string | undefined {
  return modulus ?? (variables.length === 0 ? order : undefined);
}

/** Writes out t1..t5, a..d and x_1, ..., x_n, up to a hundred variables. A range that makes no sense is left as it is. */
export function listVariables(written: readonly string[]): string[] {
  const plain = written
    .join()
    .replace(/_(?=\d)/g, "")
    .replace(/,?\.{2,3},?/g, "..");
  return (plain ? plain.split(",") : []).flatMap((item) => {
    const numbered = /^(\D+)(\d+)\.\.\1(\d+)$/.exec(item);
    const [first, last] = numbered
      ? numbered.slice(2).map(Number)
      : (/^(.)\.\.(.)$/
          .exec(item)
          ?.slice(1)
          .map((c) => c.charCodeAt(0)) ?? []);
    if (!(first <= last)) return item;
    return Array.from({length: Math.min(100, last - first + 1)}, (_, k) =>
      numbered ? numbered[1] + (first + k) : String.fromCharCode(first + k)
    );
  });
}
