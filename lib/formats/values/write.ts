import {type Name, nameFromText} from "../../graph/names.js";
import type {PlainGraph} from "../../graph/plain.js";
import {versionOf} from "../preamble.js";

export function writeJson({ring, modulus, vertices, edges, positions}: PlainGraph): string {
  const fields = {
    format: "graph-splines",
    version: versionOf({ring}),
    ring,
    modulus: labelValue(modulus),
    vertices,
    ...(positions && {positions})
  };
  const head = Object.entries(fields).map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  return `{\n${head.join("")}  "edges": [\n${edges.map(([u, v, label]) => `    ${JSON.stringify([u, v, labelValue(label)])}`).join(",\n")}\n  ]\n}`;
}

/**
 * A label as JSON: a small whole number as a number, an ideal as the list of its generators, and anything else as text.
 */
function labelValue(text: string): Name | Name[] {
  return /^<.*>$/.test(text) ? text.slice(1, -1).split(", ").map(nameFromText) : nameFromText(text);
}
