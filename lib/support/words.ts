/** Helpers for writing values and counts in messages and captions. */

/** A value as a message shows it: short, and in quotes if it is text. */
export function quote(value: unknown): string {
  if (typeof value === "string") return `“${shorten(value, 40)}”`;
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === "object" && value !== null ? "an object" : shorten(String(value), 40);
}

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const characters = Array.from(text.slice(0, 2 * length + 2));
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join("")}…`;
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? one : many}`;
}
