/** All that the playground knows, and the actions on it. Each action returns the next state and touches nothing else. */
import type {InputFormat} from "../../../lib/index.js";
import type {Sheet} from "../models/sheet.js";
import type {ViewState} from "../storage/graph-link.js";
import type {Origin} from "../storage/kept-graphs.js";
import type {Selected} from "../views/picker.js";

const UNDO_DEPTH = 200;

/** What undo brings back: the last good graph, and typed text that is not yet one. */
export interface Work {
  sheet: Sheet;
  draft?: {text: string; error: string; format?: InputFormat};
  origin: Origin;
  /** The reader has changed it since it arrived. */
  changed: boolean;
}

/** A step of the history, with the degree that was chosen then. */
interface Moment {
  work: Work;
  degree: number | undefined;
}

export interface State {
  present: Work;
  past: readonly Moment[];
  future: readonly Moment[];
  /** The kind of the last change, if more of that kind are to be undone together with it. */
  run?: "typing" | "nudging";
  /** Counts the graphs that came from anywhere but the drawing, which is fitted afresh to each. */
  arrivals: number;
  selected?: Selected;
  view: ViewState;
  /** A failure or a warning about the last action. */
  message: string;
}

export function initial(work: Work, view: ViewState = {}): State {
  return {present: work, past: [], future: [], arrivals: 0, view, message: ""};
}

/** A graph from the gallery, a file, a link or an earlier visit. */
export function opened(state: State, work: Work): State {
  return refitted(recorded(state, work));
}

export function typed(state: State, sheet: Sheet): State {
  return refitted(edited(state, {sheet, draft: undefined}, "typing"));
}

export function mistyped(state: State, text: string, error: string, format?: InputFormat): State {
  return edited(state, {draft: {text, error, format}}, "typing");
}

/** The graph was changed on the drawing or by the ring's controls, and its text is written anew. */
export function revised(state: State, sheet: Sheet, selected?: Selected): State {
  return {...edited(state, {sheet: withComments(sheet, state.present.sheet), draft: undefined}), selected};
}

/** A move changes no text, and leaves a draft as it is. */
export function dragged(state: State, sheet: Sheet): State {
  return edited(state, {sheet});
}

export function nudged(state: State, sheet: Sheet): State {
  return edited(state, {sheet}, "nudging");
}

export function undone(state: State): State {
  const {past, future} = state;
  if (past.length === 0) return state;
  return {...returnedTo(state, past.at(-1)!), past: past.slice(0, -1), future: [momentOf(state), ...future]};
}

export function redone(state: State): State {
  const {past, future} = state;
  if (future.length === 0) return state;
  return {...returnedTo(state, future[0]), past: [...past, momentOf(state)], future: future.slice(1)};
}

export function picked(state: State, selected: Selected): State {
  return {...state, selected};
}

export function viewed(state: State, change: ViewState): State {
  return {...state, view: {...state.view, ...change}};
}

/** A choice among the results. One of degree can be undone, as a change of smoothness can. */
export function chose(state: State, change: ViewState): State {
  return viewed("degree" in change ? recorded(state, state.present) : state, change);
}

export function told(state: State, message: string): State {
  return {...state, message};
}

function edited(state: State, change: Partial<Work>, run?: State["run"]): State {
  return recorded(state, {...state.present, ...change, changed: true}, run);
}

function recorded(state: State, present: Work, run?: State["run"]): State {
  const continuesRun = run !== undefined && run === state.run;
  const past = continuesRun ? state.past : [...state.past, momentOf(state)].slice(-UNDO_DEPTH);
  return {...state, present, past, future: [], run, message: ""};
}

function momentOf({present, view}: State): Moment {
  return {work: present, degree: view.degree};
}

function returnedTo(state: State, {work, degree}: Moment): State {
  return refitted({...state, present: work, view: {...state.view, degree}, run: undefined, message: ""});
}

function refitted(state: State): State {
  return {...state, arrivals: state.arrivals + 1, selected: undefined};
}

/** Rewriting the text from the drawing keeps the reader's comments, at the top. */
function withComments(sheet: Sheet, earlier: Sheet): Sheet {
  if (sheet.mesh) return sheet;
  const comments = Array.from(
    earlier.text
      .replace(/"(?:[^"\\\n]|\\.)*"/g, (quoted) => quoted.replaceAll("#", "\0"))
      .matchAll(/(?:^|\s)(#(?! graph-splines \d).*)/gm),
    ([, comment]) => `${comment.replaceAll("\0", "#")}\n`
  );
  return {...sheet, text: sheet.text.replace(/^.*\n/, (first) => first + comments.join(""))};
}
