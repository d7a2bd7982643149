import {
  type AttributeASTNode,
  type ClusterStatementASTNode,
  type CommentASTNode,
  type GraphASTNode,
  type LiteralASTNode,
  parse
} from "@ts-graphviz/ast";
import {SplineError} from "../../errors.js";
import {type Name, nameFromText} from "../../graph/names.js";
import type {PlainGraph} from "../../graph/plain.js";
import {checkpoint} from "../../interrupt.js";
import {Draft, FORMAT_VERSION, checkVersion} from "../draft.js";
import {cleanLabel} from "../labels.js";
import {settings} from "../preamble.js";

type Attributes = Map<string, string>;

export function looksLikeDot(head: string): boolean {
  return /^(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{(]+)?\s*\{/i.test(head);
}

/** Graphviz. An edge's label is its `label`; `weight` serves in a file that has no labels, as NetworkX writes them. */
export function readDot(text: string): Draft {
  const draft = new Draft();
  const root = parseDot(text);
  const declared = new Map<string, {name: Name; line: number}>();
  const edges = new Map<unknown, {u: Name; v: Name; attributes: Attributes; line: number}>();
  const version = /^\/\/ graph-splines (\d+)$/m.exec(text);
  if (version) checkVersion(version[1], 1);

  const setGraph = (attributes: Attributes, line: number): void => {
    const [modulus, ring] = [attributes.get("modulus") ?? attributes.get("mod"), attributes.get("ring")];
    if (modulus) draft.set("modulus", cleanLabel(modulus, line, true), line);
    if (ring) draft.set("ring", ring, line);
  };
  const visit = (statements: ClusterStatementASTNode[], defaults: Attributes): void => {
    for (const statement of statements) {
      checkpoint();
      const line = statement.location?.start.line ?? 1;
      if (statement.type === "Subgraph") visit(statement.children, defaults);
      else if (statement.type === "Attribute") setGraph(attributesOf([statement]), line);
      else if (statement.type === "AttributeList") {
        if (statement.kind === "Edge") defaults = new Map([...defaults, ...attributesOf(statement.children)]);
        if (statement.kind === "Graph") setGraph(attributesOf(statement.children), line);
      } else if (statement.type === "Node") {
        const name = nameOf(statement.id, line);
        declared.set(String(name), {name, line});
        const point = /^(-?[\d.]+),(-?[\d.]+)!?$/.exec(attributesOf(statement.children).get("pos") ?? "");
        if (point) draft.positions.push([String(name), [Number(point[1]), Number(point[2])]]);
      } else if (statement.type === "Edge") {
        const stops = statement.targets.map((target) =>
          (target.type === "NodeRef" ? [target] : target.children).map(({id}) => nameOf(id, line))
        );
        for (let k = 1; k < stops.length; k++) {
          for (const [u, v] of stops[k - 1].flatMap((a) => stops[k].map((b) => [a, b]))) {
            // In a strict graph, a repeated edge restyles the first.
            const key = root.strict ? JSON.stringify(root.directed ? [u, v] : [u, v].map(String).sort()) : edges.size;
            edges.set(key, {
              u,
              v,
              line,
              attributes: new Map([...(edges.get(key)?.attributes ?? defaults), ...attributesOf(statement.children)])
            });
          }
        }
      }
    }
  };
  visit(root.children, new Map());

  const all = [...edges.values()];
  const field =
    ["label", "xlabel", "weight"].find((name) => all.some(({attributes}) => attributes.get(name))) ?? "label";
  for (const {u, v, attributes, line} of all)
    draft.edge(u, v, cleanLabel(attributes.get(field) ?? "", line, true), line);
  // Node statements give the order when they name every vertex; otherwise they are only there for style.
  const complete = all.every(({u, v}) => declared.has(String(u)) && declared.has(String(v)));
  for (const {name, line} of declared.values()) draft[complete ? "list" : "mention"](name, line);
  return draft;
}

function parseDot(text: string): GraphASTNode {
  // The parser takes one attribute list a statement, where DOT allows [a][b].
  const joined = text.replace(/"(?:[^"\\]|\\.)*"|\](\s*)\[/gs, (whole, gap?: string) =>
    gap === undefined ? whole : ` ${gap}`
  );
  try {
    return parse(joined, {maxInputSize: 0, maxASTNodes: 0, maxEdgeChainDepth: 2000}).children.find(
      (node) => node.type === "Graph"
    )!;
  } catch (error) {
    const {message, cause} = error as Error & {cause?: {location?: {start: {line: number}}}};
    throw new SplineError(
      `this is not valid DOT: ${message.replace(/^Expected .* but (.*) found\.$/s, "unexpected $1")}`,
      cause?.location?.start.line ?? 1
    );
  }
}

function attributesOf(nodes: (AttributeASTNode | CommentASTNode)[]): Attributes {
  return new Map(
    nodes.flatMap((node) =>
      node.type === "Attribute" ? [[node.key.value.toLowerCase(), textOf(node.value)] as const] : []
    )
  );
}

function nameOf(id: LiteralASTNode, line: number): Name {
  if (!id.quoted && /^subgraph$/i.test(id.value))
    throw new SplineError("write an edge to several vertices as a -- {b c}, without “subgraph”", line);
  return nameFromText(textOf(id));
}

function textOf({value, quoted}: LiteralASTNode): string {
  return quoted === true
    ? value.replace(/\\([\\n\n])/g, (_, code: string) => (code === "n" ? "\n" : code === "\n" ? "" : code))
    : value;
}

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
  return `// graph-splines ${FORMAT_VERSION}\ngraph {\n${statements.map((statement) => `  ${statement};\n`).join("")}}`;
}
