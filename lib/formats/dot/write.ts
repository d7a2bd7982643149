import type {Name} from "../../graph/names.js";
import type {PlainGraph} from "../../graph/plain.js";
import {SplineError} from "../../support/errors.js";
import {settings, versionOf} from "../preamble.js";

export function writeDot(plain: PlainGraph): string {
  const id = (value: Name): string => {
    if (/[\r\0\u2028\u2029]/.test(String(value)))
      throw new SplineError(`DOT cannot keep the control characters in the name ${JSON.stringify(value)}; use JSON`);
    return `"${String(value).replace(/["\\]/g, "\\$&").replace(/\n/g, "\\n")}"`;
  };
  const positions = new Map(Object.entries(plain.positions ?? {}));
  const place = (v: Name): string =>
    positions.has(String(v))
      ? ` [pos="${positions
          .get(String(v))!
          .map((c) => +c.toFixed(4))
          .join()}!"]`
      : "";
  const statements = [
    ...settings(plain).map(([key, value]) => `${key}=${id(value)}`),
    ...plain.vertices.map((v) => id(v) + place(v)),
    ...plain.edges.map(([u, v, label]) => `${id(u)} -- ${id(v)} [label=${id(label)}]`)
  ];
  return `// graph-splines ${versionOf(plain)}\ngraph {\n${statements.map((statement) => `  ${statement};\n`).join("")}}`;
}
