/**
 * A parser for DOT, which gives each statement the meaning that Graphviz does. The npm packages for DOT refuse some
 * valid files, and cannot be interrupted.
 */
import {at} from "../../support/errors.js";
import {checkpoint} from "../../support/interrupt.js";
import {checkLimit, limits} from "../../support/limits.js";
import {type Tokens, invalid} from "./tokens.js";

export type Attributes = Map<string, {value: string; line: number}>;

export interface DotEdge {
  u: string;
  v: string;
  attributes: Attributes;
  line: number;
}

interface Subgraph {
  parent?: Subgraph;
  /** The named subgraphs. One that is opened again under the same name keeps its vertices and its defaults. */
  children: Map<string, Subgraph>;
  vertices: Set<string>;
  edgeDefaults: Attributes;
}

export class DotParser {
  readonly edges: DotEdge[] = [];
  /** The vertices that have node statements of their own, in the order of those statements. */
  readonly declared = new Map<string, {attributes: Attributes; line: number}>();
  /** The attributes of the graph and of its subgraphs. */
  readonly settings: Attributes[] = [];
  /** Every vertex, numbered in the order of its first mention. */
  readonly order = new Map<string, number>();
  /**
   * The edges whose attributes a later statement can change: all edges of a strict graph, and otherwise those with a
   * key.
   */
  private readonly named = new Map<string, DotEdge>();
  private readonly isStrict: boolean;
  private readonly operator: "--" | "->";

  constructor(private readonly tokens: Tokens) {
    this.isStrict = tokens.take("strict") !== undefined;
    this.operator = tokens.take("digraph") ? "->" : "--";
    if (this.operator === "--") tokens.expect("graph");
    tokens.take("id");
    this.readBody(subgraphOf(undefined), 0);
  }

  private readBody(graph: Subgraph, depth: number): void {
    const {tokens} = this;
    const {line} = tokens.expect("{");
    if (depth > limits.brackets) throw invalid(`it is past the limit of ${limits.brackets} nested brackets`, line);
    while (!tokens.take("}")) {
      this.readStatement(graph, depth);
      tokens.take(";");
    }
  }

  private readStatement(graph: Subgraph, depth: number): void {
    const {tokens} = this;
    const {line} = tokens.next;
    const kind = tokens.take("graph") ?? tokens.take("node") ?? tokens.take("edge");
    if (kind) {
      if (tokens.next.type !== "[") tokens.expect("[");
      const attributes = this.readAttributes();
      if (kind.type === "graph") this.settings.push(attributes);
      if (kind.type === "edge")
        for (const [name, value] of attributes) if (name !== "key") graph.edgeDefaults.set(name, value);
      return;
    }
    const first = tokens.take("id")?.text;
    if (first !== undefined && tokens.take("="))
      return void this.settings.push(new Map([[first, {value: tokens.expect("id").text, line}]]));

    const declaredBefore = this.declared.size;
    const operands = [this.readOperand(graph, depth, first)];
    while (tokens.take(this.operator)) operands.push(this.readOperand(graph, depth));
    if (/^-[->]$/.test(tokens.next.type))
      throw invalid(
        `the edges of a ${this.operator === "--" ? "graph" : "digraph"} are written ${this.operator}`,
        tokens.next.line
      );
    const attributes = this.readAttributes();
    if (operands.length === 1) {
      for (const name of Array.isArray(operands[0]) ? operands[0] : []) this.declare(name, attributes, line);
      return;
    }
    // In a -- {b c}, the b and c were parsed as node statements, but they are only the ends of edges.
    if (this.declared.size > declaredBefore)
      for (const name of [...this.declared.keys()].slice(declaredBefore)) this.declared.delete(name);
    const ends = operands.map((operand) =>
      Array.isArray(operand) ? operand : [...operand.vertices].sort((a, b) => this.order.get(a)! - this.order.get(b)!)
    );
    for (let k = 1; k < ends.length; k++)
      for (const u of ends[k - 1]) for (const v of ends[k]) this.join(graph, {u, v, attributes, line});
  }

  /** Reads one operand of an edge statement: a list of names with commas between them, or a subgraph. */
  private readOperand(graph: Subgraph, depth: number, first?: string): string[] | Subgraph {
    const {tokens} = this;
    if (first === undefined && (tokens.next.type === "subgraph" || tokens.next.type === "{")) {
      const name = tokens.take("subgraph") && tokens.take("id")?.text;
      const inner = (name !== undefined && graph.children.get(name)) || subgraphOf(graph);
      if (name !== undefined) graph.children.set(name, inner);
      this.readBody(inner, depth + 1);
      return inner;
    }
    const names: string[] = [];
    do {
      const name = names.length === 0 && first !== undefined ? first : tokens.expect("id").text;
      // A port only says where the edge meets the vertex.
      while (tokens.take(":")) tokens.expect("id");
      if (!this.order.has(name)) this.order.set(name, this.order.size);
      for (let holder = graph; holder.parent; holder = holder.parent) holder.vertices.add(name);
      names.push(name);
    } while (tokens.take(","));
    return names;
  }

  private readAttributes(): Attributes {
    const {tokens} = this;
    const attributes: Attributes = new Map();
    while (tokens.take("[")) {
      while (!tokens.take("]")) {
        const {text: name, line} = tokens.expect("id");
        tokens.expect("=");
        attributes.set(name, {value: tokens.expect("id").text, line});
        if (!tokens.take(",")) tokens.take(";");
      }
    }
    return attributes;
  }

  private declare(name: string, attributes: Attributes, line: number): void {
    this.declared.set(name, {
      attributes: new Map([...(this.declared.get(name)?.attributes ?? []), ...attributes]),
      line
    });
  }

  private join(graph: Subgraph, edge: DotEdge): void {
    checkpoint();
    const key = edge.attributes.get("key")?.value;
    const ends = this.operator === "->" ? [edge.u, edge.v] : [edge.u, edge.v].sort();
    const identity = this.isStrict || key !== undefined ? JSON.stringify([ends, this.isStrict ? "" : key]) : undefined;
    const earlier = identity === undefined ? undefined : this.named.get(identity);
    if (earlier) {
      // A strict graph allows one edge between two vertices, so Graphviz drops a second one that has another key.
      const isOther = key !== undefined && key !== earlier.attributes.get("key")?.value;
      if (!isOther) earlier.attributes = new Map([...earlier.attributes, ...edge.attributes]);
      return;
    }
    for (let holder: Subgraph | undefined = graph; holder; holder = holder.parent)
      if (holder.edgeDefaults.size > 0) edge.attributes = new Map([...holder.edgeDefaults, ...edge.attributes]);
    if (identity !== undefined) this.named.set(identity, edge);
    if (this.edges.push(edge) > limits.edges) at(edge.line, () => checkLimit(this.edges.length, limits.edges, "edges"));
  }
}

function subgraphOf(parent: Subgraph | undefined): Subgraph {
  return {parent, children: new Map(), vertices: new Set(), edgeDefaults: new Map()};
}
