import {SplineError} from "../support/errors.js";
import {quote} from "../support/words.js";

/** A vertex's name. The number 7 and the string "7" name the same vertex. */
export type Name = number | string;

/** Natural order, the same in every locale: 2 before 10, v2 before v10, numbers before words. */
export function naturalOrder(names: readonly Name[]): Name[] {
  const numbers: Name[] = [];
  const words: {name: Name; key: string}[] = [];
  for (const name of names) {
    if (typeof name === "number" || /^-?\d{1,15}$/.test(name)) numbers.push(name);
    else words.push({name, key: name.toLowerCase().replace(/\d+/g, sortableDigits)});
  }
  numbers.sort((a, b) => Number(a) - Number(b) || compare(String(a), String(b)));
  words.sort((a, b) => compare(a.key, b.key) || compare(a.name, b.name));
  return numbers.concat(words.map(({name}) => name));
}

/** Puts a number's length before its digits, so that comparing the texts compares the numbers. */
function sortableDigits(digits: string): string {
  const significant = digits.replace(/^0+/, "");
  return `0${String.fromCharCode(significant.length)}${significant}`;
}

function compare(a: Name, b: Name): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A name read from a file: a number if that loses nothing ("007" stays text). */
export function nameFromText(text: string): Name {
  return /^(0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : text;
}

export function checkName(name: unknown): Name {
  if (typeof name === "number" ? Number.isFinite(name) : typeof name === "string" && name !== "") return name as Name;
  throw new SplineError(`a vertex's name must be a number or a non-empty string, not ${quote(name)}`);
}

/**
 * Maps each vertex's name to its place. Small whole numbers, the usual names in a large graph, index an array and skip
 * the hash table.
 */
export class NameIndex {
  private readonly direct: Int32Array;
  private readonly hashed = new Map<Name, number>();

  constructor(capacity: number) {
    this.direct = new Int32Array(capacity).fill(-1);
  }

  /** The name's place, or −1 for an unknown name. */
  get(name: Name): number {
    if (typeof name === "number" && name >>> 0 === name && name < this.direct.length) return this.direct[name];
    const slot = this.slot(name);
    return slot >= 0 ? this.direct[slot] : (this.hashed.get(String(name)) ?? -1);
  }

  set(name: Name, index: number): void {
    const slot = this.slot(name);
    if (slot >= 0) this.direct[slot] = index;
    else this.hashed.set(String(name), index);
  }

  /** The places of all `count` names, in the order of the names. Undefined unless every name is a small whole number. */
  inRisingOrder(count: number): Int32Array | undefined {
    if (this.hashed.size > 0) return undefined;
    const order = new Int32Array(count);
    for (let name = 0, k = 0; k < count; name++) if (this.direct[name] >= 0) order[k++] = this.direct[name];
    return order;
  }

  private slot(name: Name): number {
    const n = typeof name === "string" ? nameFromText(name) : name;
    return typeof n === "number" && n >>> 0 === n && n < this.direct.length ? n : -1;
  }
}

/** Names as the paper writes them: a graph whose vertices are all whole numbers has the vertices v1, v2, …. */
export function displayNames(names: readonly Name[]): string[] {
  const texts = names.map(String);
  // Strings of digits that all have one length are words, such as the permutation "213".
  const areWords = names.every(
    (name) => typeof name === "string" && name.length > 1 && name.length === texts[0].length
  );
  return !areWords && texts.every((text) => /^\d+$/.test(text)) ? texts.map((text) => `v${text}`) : texts;
}
