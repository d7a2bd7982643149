import {plural} from "../../../lib/support/words.js";
import {ALGORITHMS, type Algorithm} from "../models/steps/algorithms.js";
import type {Frame, Picture} from "../models/steps/walkthrough.js";
import {button, html, labelled, note, select} from "../ui/dom.js";
import {latest} from "../ui/latest.js";
import {componentList} from "../views/components.js";
import {dimensionTable, seriesList} from "../views/multivariate/dimensions.js";
import {stepper} from "../views/stepper.js";
import {structureList} from "../views/structure.js";
import {productTable} from "../views/table.js";
import {type VectorSource, vectorSet} from "../views/vectors.js";
import type {Summary} from "../worker/tasks.js";
import {factsView} from "./multivariate-views.js";
import type {Shown} from "./shown.js";
import {valuesPanel} from "./values-panel.js";
import {type Wait, awaiting, outlookView, waitingNote} from "./waiting.js";

/** On more vertices than this, the Hilbert series waits to be asked for. */
const SERIES_AT_ONCE = 30;

/** What each tab of the results holds. */
export class Panels {
  constructor(private readonly results: Shown) {}

  generators({vertices, rank, freeRank}: Summary): Node {
    const set = (count: number): Node =>
      this.vectors(vertices, count, "b", (range) => this.results.solver.ask("generators", this.results.source, range));
    const pointing = this.results.board ? " Point at a vector to paint it on the graph." : "";
    if (rank !== undefined) return html`<div>${set(rank)}${note("A flow-up minimum generating set.", pointing)}</div>`;
    return this.slowly(
      "generators",
      () => this.results.solver.ask("facts", this.results.source),
      (facts) =>
        html`<div>${factsView(facts, freeRank !== undefined)}${set(facts.degrees.length)}${note(pointing)}</div>`,
      freeRank === undefined
    );
  }

  hermite({vertices}: Summary): Node {
    const remark = this.results.sheet.isMultivariate
      ? "The reduced Gröbner basis. A vertex may start several of its rows."
      : "The canonical flow-up generators. Over a quotient there may be more of them than the rank.";
    return this.slowly(
      "hermite",
      () => this.results.solver.ask("hermiteCount", this.results.source),
      (count) =>
        html`<div>${this.vectors(vertices, count, "h", (range) => this.results.solver.ask("hermite", this.results.source, range))}${note(remark)}</div>`
    );
  }

  dimensions(): Node {
    const {source, solver, sheet, degree} = this.results;
    const isSmall = (sheet.mesh?.cells.length ?? sheet.small?.plain.vertices.length ?? Infinity) <= SERIES_AT_ONCE;
    const findSeries = (): Node =>
      awaiting(
        () => solver.ask("series", source),
        seriesList,
        () => waitingNote("series")
      );
    const offer: HTMLElement = html`<div class="controls">${button("Find the Hilbert series", () => offer.replaceWith(findSeries()))}</div>`;
    return this.slowly(
      "dimensions",
      // A few more degrees than the chosen one show where a mesh's table is going.
      () => solver.ask("dimensions", source, degree + (sheet.mesh ? 2 : 0)),
      // The series is asked for only now, so that the table never waits for it.
      (dimensions) => html`<div>${dimensionTable(dimensions)}${isSmall ? findSeries() : offer}</div>`
    );
  }

  basis({vertices}: Summary): Node {
    const {source, degree} = this.results;
    return this.slowly(
      "basis",
      () => this.results.solver.ask("basisCount", source, degree),
      (count) =>
        html`<div>${this.vectors(vertices, count, "f", (range) => this.results.solver.ask("basis", source, degree, range))}${note(`The splines whose entries have degree at most ${degree} are the combinations of these, with numbers for coefficients. There are ${count.toLocaleString("en-US")}.`)}</div>`
    );
  }

  private vectors(rows: number, columns: number, letter: string, load: VectorSource["load"]): Node {
    return vectorSet(
      {rows, columns, load},
      {board: this.results.board, paintFirst: true, letter, width: this.results.panel.clientWidth}
    );
  }

  components({parts}: Summary): Node {
    if (parts.length === 0) return note("The modulus is a unit, so it has no prime powers.");
    const list = html`<div></div>`;
    const show = (part: number): void =>
      list.replaceChildren(
        componentList(parts[part].rank, async (range) => {
          const page = await this.results.solver.ask("components", this.results.source, part, range);
          this.results.board?.paint({groups: page.groups});
          return {
            ...page,
            drawing: page.drawing && {...page.drawing, positions: this.results.board!.drawing.positions}
          };
        })
      );
    const start = Math.min(this.results.chosen.part ?? 0, parts.length - 1);
    const menu = select(
      parts.map(({modulus, rank}, k) => [String(k), `${modulus}: ${plural(rank, "component")}`]),
      String(start),
      (value) => {
        this.results.choose({part: Number(value)});
        show(Number(value));
      }
    );
    show(start);
    return html`<div><div class="controls">${labelled("Modulo", menu)}</div>${list}</div>`;
  }

  structure(): Node {
    return this.later(() => this.results.solver.ask("structure", this.results.source), structureList);
  }

  table({rank}: Summary): Node {
    const table = (count: number): Node =>
      productTable(count, (range) => this.results.solver.ask("table", this.results.source, range), this.results.board);
    return rank === undefined
      ? this.slowly(
          "products",
          () => this.results.solver.ask("facts", this.results.source),
          ({degrees}) => table(degrees.length)
        )
      : table(rank);
  }

  steps(): Node {
    if (!this.results.board) return note("Steps are shown for graphs that are small enough to draw.");
    const offered = (this.results.sheet.modulus === "0" ? ["3.18"] : ["3.10", "3.14", "3.18"]) as Algorithm[];
    const body = html`<div></div>`;
    const show = (algorithm: Algorithm | "gluing"): void =>
      body.replaceChildren(
        stepper(
          {
            frame: async (step) =>
              this.placed(await this.results.solver.ask("frame", this.results.source, algorithm, step)),
            check: (...attempt) => this.results.solver.ask("check", this.results.source, algorithm, ...attempt)
          },
          {place: {step: this.results.chosen.step ?? 0, yourTurn: false}, onStep: (step) => this.results.choose({step})}
        )
      );
    if (this.results.sheet.isMultivariate) {
      // A graph that cannot be glued gets the reason, and no buttons.
      return this.slowly(
        "steps",
        () => this.results.solver.ask("frame", this.results.source, "gluing", 0),
        () => {
          show("gluing");
          return body;
        }
      );
    }
    const start = offered.find((algorithm) => algorithm === this.results.chosen.algorithm) ?? offered[0];
    const menu = select(
      offered.map((algorithm) => [algorithm, `${algorithm}: ${ALGORITHMS[algorithm]}`]),
      start,
      (algorithm) => {
        this.results.choose({algorithm, step: 0});
        show(algorithm as Algorithm);
      }
    );
    show(start);
    return html`<div><div class="controls">${labelled("Algorithm", menu)}</div>${body}</div>`;
  }

  values({vertices}: Summary): Node {
    return valuesPanel(this.results, vertices);
  }

  /** The worker keeps its steps from before a move, and they are drawn where the vertices are now. */
  private placed(frame: Frame): Frame {
    const positions = this.results.sheet.small?.drawing.positions;
    const place = <P extends Picture>(picture: P): P =>
      picture.drawing.positions.length === positions?.length
        ? {...picture, drawing: {...picture.drawing, positions}}
        : picture;
    return {...place(frame), questions: frame.questions.map(place)};
  }

  /** Like `later`. In several variables, a long wait is explained beside what is already known. */
  private slowly<V>(wait: Wait, load: () => Promise<V>, render: (value: V) => Node, boundsRank = false): Node {
    const {sheet, solver, source} = this.results;
    if (!sheet.isMultivariate) return this.later(load, render);
    return awaiting(load, render, async () => {
      const {leastRank, dimensions} = await solver.ask("outlook", source);
      return html`<div>${waitingNote(wait)}${outlookView({leastRank: boundsRank ? leastRank : undefined, dimensions})}</div>`;
    });
  }

  private later<V>(load: () => Promise<V>, render: (value: V) => Node): Node {
    const target = html`<div></div>`;
    latest(target, load, render)();
    return target;
  }
}
