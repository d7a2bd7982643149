import {html} from "../ui/dom.js";
import {prose} from "../ui/prose.js";

export interface Slider {
  element: HTMLElement;
  /** Shows the value that `get` now gives. */
  refresh(): void;
}

export function slider(
  label: string,
  {min, max, step = 1}: {min: number; max: number; step?: number},
  get: () => number,
  set: (value: number) => void
): Slider {
  const input = html<HTMLInputElement>`<input type="range" min=${min} max=${max} step=${step} value=${get()}>`;
  const shown = html`<span aria-hidden="true"></span>`;
  input.addEventListener("input", () => set(input.valueAsNumber));
  return {
    element: html`<label><span>${prose(label)}</span>${input}${shown}</label>`,
    refresh: () => (shown.textContent = input.value = String(get()))
  };
}
