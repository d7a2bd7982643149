import {integerGcd} from "../algebra/integers.js";
import {SplineError} from "../support/errors.js";
import {checkpoint} from "../support/interrupt.js";
import {limits} from "../support/limits.js";
import {quote} from "../support/words.js";
import {UnknownSymbol} from "./advice.js";
import {isZero} from "./arithmetic.js";
import {idealsOf} from "./ideals.js";
import {integers} from "./integers.js";
import {notationOf} from "./notation.js";
import type {Ring, Size} from "./ring.js";
import {toKeyboard} from "./typeset.js";

export interface Bounds {
  digits: number;
  degree: number;
  terms: number;
}

/**
 * The value of text such as `2^3`, `−x²` or `(x-1)(x+1)`. Parsers of JavaScript-like expressions read -x^2 as (-x)^2
 * and have no juxtaposition, so this evaluates by recursive descent, and checks the size after every operation.
 */
export function evaluate<T>(R: Ring<T>, text: string, bounds: Bounds): T {
  if (/^-?\d{1,15}$/.test(text)) return R.fromInteger(BigInt(text));
  const tokens = tokenize(text, Object.keys(R.symbols ?? {}));
  if (tokens.length === 0) throw new SplineError("the value is empty");
  const reader = new Reader(text, tokens, bounds);
  const value = reader.sum(R);
  if (reader.next !== undefined) throw reader.unexpected();
  return value;
}

/** Refuses an element past `bounds`. Working values get `slack` times the room, so that 10^2000 − 1 can be typed. */
export function checkSize<T>(R: Ring<T>, a: T, bounds: Bounds, source: unknown, slack = 1): T {
  const size: Size = R.measure?.(a) ?? {digits: R.format(a).length / 4, degree: 0};
  if (size.digits > bounds.digits * slack) throw tooLong(source, bounds);
  if (size.degree > bounds.degree)
    throw new SplineError(`${quote(source)} is past the limit of degree ${bounds.degree}`);
  if ((size.terms ?? 0) > bounds.terms) throw tooManyTerms(source, bounds);
  return a;
}

function tooManyTerms(source: unknown, {terms}: Bounds): SplineError {
  return new SplineError(`${quote(source)} is past the limit of ${terms.toLocaleString("en-US")} terms`);
}

function tooLong(source: unknown, bounds: Bounds): SplineError {
  return new SplineError(`${quote(source)} is past the limit of ${bounds.digits.toLocaleString("en-US")} digits`);
}

/** A word is cut into the ring's symbols where it can be, longest first, so that 2xy and t_1t_2 are products. */
function tokenize(text: string, symbols: readonly string[]): string[] {
  const plain = toKeyboard(text).replace(/(?<=\p{L})_(?:(\d+)|\{(\d+)\})/gu, "$1$2");
  const tokens = plain.match(/\d+(?:\.\d*)?|\.\d+|\p{L}[\p{L}\d]*|\S/gu) ?? [];
  const longestFirst = symbols.toSorted((a, b) => b.length - a.length);
  return tokens.flatMap((token) => (/^\p{L}./u.test(token) ? cutWord(token, longestFirst) : token));
}

function cutWord(word: string, symbols: readonly string[]): string[] {
  const pieces: string[] = [];
  for (let at = 0; at < word.length; at += pieces.at(-1)!.length) {
    const symbol = symbols.find((name) => word.startsWith(name, at));
    if (!symbol) return [word];
    pieces.push(symbol);
  }
  return pieces;
}

class Reader {
  private position = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly tokens: string[],
    private readonly bounds: Bounds
  ) {}

  get next(): string | undefined {
    return this.tokens[this.position];
  }

  unexpected(): SplineError {
    return this.refuse(this.next === undefined ? "ends too soon" : `has an unexpected ${quote(this.next)}`);
  }

  sum<T>(R: Ring<T>): T {
    let value = this.term(R);
    for (;;) {
      if (this.take("+")) value = this.sized(R, R.add(value, this.term(R)));
      else if (this.take("-")) value = this.sized(R, R.sub(value, this.term(R)));
      else return value;
    }
  }

  private term<T>(R: Ring<T>): T {
    let value = this.signed(R);
    for (;;) {
      if (this.take("/")) value = this.sized(R, this.exactly(R, value, this.signed(R)));
      else if (this.take("*") || /^[(\p{L}]/u.test(this.next ?? "")) value = this.multiply(R, value, this.signed(R));
      else return value;
    }
  }

  private signed<T>(R: Ring<T>): T {
    if (this.depth++ > limits.brackets) throw this.refuse(`is past the limit of ${limits.brackets} nested brackets`);
    let value: T;
    if (this.take("-")) value = R.sub(R.zero, this.signed(R));
    else if (this.take("+")) value = this.signed(R);
    else {
      value = this.atom(R);
      if (this.take("^")) value = this.raise(R, value, this.signed(integers));
    }
    this.depth--;
    return value;
  }

  private atom<T>(R: Ring<T>): T {
    const closing = this.take("(") ? ")" : this.take("{") ? "}" : undefined;
    if (closing) {
      const value = this.sum(R);
      if (this.take(closing)) return value;
      throw this.next === undefined ? this.refuse("has a bracket that is never closed") : this.unexpected();
    }
    const token = this.next ?? "";
    if (!/^(\.?\d|\p{L})/u.test(token)) throw this.unexpected();
    this.position++;
    return /^[\d.]/.test(token) ? this.number(R, token) : this.symbol(R, token);
  }

  private number<T>(R: Ring<T>, token: string): T {
    if (token.length > 2 * this.bounds.digits) throw tooLong(this.text, this.bounds);
    const [whole, decimals = ""] = token.split(".");
    const [top, bottom] = [BigInt(whole + decimals), 10n ** BigInt(decimals.length)];
    const common = integerGcd(top, bottom);
    return this.exactly(R, R.fromInteger(top / common), R.fromInteger(bottom / common));
  }

  private symbol<T>(R: Ring<T>, token: string): T {
    if (R.symbols && Object.hasOwn(R.symbols, token)) return R.symbols[token];
    const culprit = token === this.text ? "" : `: ${quote(token)} has no meaning there`;
    const fault = `${quote(this.text)} is not ${notationOf(R).anElement}${culprit}`;
    throw new UnknownSymbol(token, fault, token === "i" ? "; for i, choose the ring Z[i]" : "");
  }

  private exactly<T>(R: Ring<T>, a: T, b: T): T {
    if (isZero(R, b)) throw this.refuse("divides by zero");
    const quotient = idealsOf(R).exactQuotient(a, b);
    if (quotient === undefined) throw this.refuse(`is not ${notationOf(R).anElement}`);
    return quotient;
  }

  /** Squares and multiplies, so that 9^9^9 is refused after a dozen small products. */
  private raise<T>(R: Ring<T>, base: T, exponent: bigint): T {
    if (exponent < 0n) throw this.refuse("has a negative exponent");
    this.checkTerms(R, [[base, Math.min(Number(exponent), 1e6)]]);
    let value = R.one;
    for (const bit of exponent.toString(2)) {
      value = this.sized(R, R.mul(value, value));
      if (bit === "1") value = this.sized(R, R.mul(value, base));
    }
    return value;
  }

  private multiply<T>(R: Ring<T>, a: T, b: T): T {
    this.checkTerms(R, [
      [a, 1],
      [b, 1]
    ]);
    return this.sized(R, R.mul(a, b));
  }

  private checkTerms<T>(R: Ring<T>, factors: [T, number][]): void {
    if ((R.mostTerms?.(factors) ?? 0) > this.bounds.terms) throw tooManyTerms(this.text, this.bounds);
  }

  private sized<T>(R: Ring<T>, a: T): T {
    checkpoint();
    return checkSize(R, a, this.bounds, this.text, 2);
  }

  private take(token: string): boolean {
    if (this.next !== token) return false;
    this.position++;
    return true;
  }

  private refuse(cause: string): SplineError {
    return new SplineError(`${quote(this.text)} ${cause}`);
  }
}
