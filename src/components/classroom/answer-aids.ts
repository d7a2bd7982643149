import type {Exercise, ExerciseKind} from "../../../lib/exercises/exercise.js";
import {writeGraph} from "../../../lib/formats/write.js";
import {type PlainGraph, toPlain} from "../../../lib/graph/plain.js";
import {families, graph} from "../../../lib/index.js";
import {toDrawing} from "../../../lib/render/drawing.js";
import {html, note, sentence} from "../common/dom.js";
import {placeVertices} from "../editor/edits.js";
import {GraphEditor} from "../editor/graph-editor.js";
import {columnsInput, groupsInput, slotsInput} from "../views/answers.js";
import {Board} from "../views/board.js";
import type {Selected} from "../views/picker.js";
import {vertexFields} from "../views/vertex-fields.js";

/** An exercise's picture, and a way to answer on it or beside it. Each writes the text that could have been typed. */
export interface Aid {
  board: Board;
  controls?: Node;
}

type MakeAid = (problem: Exercise, write: (text: string) => void) => Aid;

const AIDS: Record<ExerciseKind, MakeAid> = {
  spline: (problem, write) => ({
    board: boardFor(problem),
    controls: html`<div class="controls">${["yes", "no"].map((word) => html`<button onclick=${() => write(word)}>${sentence(word).slice(0, -1)}</button>`)}</div>`
  }),

  complete({graph: G, values}, write) {
    const [board, drawing] = [new Board(), toDrawing(G!)];
    const blanks = values!.map((value) => (value === "?" ? "" : undefined));
    const fields = vertexFields(board, drawing.names, blanks, () =>
      write(
        fields.flatMap((field, v) => (field?.value.trim() ? `${drawing.names[v]} = ${field.value}` : [])).join(", ")
      )
    );
    for (const field of fields) field?.setAttribute("placeholder", "?");
    return {
      board: board.show(drawing, {values}, [...values!, "000"]),
      controls: note("Fill in the boxes on the graph.")
    };
  },

  reduce: (problem, write) => ({
    board: boardFor(problem),
    controls: slotsInput(problem.slots!, (labels) => write(labels.join(", ")))
  }),

  components(problem, write) {
    const board = boardFor(problem);
    const text = (groups: number[][]): string =>
      groups.map((group) => `{${group.map((v) => board.drawing.names[v]).join(", ")}}`).join(" ");
    return {board, controls: groupsInput(board, (groups) => write(text(groups)))};
  },

  // The groups are only the reader's scratch work.
  rank(problem) {
    const board = boardFor(problem);
    return {
      board,
      controls: html`<div>${note("The graph is your scratch paper, for one prime power at a time. Only the number is checked.")}${groupsInput(board, () => {})}</div>`
    };
  },

  generators(problem, write) {
    const board = boardFor(problem);
    return {
      board,
      controls: columnsInput(board, true, (vectors) => write(vectors.map((f) => `(${f.join(", ")})`).join("\n")))
    };
  },

  multiply: (problem, write) => ({
    board: boardFor(problem),
    controls: slotsInput(
      problem.slots!.map((name) => `Copies of ${name}`),
      (counts) => write(counts.map((c) => c || "0").join(", "))
    )
  }),

  build({start}, write) {
    const board = new Board();
    const {positions} = families.cycle(start!.vertices.length, {labels: [1]});
    let plain: PlainGraph = {...toPlain(start!), positions};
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

export function aidFor(problem: Exercise, write: (text: string) => void): Aid {
  return AIDS[problem.kind](problem, write);
}

export function boardFor({graph: G, values}: Exercise): Board {
  return new Board().show(toDrawing(G!), {values});
}
