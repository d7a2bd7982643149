import {html} from "../common/dom.js";
import type {Setback} from "./explain.js";

const LAYOUT_DELAY_MS = 500;

/** The part of a cell that shows its runs. After a setback the last good output stays, dimmed, under the message, so that nothing moves. */
export class Output {
  readonly element: HTMLElement;
  private readonly error: HTMLElement;
  private readonly remark: HTMLElement;
  private readonly printed: HTMLElement;
  /** The lines of a run, which replace those of the last one only when it ends. */
  private lines: string[] | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(cell: HTMLElement) {
    [this.element, this.error, this.remark, this.printed] = ["output", "error", "remark", "log"].map((part) =>
      cell.querySelector<HTMLElement>(`.cell-${part}`)!
    );
  }

  begin(): void {
    this.lines = [];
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
