import {button, html} from "./dom.js";

/** A box with a message, some code to read, and a button for each choice. Any choice closes it. */
export function notice(message: string, code: readonly string[], choices: Record<string, () => void>): HTMLElement {
  const buttons = Object.entries(choices).map(([label, choose]) =>
    button(label, () => {
      element.remove();
      choose();
    })
  );
  const element = html`<div class="notice" role="status"><p>${message}</p>${code.map((text) => html`<div class="listing">${text}</div>`)}<div class="controls">${buttons}</div></div>`;
  return element;
}
