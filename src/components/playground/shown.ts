import type {Sheet} from "../models/sheet.js";
import type {ViewState} from "../storage/graph-link.js";
import type {Board} from "../views/board.js";
import type {Source} from "../worker/solved.js";
import type {Solver} from "../worker/solver.js";

/** The results as they now stand. */
export interface Shown {
  readonly solver: Solver;
  readonly sheet: Sheet;
  readonly source: Source;
  readonly chosen: ViewState;
  readonly degree: number;
  readonly board: Board | undefined;
  readonly panel: HTMLElement;
  choose(change: ViewState): void;
}
