/** Small changes to a cell's text, which leave its comments and layout as they are. */

export type Splice = [start: number, end: number, text: string];

interface Span {
  start: number;
  end: number;
}

/** Applies the splices, which must not overlap. Insertions at the same place keep the order in which they are listed. */
export function splice(source: string, splices: readonly Splice[]): string {
  return splices
    .toSorted((a, b) => a[0] - b[0])
    .reduceRight((text, [start, end, insert]) => text.slice(0, start) + insert + text.slice(end), source);
}

/** Adds an item to the end of a list or an object, on a line of its own if the last one has one. */
export function appendItem(source: string, list: Span, items: readonly Span[], text: string): Splice[] {
  const last = items.at(-1);
  if (!last) return [[list.start + 1, list.start + 1, text]];
  const indent = indentOf(source, last);
  const [rest, comma, comment] = /^([ \t]*,)?([ \t]*\/\/.*)?/.exec(source.slice(last.end))!;
  if (indent === undefined || !comment)
    return [[last.end, last.end, `,${indent === undefined ? " " : `\n${indent}`}${text}`]];
  // The last item has a comment after it, so the new item goes on the next line and the comment stays with its item.
  const lineEnd = last.end + rest.length;
  return [
    [last.end, last.end, comma ? "" : ","],
    [lineEnd, lineEnd, `\n${indent}${text}${comma ? "," : ""}`]
  ];
}

/** Adds an item before `next`, on a line of its own if `next` has one. */
export function insertItem(source: string, next: Span, text: string): Splice {
  const indent = indentOf(source, next);
  return [next.start, next.start, `${text},${indent === undefined ? " " : `\n${indent}`}`];
}

/** Removes one item with its comma, and its line if it has one to itself. */
export function removeItem(source: string, items: readonly Span[], index: number): Splice[] {
  const [previous, item] = [items[index - 1], items[index]];
  const comma = commaAfter(source, item);
  const ownComma = comma !== undefined && source.slice(item.end, comma).trim() === "";
  let [start, end] = [item.start, ownComma ? comma + 1 : item.end];
  const others: Splice[] = [];
  const strayComma = comma === undefined ? previous && commaAfter(source, previous) : ownComma ? undefined : comma;
  if (strayComma !== undefined) others.push([strayComma, strayComma + 1, ""]);

  const [before, after] = [/[ \t]*$/.exec(source.slice(0, start))![0], /^[ \t]*/.exec(source.slice(end))![0]];
  const [startsLine, endsLine] = [source[start - before.length - 1] === "\n", source[end + after.length] === "\n"];
  if (startsLine && endsLine) [start, end] = [start - before.length, end + after.length + 1];
  else if (comma !== undefined && !endsLine) end += after.length;
  else if (!endsComment(source, start)) start -= before.length + (startsLine ? 1 : 0);
  return [...others, [start, end, ""]];
}

/** Whether the line before this place ends in a comment, which would swallow what follows if the lines were joined. */
function endsComment(source: string, place: number): boolean {
  return /\/\/.*\n[ \t]*$/.test(source.slice(0, place));
}

function commaAfter(source: string, {end}: Span): number | undefined {
  const gap = /^(?:\s|\/\/.*\n|\/\*[^]*?\*\/)*,/.exec(source.slice(end));
  return gap ? end + gap[0].length - 1 : undefined;
}

/** The indentation of the item's line, or undefined if the item is not the first thing on it. */
function indentOf(source: string, {start}: Span): string | undefined {
  return /\n([ \t]*)$/.exec(source.slice(0, start))?.[1];
}
