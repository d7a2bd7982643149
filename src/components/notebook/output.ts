import {plural} from "../../../lib/support/words.js";
import {html} from "../ui/dom.js";
import type {Setback} from "./running/explain.js";

const LAYOUT_DELAY_MS = 500;
const MOST_WARNINGS = 5;

/** The part of a cell that shows its runs. After a setback the last good output stays, dimmed, under the message, so that nothing moves. */
export class Output {
  readonly element: HTMLElement;
  private readonly error: HTMLElement;
  private readonly remark: HTMLElement;
  private readonly printed: HTMLElement;
  private readonly warned: HTMLElement;
  /** Each is shown once, however often a loop repeats it. */
  private readonly warnings = new Set<string>();
  /** The lines of a run, which replace those of the last one only when it ends. */
  private lines: string[] | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(cell: HTMLElement) {
    const part = (name: string): HTMLElement => cell.querySelector(`.cell-${name}`)!;
    [this.element, this.error, this.remark] = [part("output"), part("error"), part("remark")];
    [this.printed, this.warned] = [part("log"), part("warnings")];
  }

  begin(): void {
    this.lines = [];
    this.warnings.clear();
  }

  warn(message: string): void {
    if (this.warnings.has(message)) return;
    this.warnings.add(message);
    if (!this.lines) this.showWarnings();
  }

  log(line: string): void {
    if (this.lines) this.lines.push(line);
    else this.printed.append(`${line}\n`);
  }

  show(nodes: Node[]): void {
    this.settle(undefined);
    this.element.replaceChildren(...nodes);
    this.scheduleLayout();
  }

  /** `remedies` are buttons to show under a fault. */
  settle(setback: Setback | undefined, remedies: Element[] = []): void {
    if (this.lines) this.printed.textContent = this.lines.map((line) => `${line}\n`).join("");
    // A cell that did not run, since one that it needs has failed, has nothing to warn of.
    else this.warnings.clear();
    this.showWarnings();
    this.lines = undefined;
    this.element.toggleAttribute("inert", setback !== undefined);
    this.remark.textContent = setback?.kind === "remark" ? setback.message : "";
    if (setback?.kind !== "fault") return this.error.replaceChildren();
    this.error.dataset.line = String(setback.line ?? "");
    this.error.replaceChildren(
      setback.line ? `Line ${setback.line}: ` : "Error: ",
      html`<span class="reason">${setback.message}</span>`,
      remedies.length > 0 ? html`<div class="controls">${remedies}</div>` : ""
    );
  }

  private showWarnings(): void {
    const shown = [...this.warnings].slice(0, MOST_WARNINGS);
    const more = this.warnings.size - shown.length;
    this.warned.replaceChildren(
      ...shown.map((message) => html`<p><b>Warning:</b> <span class="reason">${message}</span></p>`),
      ...(more > 0 ? [html`<p>… and ${plural(more, "more warning")}.</p>`] : [])
    );
  }

  /** So that an edit stays quick, layout shares no task with painting. Output that is off the screen waits a little. */
  private scheduleLayout(): void {
    if (!document.documentElement.dataset.ready) return;
    if (!this.element.classList.contains("far")) return queueMicrotask(() => this.element.getBoundingClientRect());
    this.element.classList.add("just-drawn");
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.element.classList.remove("just-drawn");
      this.element.getBoundingClientRect();
    }, LAYOUT_DELAY_MS);
  }
}
