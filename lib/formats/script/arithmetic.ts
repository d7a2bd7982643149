/**
 * Arithmetic on a script's labels. Small whole numbers are computed here. Any other result is kept as an expression in
 * text, to be evaluated once the ring is known.
 */
import {type Value, isLabel, ringsOf} from "./value.js";

export const SUM = 2;
export const PRODUCT = 4;
export const POWER = 6;
const PRECEDENCE: Record<string, number> = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER};

const MOST_CHARACTERS = 2_000_000;
const MOST_GENERATORS = 1000;

/**
 * Applies an operator to two labels. Returns undefined if either is not a label, or if the result is too large or
 * unsupported.
 */
export function combine(a: Value, operator: string, b: Value): Value | undefined {
  if (!isLabel(a) || !isLabel(b) || a.text.length + b.text.length > MOST_CHARACTERS) return undefined;
  if (a.generators || b.generators) return combineIdeals(a, operator, b);
  const shared = {line: a.line, over: ringsOf([a, b])};
  if (isSmall(a) && isSmall(b) && "+-*".includes(operator)) {
    const [m, n] = [BigInt(a.text), BigInt(b.text)];
    return signed(String(operator === "+" ? m + n : operator === "-" ? m - n : m * n), shared);
  }
  const precedence = PRECEDENCE[operator];
  const left = bracketed(a, operator === "^" ? POWER + 1 : precedence);
  return {...shared, text: left + operator + bracketed(b, precedence + 1), precedence};
}

export function negate(a: Value): Value | undefined {
  if (!isLabel(a)) return undefined;
  if (a.generators) return a;
  const shared = {line: a.line, over: a.over};
  return signed(isSmall(a) ? String(-BigInt(a.text)) : `-${bracketed(a, PRODUCT)}`, shared);
}

export function idealOf(given: Value[], line: number): Value | undefined {
  const generators = given.flatMap((each) => each.generators ?? each);
  if (generators.length === 0 || generators.length > MOST_GENERATORS || !generators.every(isLabel)) return undefined;
  const listed = generators.map(({text}) => text).join(", ");
  if (listed.length > MOST_CHARACTERS) return undefined;
  return {text: generators.length === 1 ? listed : `<${listed}>`, line, generators, over: ringsOf(given)};
}

function combineIdeals(a: Value, operator: string, b: Value): Value | undefined {
  const [ours, theirs] = [a.generators ?? [a], b.generators ?? [b]];
  let generators: (Value | undefined)[] | undefined;
  if (operator === "+") generators = [a, b];
  else if (operator === "*") generators = ours.flatMap((f) => theirs.map((g) => combine(f, "*", g)));
  else if (operator === "^" && !b.generators && /^\d{1,4}$/.test(b.text)) generators = products(ours, Number(b.text));
  return generators?.every((each) => each !== undefined) ? idealOf(generators, a.line) : undefined;
}

/**
 * The generators of a power of an ideal: all products of `count` of its generators, with repetition. It stops early
 * once there are too many.
 */
function products([first, ...rest]: Value[], count: number): (Value | undefined)[] {
  const power = (exponent: number): Value | undefined =>
    combine(first, "^", {text: String(exponent), line: first.line});
  if (rest.length === 0 || count === 0) return [power(count)];
  const all: (Value | undefined)[] = [];
  for (let exponent = count; exponent >= 0 && all.length <= MOST_GENERATORS; exponent--) {
    const head = power(exponent);
    all.push(...products(rest, count - exponent).map((tail) => head && tail && combine(head, "*", tail)));
  }
  return all;
}

function isSmall({text}: Value): boolean {
  return /^-?\d{1,30}$/.test(text);
}

function signed(text: string, rest: Omit<Value, "text">): Value {
  return {...rest, text, precedence: text.startsWith("-") ? SUM : undefined};
}

function bracketed({text, precedence = Infinity}: Value, least: number): string {
  return precedence < least ? `(${text})` : text;
}
