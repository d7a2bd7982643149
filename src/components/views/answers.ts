/** Inputs for answering without typing a list. Each calls `change` with the whole answer whenever that changes. */
import {shorten} from "../../../lib/support/words.js";
import {button, element, html, note, textField} from "../ui/dom.js";
import {prose} from "../ui/prose.js";
import type {Board} from "./board.js";
import {Picker, type Selected} from "./picker.js";

/** An input for grouping vertices. Tapping two puts them in one group, and tapping one twice takes it out again. */
export function groupsInput(board: Board, change: (groups: number[][]) => void, start: number[][] = []): HTMLElement {
  const {names} = board.drawing;
  let groups = [...start, ...[...names.keys()].filter((v) => !start.flat().includes(v)).map((v) => [v])];
  let held: number | undefined;
  const status = html`<p class="remark" role="status"></p>`;
  const show = (): void => {
    groups = groups
      .filter((group) => group.length > 0)
      .map((group) => group.toSorted((a, b) => a - b))
      .sort((a, b) => a[0] - b[0]);
    board.paint({...board.colours, groups});
    picker.mark(held === undefined ? undefined : {vertex: held});
    status.replaceChildren(
      ...prose(`Your groups: ${groups.map((group) => `{${group.map((v) => names[v]).join(", ")}}`).join(" ")}`)
    );
  };
  const pick = (target: Selected): void => {
    const [first, v] = [held, target && "vertex" in target ? target.vertex : undefined];
    held = first === undefined ? v : undefined;
    if (first !== undefined && v !== undefined)
      groups = first === v ? [...groups.map((group) => group.filter((w) => w !== v)), [v]] : merged(groups, first, v);
    show();
    change(groups);
  };
  const picker = new Picker(board, {
    pick,
    pickPoint: () => pick(undefined),
    describe: {vertex: "A vertex. Enter on it and then on another groups them. Enter twice takes it out of its group."}
  });
  show();
  return html`<div>${note("Tap two vertices to put them in one group. Tap one twice to take it out.")}${status}</div>`;
}

function merged(groups: number[][], v: number, w: number): number[][] {
  const touched = (group: number[]): boolean => group.includes(v) || group.includes(w);
  return [...groups.filter((group) => !touched(group)), groups.filter(touched).flat()];
}

/** An input for column vectors, with the first vertex at the bottom. A blank entry is 0, and a blank column is left out. */
export function columnsInput(
  board: Board,
  many: boolean,
  change: (vectors: string[][]) => void,
  start: string[][] = []
): HTMLElement {
  const {names} = board.drawing;
  const columns: HTMLInputElement[][] = [];
  const valuesOf = (fields: HTMLInputElement[]): string[] => fields.map(({value}) => value.trim() || "0");
  const grid = html`<div class="columns"><div class="names" aria-hidden="true">${names.map((name) => element("span", ...prose(shorten(name, 16))))}</div></div>`;
  const addColumn = (values: string[] = []): HTMLInputElement[] => {
    const fields = names.map((name, v) => {
      const field = Object.assign(textField(values[v] ?? "", 2), {placeholder: "0"});
      field.setAttribute("aria-label", many ? `Column ${columns.length + 1} at ${name}` : `Value at ${name}`);
      return field;
    });
    const paint = (): void => {
      const values = valuesOf(fields);
      const first = values.findIndex((value) => value !== "0");
      board.paint({...board.colours, values, tint: Math.max(0, first)});
    };
    const column = html`<div class="column">${fields}</div>`;
    column.addEventListener("focusin", paint);
    column.addEventListener("input", () => {
      paint();
      change(columns.filter((each) => each.some(({value}) => value.trim())).map(valuesOf));
    });
    columns.push(fields);
    grid.append(column);
    return fields;
  };
  // There are always two columns to start with, so that their number does not give away the number of generators.
  for (const values of start.length > 0 ? start : many ? [[], []] : [[]]) addColumn(values);
  board.reserve([...(board.room ?? []), "00"]);
  return html`<div class="controls">${grid}${many ? button("Add a column", () => addColumn()[0].focus()) : ""}</div>`;
}

/** One field for each of several named things. */
export function slotsInput(
  slots: readonly string[],
  change: (values: string[]) => void,
  start: string[] = [],
  size = 2
): HTMLElement {
  const fields = slots.map((_, k) => textField(start[k] ?? "", size));
  const labels = slots.map((slot, k) => html`<label class="slot"><span>${prose(slot)}</span>${fields[k]}</label>`);
  return html`<div class="controls" oninput=${() => change(fields.map(({value}) => value.trim()))}>${labels}</div>`;
}
