/** Builds a script's lists and dictionaries, and looks up their members. */
import {limits} from "../../support/limits.js";
import {type Term, textOf} from "./terms.js";
import {type Value, isLabel} from "./value.js";

const MOST_VALUES = 20_000_000;

/**
 * The list that a pair of brackets makes, or undefined if it is too large or too deep. A short script can make a huge
 * list by repeating a line such as `a = [a, a]`.
 */
export function listOf(members: Value[], brackets: Term): Value | undefined {
  const extent = {size: 1, depth: 1};
  for (const member of members) {
    extent.size += member.extent?.size ?? 1;
    extent.depth = Math.max(extent.depth, 1 + (member.extent?.depth ?? 0));
  }
  if (extent.size > MOST_VALUES || extent.depth > limits.brackets) return undefined;
  const form = brackets.text as Value["form"];
  return {
    text: textOf([brackets]),
    line: brackets.line,
    form,
    items: form === "{" ? lastOfEachKey(members) : members,
    extent
  };
}

/** A dictionary keeps only the last value that a key is given. */
function lastOfEachKey(members: Value[]): Value[] {
  if (!members.every(({key}) => key)) return members;
  const keyOf = ({key}: Value): string => JSON.stringify([key!.quoted, key!.items?.map(({text}) => text) ?? key!.text]);
  return [...new Map(members.map((member) => [keyOf(member), member])).values()];
}

export function memberAt({items}: Value, [index, ...more]: Value[]): Value | undefined {
  if (!items || !index || index.spoiled || more.length > 0) return undefined;
  const byKey = items.find(({key}) => key?.text === index.text && key.quoted === index.quoted);
  if (byKey) return {...byKey, key: undefined};
  return !items[0]?.key && isLabel(index) && /^-?\d+$/.test(index.text) ? items.at(Number(index.text)) : undefined;
}
