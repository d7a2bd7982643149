/** Finds the graphs that are written out literally in a cell's text. Only those can be edited from a figure. */
import type {AnyNode, ArrayExpression, CallExpression, ObjectExpression, Property} from "acorn";
import {full} from "acorn-walk";

/** A call of `graph` whose argument is an object literal, and whose edges are a literal list of triples with literal ends. */
export interface WrittenGraph {
  call: CallExpression;
  spec: ObjectExpression;
  edges: ArrayExpression;
}

/** Finds the written graphs, in the order of the text. */
export function writtenGraphs(root: AnyNode): WrittenGraph[] {
  const found: WrittenGraph[] = [];
  full(root, (call) => {
    if (call.type !== "CallExpression" || call.callee.type !== "Identifier" || call.callee.name !== "graph") return;
    const [spec] = call.arguments;
    if (
      spec?.type !== "ObjectExpression" ||
      spec.properties.some((field) => field.type !== "Property" || field.computed)
    )
      return;
    const [edges, vertices] = [fieldOf(spec, "edges")?.value, fieldOf(spec, "vertices")?.value];
    if (isListOf(edges, isEdge) && (!vertices || isListOf(vertices, isName))) found.push({call, spec, edges});
  });
  return found.sort((a, b) => a.call.start - b.call.start);
}

export function fieldOf({properties}: ObjectExpression, name: string): Property | undefined {
  return properties.findLast((field): field is Property => field.type === "Property" && keyOf(field) === name);
}

function keyOf({key}: Property): string | undefined {
  return key.type === "Identifier" ? key.name : key.type === "Literal" ? String(key.value) : undefined;
}

function isListOf(node: AnyNode | null | undefined, isItem: (item: AnyNode) => boolean): node is ArrayExpression {
  return node?.type === "ArrayExpression" && node.elements.every((item) => item !== null && isItem(item));
}

function isEdge(node: AnyNode): boolean {
  const isPlain = (part: AnyNode): boolean => part.type !== "SpreadElement";
  return (
    isListOf(node, isPlain) && node.elements.length === 3 && isName(node.elements[0]!) && isName(node.elements[1]!)
  );
}

function isName(node: AnyNode): boolean {
  return node.type === "Literal" || (node.type === "UnaryExpression" && node.argument.type === "Literal");
}
