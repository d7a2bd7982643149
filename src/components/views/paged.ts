import type {Range} from "../models/results.js";
import {button, html, setIdle} from "../ui/dom.js";
import {latest} from "../ui/latest.js";

interface Axis {
  count: number;
  perPage: number;
  /** What is counted, in the plural. */
  noun: string;
}

/** Shows a large result one page at a time, with controls for the rows or columns that do not fit on one page. */
export function paged<P>(
  rows: Axis,
  columns: Axis | undefined,
  load: (range: Range) => P | Promise<P>,
  render: (page: P) => Node
): HTMLElement {
  const body = html`<div></div>`;
  const range: Range = {
    rows: [0, Math.min(rows.count, rows.perPage)],
    columns: [0, columns ? Math.min(columns.count, columns.perPage) : 0]
  };
  const update = latest(body, () => load({...range}), render);
  const controls = (key: keyof Range, axis: Axis | undefined): Node | string => {
    if (!axis || axis.count <= axis.perPage) return "";
    return pager(axis, (span) => {
      range[key] = span;
      update();
    });
  };
  update();
  return html`<div class="paged">${controls("rows", rows)}${controls("columns", columns)}${body}</div>`;
}

function pager({count, perPage, noun}: Axis, change: (span: [number, number]) => void): HTMLElement {
  let start = 0;
  const field = html<HTMLInputElement>`<input type="number" min="1" max=${count} aria-label=${`First of the ${noun} shown`}>`;
  const rest = html`<span></span>`;
  const go = (first: number, tell = true): void => {
    start = Math.max(0, Math.min(count - 1, Math.floor(first) || 0));
    const end = Math.min(count, start + perPage);
    field.value = String(start + 1);
    rest.textContent = `to ${end.toLocaleString("en-US")} of ${count.toLocaleString("en-US")}`;
    setIdle(back, start === 0);
    setIdle(forward, end === count);
    if (tell) change([start, end]);
  };
  const back = button("‹", () => go(start - perPage));
  const forward = button("›", () => start + perPage < count && go(start + perPage));
  back.setAttribute("aria-label", `Earlier ${noun}`);
  forward.setAttribute("aria-label", `Later ${noun}`);
  field.addEventListener("change", () => go(field.valueAsNumber - 1));
  go(0, false);
  return html`<div class="pager controls">${back}${forward}<span>${noun}</span>${field}${rest}</div>`;
}
