import {plural} from "../../../lib/words.js";
import {button, html, labelled, note, select, textField} from "../common/dom.js";
import type {ViewState} from "../common/graph-link.js";
import {latest} from "../common/latest.js";
import type {Sheet} from "../models/sheet.js";
import {type Algorithm, ALGORITHMS} from "../models/steps/algorithms.js";
import type {Frame, Picture} from "../models/steps/walkthrough.js";
import type {Board} from "../views/board.js";
import {componentList} from "../views/components.js";
import {labellingReport} from "../views/labelling.js";
import {dimensionTable, seriesList} from "../views/several/dimensions.js";
import {stepper} from "../views/stepper.js";
import {structureList} from "../views/structure.js";
import {productTable} from "../views/table.js";
import {type VectorSource, vectorSet} from "../views/vectors.js";
import {Solver} from "../worker/solver.js";
import type {Source} from "../worker/solved.js";
import type {Summary} from "../worker/tasks.js";
import {factsView} from "./graded-views.js";

/** On more vertices than this, the Hilbert series waits to be asked for. */
const SERIES_AT_ONCE = 30;

/** The results as they now stand. */
interface Shown {
  readonly solver: Solver;
  readonly sheet: Sheet;
  readonly source: Source;
  readonly chosen: ViewState;
  readonly degree: number;
  readonly board: Board | undefined;
  readonly panel: HTMLElement;
  choose(change: ViewState): void;
}

/** What each tab of the results holds. */
export class Panels {
  constructor(private readonly results: Shown) {}

  generators({vertices, rank}: Summary): Node {
    const set = (count: number): Node =>
      this.vectors(vertices, count, "b", (range) => this.results.solver.ask("generators", this.results.source, range));
    const pointing = this.results.board ? " Point at a vector to paint it on the graph." : "";
    if (rank !== undefined) return html`<div>${set(rank)}${note("A flow-up minimum generating set.", pointing)}</div>`;
    return this.later(
      () => this.results.solver.ask("facts", this.results.source),
      (facts) => html`<div>${factsView(facts)}${set(facts.degrees.length)}${note(pointing)}</div>`
    );
  }

  hermite({vertices}: Summary): Node {
    const remark = this.results.sheet.isSeveral
      ? "The reduced Gröbner basis. A vertex may start several of its rows."
      : "The canonical flow-up generators. Over a quotient there may be more of them than the rank.";
    return this.later(
      () => this.results.solver.ask("hermiteCount", this.results.source),
      (count) =>
        html`<div>${this.vectors(vertices, count, "h", (range) => this.results.solver.ask("hermite", this.results.source, range))}${note(remark)}</div>`
    );
  }

  dimensions(): Node {
    const {source, solver} = this.results;
    // A few more degrees than the chosen one show where a mesh's table is going.
    const table = this.later(
      () => solver.ask("dimensions", source, this.results.degree + (this.results.sheet.mesh ? 2 : 0)),
      dimensionTable
    );
    const series = html`<div class="controls"></div>`;
    const showSeries = (): void => series.replaceWith(this.later(() => solver.ask("series", source), seriesList));
    series.append(button("Find the Hilbert series", showSeries));
    const isSmall =
      (this.results.sheet.mesh?.cells.length ?? this.results.sheet.small?.plain.vertices.length ?? Infinity) <=
      SERIES_AT_ONCE;
    const element = html`<div>${table}${series}</div>`;
    if (isSmall) showSeries();
    return element;
  }

  basis({vertices}: Summary): Node {
    const {source, degree} = this.results;
    return this.later(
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
      ? this.later(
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
    if (this.results.sheet.isSeveral) {
      show("gluing");
      // A graph that cannot be glued gets the reason, and no buttons.
      return this.later(
        () => this.results.solver.ask("frame", this.results.source, "gluing", 0),
        () => body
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
    const names = this.results.sheet.small?.drawing.names;
    const field = textField(this.results.chosen.values ?? "", 30);
    const report = html`<div class="report" aria-live="polite"></div>`;
    const test = latest(
      report,
      async () =>
        field.value.trim() ? this.results.solver.ask("labelling", this.results.source, field.value) : undefined,
      (result) => {
        if (result?.values)
          this.results.board?.reserve(result.values).paint({values: result.values, failing: result.failing});
        return result
          ? labellingReport(result, true)
          : note("Type values, with commas between them, to get their coordinates or the edges that they break.");
      }
    );
    field.addEventListener("input", () => {
      this.results.choose({values: field.value});
      this.results.board?.paint({});
      test();
    });
    test();
    return html`<div><div class="controls">${labelled(names && vertices <= 8 ? `Values at ${names.join(", ")}` : `Values at the ${plural(vertices, "vertex", "vertices")}`, field)}</div>${report}</div>`;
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

  private later<V>(load: () => Promise<V>, render: (value: V) => Node): Node {
    const target = html`<div></div>`;
    latest(target, load, render)();
    return target;
  }
}
