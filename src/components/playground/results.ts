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
import {rankLine} from "../views/large.js";
import {degreeMenu} from "../views/mesh/menus.js";
import {dimensionTable, seriesList} from "../views/several/dimensions.js";
import {stepper} from "../views/stepper.js";
import {structureList} from "../views/structure.js";
import {productTable} from "../views/table.js";
import {type VectorSource, vectorSet} from "../views/vectors.js";
import {Solver} from "../worker/solver.js";
import type {Source, Summary} from "../worker/tasks.js";
import {coneNote, degreeOf, factsView} from "./graded-views.js";

const TITLES = {
  generators: "Generators",
  components: "Components",
  dimensions: "Dimensions",
  basis: "Basis",
  hermite: "Hermite form",
  structure: "Structure",
  table: "Products",
  steps: "Steps",
  values: "Test values"
};
/** On more vertices than this, the Hilbert series waits to be asked for. */
const SERIES_AT_ONCE = 30;
type View = keyof typeof TITLES;

function viewsOf({isSeveral, mesh}: Sheet): View[] {
  if (mesh) return ["dimensions", "basis", "generators", "hermite", "table", "values"];
  if (isSeveral) return ["generators", "dimensions", "basis", "hermite", "table", "steps", "values"];
  return ["generators", "components", "hermite", "structure", "table", "steps", "values"];
}

export function sourceOf({small, text, format}: Sheet): Source {
  return small ? {plain: small.plain} : {text, format};
}

/** The linked views of a graph's splines. All of them are computed in the worker, a page at a time. */
export class Results {
  private readonly solver = new Solver(() =>
    this.panel.replaceChildren(
      note("Cancelled."),
      button("Compute again", () => this.refresh())
    )
  );
  private readonly headline = html`<div class="headline" aria-live="polite"></div>`;
  private readonly panel = html`<div class="panel" role="tabpanel" tabindex="0"></div>`;
  private readonly tabs = new Map<string, HTMLElement>(
    Object.entries(TITLES).map(([view, title]) => [
      view,
      html`<button type="button" role="tab" onclick=${() => this.choose({view})}>${title}</button>`
    ])
  );
  private readonly tabList = html`<div class="tabs controls" role="tablist" onkeydown=${(event: KeyboardEvent) => this.arrow(event)}></div>`;
  /** A mesh has this menu in the toolbar, since its surface follows it too. */
  private readonly degreeBar = html`<div class="controls degree-bar" hidden></div>`;
  readonly element = html`<section class="results" aria-label="Results">
    ${this.headline}${this.solver.element}
    ${this.tabList}${this.degreeBar}${this.panel}
  </section>`;
  private sheet!: Sheet;
  /** As it was last shown. It is changed only by asking `choose`. */
  private chosen: ViewState = {};

  private readonly refresh = latest(
    this.panel,
    () => this.load(),
    (summary) => {
      this.headline.replaceChildren(rankLine(summary), this.sheet.mesh?.homogeneous ? coneNote() : "");
      return this[this.view](summary);
    }
  );

  /** Vectors are painted on `board`. `choose` hears what the reader chooses or types. */
  constructor(
    private readonly canvas: Board,
    private readonly choose: (change: ViewState) => void
  ) {}

  show(sheet: Sheet, chosen: ViewState): void {
    // A graph whose vertices have only moved has the same text, and the same results.
    const onlyMoved = sheet.small !== undefined && sheet.text === this.sheet?.text;
    const [newGraph, newTab] = [sheet !== this.sheet && !onlyMoved, chosen.view !== this.chosen.view];
    const newDegree = chosen.degree !== this.chosen.degree;
    if (!this.sheet || String(viewsOf(sheet)) !== String(viewsOf(this.sheet)))
      this.tabList.replaceChildren(...viewsOf(sheet).map((view) => this.tabs.get(view)!));
    [this.sheet, this.chosen] = [sheet, chosen];
    if (newGraph) this.headline.replaceChildren();
    this.degreeBar.hidden = sheet.mesh !== undefined || !["dimensions", "basis"].includes(this.view);
    if (newGraph || newTab || this.degreeBar.querySelector("select")?.value !== String(this.degree))
      this.degreeBar.replaceChildren(sheet.mesh ? "" : degreeMenu(this.degree, (degree) => this.choose({degree})));
    if (newGraph || newTab || (newDegree && ["dimensions", "basis"].includes(this.view))) this.refresh();
  }

  private get view(): View {
    const offered = viewsOf(this.sheet);
    return offered.find((view) => view === this.chosen.view) ?? offered[0];
  }

  private get degree(): number {
    return degreeOf(this.chosen, this.sheet.mesh);
  }

  private get source(): Source {
    return sourceOf(this.sheet);
  }

  private get board(): Board | undefined {
    return this.sheet.small && this.canvas;
  }

  private load(): Promise<Summary> {
    this.solver.stop();
    this.panel.replaceChildren();
    this.panel.setAttribute("aria-label", TITLES[this.view]);
    this.board?.paint({});
    for (const [view, tab] of this.tabs) {
      tab.setAttribute("aria-selected", String(view === this.view));
      tab.tabIndex = view === this.view ? 0 : -1;
    }
    return this.solver.ask("summary", this.source);
  }

  private arrow({key, target}: KeyboardEvent): void {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    const tabs = [...this.tabList.children] as HTMLElement[];
    const tab = tabs.at((tabs.indexOf(target as HTMLElement) + (key === "ArrowLeft" ? -1 : 1)) % tabs.length)!;
    tab.focus();
    tab.click();
  }

  private generators({vertices, rank}: Summary): Node {
    const set = (count: number): Node =>
      this.vectors(vertices, count, "b", (range) => this.solver.ask("generators", this.source, range));
    const pointing = this.board ? " Point at a vector to paint it on the graph." : "";
    if (rank !== undefined) return html`<div>${set(rank)}${note("A flow-up minimum generating set.", pointing)}</div>`;
    return this.later(
      () => this.solver.ask("facts", this.source),
      (facts) => html`<div>${factsView(facts)}${set(facts.degrees.length)}${note(pointing)}</div>`
    );
  }

  private hermite({vertices}: Summary): Node {
    const remark = this.sheet.isSeveral
      ? "The reduced Gröbner basis. A vertex may start several of its rows."
      : "The canonical flow-up generators. Over a quotient there may be more of them than the rank.";
    return this.later(
      () => this.solver.ask("hermiteCount", this.source),
      (count) =>
        html`<div>${this.vectors(vertices, count, "h", (range) => this.solver.ask("hermite", this.source, range))}${note(remark)}</div>`
    );
  }

  private dimensions(): Node {
    const {source, solver} = this;
    // A few more degrees than the chosen one show where a mesh's table is going.
    const table = this.later(
      () => solver.ask("dimensions", source, this.degree + (this.sheet.mesh ? 2 : 0)),
      dimensionTable
    );
    const series = html`<div class="controls"></div>`;
    const showSeries = (): void => series.replaceWith(this.later(() => solver.ask("series", source), seriesList));
    series.append(button("Find the Hilbert series", showSeries));
    const isSmall =
      (this.sheet.mesh?.cells.length ?? this.sheet.small?.plain.vertices.length ?? Infinity) <= SERIES_AT_ONCE;
    const element = html`<div>${table}${series}</div>`;
    if (isSmall) showSeries();
    return element;
  }

  private basis({vertices}: Summary): Node {
    const {source, degree} = this;
    return this.later(
      () => this.solver.ask("basisCount", source, degree),
      (count) =>
        html`<div>${this.vectors(vertices, count, "f", (range) => this.solver.ask("basis", source, degree, range))}${note(`The splines whose entries have degree at most ${degree} are the combinations of these, with numbers for coefficients. There are ${count.toLocaleString("en-US")}.`)}</div>`
    );
  }

  private vectors(rows: number, columns: number, letter: string, load: VectorSource["load"]): Node {
    return vectorSet(
      {rows, columns, load},
      {board: this.board, paintFirst: true, letter, width: this.panel.clientWidth}
    );
  }

  private components({parts}: Summary): Node {
    if (parts.length === 0) return note("The modulus is a unit, so it has no prime powers.");
    const list = html`<div></div>`;
    const show = (part: number): void =>
      list.replaceChildren(
        componentList(parts[part].rank, async (range) => {
          const page = await this.solver.ask("components", this.source, part, range);
          this.board?.paint({groups: page.groups});
          return {...page, drawing: page.drawing && {...page.drawing, positions: this.board!.drawing.positions}};
        })
      );
    const start = Math.min(this.chosen.part ?? 0, parts.length - 1);
    const menu = select(
      parts.map(({modulus, rank}, k) => [String(k), `${modulus}: ${plural(rank, "component")}`]),
      String(start),
      (value) => {
        this.choose({part: Number(value)});
        show(Number(value));
      }
    );
    show(start);
    return html`<div><div class="controls">${labelled("Modulo", menu)}</div>${list}</div>`;
  }

  private structure(): Node {
    return this.later(() => this.solver.ask("structure", this.source), structureList);
  }

  private table({rank}: Summary): Node {
    const table = (count: number): Node =>
      productTable(count, (range) => this.solver.ask("table", this.source, range), this.board);
    return rank === undefined
      ? this.later(
          () => this.solver.ask("facts", this.source),
          ({degrees}) => table(degrees.length)
        )
      : table(rank);
  }

  private steps(): Node {
    if (!this.board) return note("Steps are shown for graphs that are small enough to draw.");
    const offered = (this.sheet.modulus === "0" ? ["3.18"] : ["3.10", "3.14", "3.18"]) as Algorithm[];
    const body = html`<div></div>`;
    const show = (algorithm: Algorithm | "gluing"): void =>
      body.replaceChildren(
        stepper(
          {
            frame: async (step) => this.placed(await this.solver.ask("frame", this.source, algorithm, step)),
            check: (...attempt) => this.solver.ask("check", this.source, algorithm, ...attempt)
          },
          {place: {step: this.chosen.step ?? 0, yourTurn: false}, onStep: (step) => this.choose({step})}
        )
      );
    if (this.sheet.isSeveral) {
      show("gluing");
      // A graph that cannot be glued gets the reason, and no buttons.
      return this.later(
        () => this.solver.ask("frame", this.source, "gluing", 0),
        () => body
      );
    }
    const start = offered.find((algorithm) => algorithm === this.chosen.algorithm) ?? offered[0];
    const menu = select(
      offered.map((algorithm) => [algorithm, `${algorithm}: ${ALGORITHMS[algorithm]}`]),
      start,
      (algorithm) => {
        this.choose({algorithm, step: 0});
        show(algorithm as Algorithm);
      }
    );
    show(start);
    return html`<div><div class="controls">${labelled("Algorithm", menu)}</div>${body}</div>`;
  }

  private values({vertices}: Summary): Node {
    const names = this.sheet.small?.drawing.names;
    const field = textField(this.chosen.values ?? "", 30);
    const report = html`<div class="report" aria-live="polite"></div>`;
    const test = latest(
      report,
      async () => (field.value.trim() ? this.solver.ask("labelling", this.source, field.value) : undefined),
      (result) => {
        if (result?.values) this.board?.reserve(result.values).paint({values: result.values, failing: result.failing});
        return result
          ? labellingReport(result, true)
          : note("Type values, with commas between them, to get their coordinates or the edges that they break.");
      }
    );
    field.addEventListener("input", () => {
      this.choose({values: field.value});
      this.board?.paint({});
      test();
    });
    test();
    return html`<div><div class="controls">${labelled(names && vertices <= 8 ? `Values at ${names.join(", ")}` : `Values at the ${plural(vertices, "vertex", "vertices")}`, field)}</div>${report}</div>`;
  }

  /** The worker keeps its steps from before a move, and they are drawn where the vertices are now. */
  private placed(frame: Frame): Frame {
    const positions = this.sheet.small?.drawing.positions;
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
