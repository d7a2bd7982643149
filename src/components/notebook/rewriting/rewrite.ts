import {type ArrayExpression, type Node, type ObjectExpression, parse} from "acorn";
import {needsList} from "../../../../lib/formats/preamble.js";
import {type Name, nameFromText} from "../../../../lib/graph/names.js";
import type {PlainGraph} from "../../../../lib/graph/plain.js";
import {type Splice, appendItem, insertItem, removeItem, splice} from "./splices.js";
import {type WrittenGraph, fieldOf, writtenGraphs} from "./written.js";

type Step = (written: WrittenGraph, source: string) => Splice[];

/**
 * Returns a cell's text with the graph at `index` changed from `before` to `after`, which differ by one edit of the
 * graph editor. Each step parses the text again, so that no two changes can overlap.
 */
export function rewriteGraph(source: string, index: number, before: PlainGraph, after: PlainGraph): string {
  const steps = [
    ...edgeSteps(before, after),
    ...positionSteps(before, after),
    ...(needsList(after) || needsList(before) || before.vertices !== after.vertices ? [vertexStep(before, after)] : []),
    ...(after.modulus === before.modulus ? [] : [modulusStep(after.modulus)])
  ];
  const find = (text: string): WrittenGraph =>
    writtenGraphs(parse(text, {ecmaVersion: "latest", sourceType: "module"}))[index];
  return steps.reduce((text, step) => splice(text, step(find(text), text)), source);
}

function edgeSteps({edges: before}: PlainGraph, {edges: after}: PlainGraph): Step[] {
  const parts = ([u, v, label]: PlainGraph["edges"][number]): string[] => [
    JSON.stringify(u),
    JSON.stringify(v),
    elementCode(label)
  ];
  if (after.length > before.length)
    return [({edges}, source) => appendItem(source, edges, itemsOf(edges), `[${parts(after.at(-1)!).join(", ")}]`)];
  if (after.length < before.length) {
    const gone = [...before.keys()].filter((k) => !after.includes(before[k]));
    return gone.reverse().map(
      (k) =>
        ({edges}, source) =>
          removeItem(source, itemsOf(edges), k)
    );
  }
  const changeParts: Step = ({edges}) =>
    after.flatMap((edge, k) =>
      itemsOf(edges.elements[k] as ArrayExpression).flatMap(({start, end}, part): Splice[] =>
        edge[part] === before[k][part] ? [] : [[start, end, parts(edge)[part]]]
      )
    );
  return [changeParts];
}

/** Adds, updates or removes the `vertices` option. It is needed only if the edges alone would lose a vertex or change their order. */
function vertexStep(before: PlainGraph, after: PlainGraph): Step {
  return ({spec}, source) => {
    const [field, code] = [
      fieldOf(spec, "vertices"),
      `[${after.vertices.map((name) => JSON.stringify(name)).join(", ")}]`
    ];
    if (!field) return needsList(after) ? [insertItem(source, fieldOf(spec, "edges")!, `vertices: ${code}`)] : [];
    if (needsList(before) && !needsList(after)) return removeField(source, spec, "vertices");
    return before.vertices === after.vertices ? [] : [[field.value.start, field.value.end, code]];
  };
}

function modulusStep(modulus: string): Step {
  return ({spec}, source) => {
    const [field, code] = [fieldOf(spec, "modulus"), elementCode(modulus)];
    if (modulus === "0") return removeField(source, spec, "modulus");
    if (!field) return [insertItem(source, spec.properties[0], `modulus: ${code}`)];
    return [[field.value.start, field.value.end, field.shorthand ? `modulus: ${code}` : code]];
  };
}

/** If the cell lists `positions`, adds and removes entries there as vertices are added and removed. */
function positionSteps(before: PlainGraph, after: PlainGraph): Step[] {
  const inPositions =
    (change: (positions: ObjectExpression, source: string) => Splice[]): Step =>
    ({spec}, source) => {
      const positions = fieldOf(spec, "positions")?.value;
      return positions?.type === "ObjectExpression" ? change(positions, source) : [];
    };
  const gone = before.vertices.filter((name) => !after.vertices.includes(name));
  const come = after.vertices.filter((name) => !before.vertices.includes(name));
  const entry = (name: Name): string =>
    `${/^\d+$/.test(JSON.stringify(name)) ? name : JSON.stringify(String(name))}: [${after.positions![name].join(", ")}]`;
  return [
    ...gone.map((name) => inPositions((positions, source) => removeField(source, positions, String(name)))),
    ...come.map((name) =>
      inPositions((positions, source) => appendItem(source, positions, positions.properties, entry(name)))
    )
  ];
}

function removeField(source: string, object: ObjectExpression, name: string): Splice[] {
  const field = fieldOf(object, name);
  return field ? removeItem(source, object.properties, object.properties.indexOf(field)) : [];
}

function itemsOf({elements}: ArrayExpression): Node[] {
  return elements as Node[];
}

/** Writes a label or a modulus as JavaScript: as a number if that is exact, and otherwise as a string. */
function elementCode(text: string): string {
  return JSON.stringify(nameFromText(text.trim()));
}
