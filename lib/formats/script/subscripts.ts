import {inRing} from "./functions.js";
import {memberAt} from "./lists.js";
import type {Names} from "./names.js";
import {variableOf} from "./rings.js";
import {type Value, isLabel} from "./value.js";

/**
 * Evaluates a subscript in Macaulay2: an element 3_R, a ring's variable R_0, a list's member L_0, or an indexed
 * variable x_1.
 */
export function subscript(left: Value, right: Value, names: Names): Value | undefined {
  if (right.ring) return inRing(left, right.ring);
  if (left.items) return memberAt(left, [right]);
  if (!isLabel(right) || !/^\d+$/.test(right.text)) return undefined;
  const variable = left.ring?.variables[Number(right.text)];
  if (left.ring) return variable ? variableOf(left.ring, variable, right.line) : undefined;
  if (!isLabel(left) || left.over || !/^\p{L}+$/u.test(left.text)) return undefined;
  const name = `${left.text}_${right.text}`;
  return {...(names.get(name) ?? {text: name}), line: left.line};
}
