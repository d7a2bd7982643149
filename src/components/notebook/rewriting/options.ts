/** Changes the options at one site of a cell's text. Each change parses the text again, so that no two can overlap. */
import {type CallExpression, type Node, type ObjectExpression, parse} from "acorn";
import {nameFromText} from "../../../../lib/graph/names.js";
import {type Splice, appendItem, removeItem, splice} from "./splices.js";
import {type Site, calls, fieldOf, isListOf, sitesIn} from "./written.js";

export type Step = (options: ObjectExpression, source: string) => Splice[];

let latest: {source: string; sites: Site[]} | undefined;

/** One change asks several times about the same text, so the last answer is kept. */
export function sitesOf(source: string): Site[] {
  if (latest?.source !== source)
    latest = {source, sites: sitesIn(parse(source, {ecmaVersion: "latest", sourceType: "module"}))};
  return latest.sites;
}

/**
 * Applies the steps to the object that holds the options of the site at `index`. If there is no such object, one is
 * written first. In a call, `argument` says where that object is, if it is not in the usual place.
 */
export function changeOptions(source: string, index: number, steps: Step[], argument?: number): string {
  const opened = splice(source, opening(sitesOf(source)[index], argument));
  return steps.reduce(
    (text, step) => splice(text, step(optionsOf(sitesOf(text)[index], argument) as ObjectExpression, text)),
    opened
  );
}

export function setField(source: string, object: ObjectExpression, key: string, code: string): Splice[] {
  const field = fieldOf(object, key);
  const name = keyCode(key);
  if (!field) return appendItem(source, object, object.properties, `${name}: ${code}`);
  return [[field.value.start, field.value.end, field.shorthand ? `${name}: ${code}` : code]];
}

/**
 * Sets a field to a list. If a list of that length is written there, only the items that differ from `before` are
 * replaced. Otherwise the field gets `whole`, the code of the whole list.
 */
export function setList(
  key: string,
  before: readonly string[],
  after: readonly string[],
  whole = `[${after.join(", ")}]`
): Step {
  return (object, source) => {
    const list = fieldOf(object, key)?.value;
    if (!isListOf(list) || list.elements.length !== after.length) return setField(source, object, key, whole);
    return after.flatMap((code, k): Splice[] =>
      code === before[k] ? [] : [[list.elements[k]!.start, list.elements[k]!.end, code]]
    );
  };
}

export function removeField(source: string, object: ObjectExpression, key: string): Splice[] {
  const field = fieldOf(object, key);
  return field ? removeItem(source, object.properties, object.properties.indexOf(field)) : [];
}

/** Writes an element of a ring as JavaScript: as a number if that is exact, and otherwise as a string. */
export function elementCode(text: string): string {
  return JSON.stringify(nameFromText(text.trim()));
}

export function keyCode(key: string): string {
  return /^(0|[1-9]\d{0,14}|[a-z]\w*)$/i.test(key) ? key : JSON.stringify(key);
}

function optionsOf({kind, node}: Site, argument = kind === "values" ? 1 : 0): Node | undefined {
  if (node.type === "ObjectExpression") return node;
  if (kind === "graph" && !calls(node, "graph")) return undefined;
  return node.arguments[argument];
}

/** Gives a site an object literal for its options, into which whatever it had is spread. */
function opening(site: Site, argument?: number): Splice[] {
  const options = optionsOf(site, argument);
  const wrap = ({start, end}: Node, before: string, after: string): Splice[] => [
    [start, start, before],
    [end, end, after]
  ];
  if (options) return options.type === "ObjectExpression" ? [] : wrap(options, "{...", "}");
  if (site.kind === "graph") return wrap(site.node, "graph({...", "})");
  const {end} = (site.node as CallExpression).arguments[0];
  return [[end, end, ", {}"]];
}
