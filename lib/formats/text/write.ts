import {type Name, nameFromText} from "../../graph/names.js";
import type {PlainGraph} from "../../graph/plain.js";
import {isBareName} from "../odd-names.js";
import {settings, versionOf} from "../preamble.js";
import {DIRECTIVE} from "../settings.js";

export function writeText(plain: PlainGraph, listed: boolean): string {
  const name = (v: Name): string => {
    const text = String(v);
    return isBareName(text) && nameFromText(text) === v && !DIRECTIVE.test(text) ? text : JSON.stringify(text);
  };
  return [
    `# graph-splines ${versionOf(plain)}`,
    ...settings(plain).map(([key, value]) => `${key === "ring" ? key : "mod"} ${value}`),
    ...(listed ? [`vertices ${plain.vertices.map(name).join(" ")}`] : []),
    ...plain.edges.map(([u, v, label]) => `${name(u)} ${name(v)} ${label}`)
  ].join("\n");
}
