import {families, graph} from "../../../lib/index.js";
import {readList, readLists, readVertex} from "../../../lib/exercises/answers.js";
import type {AnyKind, Exercise} from "../../../lib/exercises/exercise.js";
import {parseGraph} from "../../../lib/formats/parse.js";
import {writeGraph} from "../../../lib/formats/write.js";
import type {Graph} from "../../../lib/graph/graph.js";
import {type PlainGraph, toPlain} from "../../../lib/graph/plain.js";
import {isDrawable, toDrawing} from "../../../lib/render/drawing.js";
import {isDomain} from "../../../lib/rings/ideals.js";
import {unlessRefused} from "../../../lib/support/errors.js";
import {placeVertices} from "../editor/edits.js";
import {GraphEditor} from "../editor/graph-editor.js";
import {html, note} from "../ui/dom.js";
import {columnsInput, groupsInput, slotsInput} from "../views/answers.js";
import {Board} from "../views/board.js";
import type {Selected} from "../views/picker.js";
import {vertexFields} from "../views/vertex-fields.js";

/** An exercise's picture, with controls for answering by tapping. The controls write the answer as the text that could have been typed. */
interface Aid {
  board: Board;
  controls?: Node;
}

/** Makes the aid for one kind of exercise. `given` is an earlier answer, which is shown again as far as it can be read. */
type MakeAid = (problem: Exercise<AnyKind>, write: (text: string) => void, given: string) => Aid;

const AIDS: Partial<Record<AnyKind, MakeAid>> = {
  spline: (problem, write) => ({
    board: boardFor(problem),
    controls: html`<div class="controls">${["yes", "no"].map((word) => html`<button onclick=${() => write(word)}>${word === "yes" ? "Yes" : "No"}</button>`)}</div>`
  }),

  complete({graph: G, values}, write, given) {
    const [board, drawing] = [new Board(), toDrawing(G!)];
    const named = new Map(Array.from(given.matchAll(/(\w+) = ([^,]*)/g), ([, name, value]) => [name, value]));
    const blanks = values!.map((value, v) => (value === "?" ? (named.get(drawing.names[v]) ?? "") : undefined));
    const fields = vertexFields(board, drawing.names, blanks, () =>
      write(
        fields.flatMap((field, v) => (field?.value.trim() ? `${drawing.names[v]} = ${field.value}` : [])).join(", ")
      )
    );
    for (const field of fields) field?.setAttribute("placeholder", "?");
    return {
      board: board.show(drawing, {values}, [...values!, "0".repeat(isDomain(G!.ring) ? 3 : 12)]),
      controls: note(
        `Fill in the ${blanks.filter((blank) => blank !== undefined).length === 1 ? "box" : "boxes"} on the graph.`
      )
    };
  },

  reduce: (problem, write, given) => ({
    board: boardFor(problem),
    controls: slotsInput(problem.slots!, (labels) => write(labels.join(", ")), readList(given))
  }),

  components(problem, write, given) {
    const board = boardFor(problem);
    const text = (groups: number[][]): string =>
      groups.map((group) => `{${group.map((v) => board.drawing.names[v]).join(", ")}}`).join(" ");
    const G = problem.graph!;
    const start =
      unlessRefused(() => readLists(given).map((group) => group.map((name) => G.indexOf(readVertex(G, name))))) ?? [];
    const disjoint = new Set(start.flat()).size === start.flat().length;
    return {board, controls: groupsInput(board, (groups) => write(text(groups)), disjoint ? start : [])};
  },

  // The reader may group vertices as scratch work, but the groups are no part of the answer.
  rank(problem) {
    const board = boardFor(problem);
    return {
      board,
      controls: html`<div>${note("The graph is your scratch paper, for one prime power at a time. Only the number is checked.")}${groupsInput(board, () => {})}</div>`
    };
  },

  generators(problem, write, given) {
    const board = boardFor(problem);
    const start = readLists(given).filter((f) => f.length === board.drawing.names.length);
    return {
      board,
      controls: columnsInput(board, true, (vectors) => write(vectors.map((f) => `(${f.join(", ")})`).join("\n")), start)
    };
  },

  multiply: (problem, write, given) => ({
    board: boardFor(problem),
    controls: slotsInput(
      problem.slots!.map((name) => `Copies of ${name}`),
      (counts) => write(counts.map((c) => c || "0").join(", ")),
      /b/i.test(given) ? [] : readList(given)
    )
  }),

  build({start}, write, given) {
    const board = new Board();
    let plain = sketchOf(start!, given);
    const show = (selected: Selected): void => editor.show(board, plain, selected);
    const editor: GraphEditor = new GraphEditor({
      select: show,
      change(next, selected) {
        const G = graph(next);
        plain = next;
        board.show(toDrawing(G));
        show(selected);
        write(
          writeGraph(graph({...next, modulus: 0}))
            .replace(/^(#|ring ).*\n/gm, "")
            .trim()
        );
      }
    });
    board.onMove = () => {
      plain = placeVertices(plain, board.drawing.positions);
      show(undefined);
    };
    board.show(toDrawing(graph(plain)));
    show(undefined);
    return {board, controls: html`<div>${editor.hint}${editor.controls}${editor.error}</div>`};
  }
};

export function aidFor(problem: Exercise<AnyKind>, write: (text: string) => void, given: string): Aid {
  const make = AIDS[problem.values?.includes("?") ? "complete" : problem.kind];
  return make?.(problem, write, given) ?? {board: boardFor(problem)};
}

/** The graph to start drawing from: the earlier answer if it can be read, or else the problem's vertices on a circle. */
function sketchOf(start: Graph<unknown>, given: string): PlainGraph {
  const G = unlessRefused(() => parseGraph(given, {ring: start.ring, modulus: start.modulus, onWarning() {}}));
  const plain = toPlain(G && G.vertices.length >= 3 && isDrawable(G) ? G : start);
  const corners = families.cycle(plain.vertices.length, {labels: [1]}).positions!;
  return placeVertices(plain, Object.values(corners));
}

export function boardFor({graph: G, values}: Exercise<AnyKind>): Board {
  return new Board().show(toDrawing(G!), {values});
}
