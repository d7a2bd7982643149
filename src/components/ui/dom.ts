import {html as template} from "htl";

/** Markup in which every interpolated string stays text. */
export const html = template as unknown as <E extends Element = HTMLElement>(
  strings: TemplateStringsArray,
  ...values: unknown[]
) => E;

export function button(label: string, onclick: () => void, className = ""): HTMLButtonElement {
  return html<HTMLButtonElement>`<button type="button" class=${className} onclick=${onclick}>${label}</button>`;
}

/** Marks a button as having nothing to do. Unlike `disabled`, this does not drop the keyboard's focus. */
export function setIdle(control: HTMLElement, idle: boolean): void {
  control.setAttribute("aria-disabled", String(idle));
}

export function select(
  options: readonly (readonly [value: string, label: string])[],
  value: string,
  change: (value: string) => void
): HTMLSelectElement {
  const menu = html<HTMLSelectElement>`<select>${options.map(([key, label]) => html`<option value=${key} selected=${key === value}>${label}</option>`)}</select>`;
  menu.addEventListener("change", () => change(menu.value));
  return menu;
}

export function textField(value: string, size: number): HTMLInputElement {
  return html<HTMLInputElement>`<input type="text" size=${size} value=${value} autocomplete="off" autocapitalize="off" spellcheck="false">`;
}

export function labelled(label: string, control: Element): HTMLElement {
  return html`<label class="field"><span>${label}</span>${control}</label>`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?]$/.test(text) ? "" : ".");
}

/** Printed elements as prose has them: 2i for 2*i, xy for x*y, and (1/2)x for 1/2*x. */
export function juxtapose(text: string): string {
  return text.replace(/\d+\/\d+(?=\*)/g, "($&)").replace(/(?<!\s)\*(?=[\p{L}(]|$)/gu, "");
}

/** A yes or a no, told by a sign and words as well as by colour. */
export function verdict(ok: boolean, ...content: unknown[]): HTMLElement {
  return html`<p class=${`verdict ${ok ? "yes" : "no"}`}><span class="sign" role="img" aria-label=${ok ? "Yes:" : "No:"}>${ok ? "✓" : "✗"}</span><span>${content.flat()}</span></p>`;
}

export function note(...content: unknown[]): HTMLElement {
  return html`<p class="remark">${content.flat()}</p>`;
}

/** Lets the browser paint and take input. Timers would be throttled in a background tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined") return void setTimeout(resolve);
    const {port1, port2} = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** The address of a page of this site, wherever the site is published. */
export function siteUrl(page: string): URL {
  return new URL(document.querySelector<HTMLMetaElement>('meta[name="site-root"]')!.content + page, location.href);
}

/** What a key press asks of the history. A text field has a history of its own. */
export function undoKey({key, ctrlKey, metaKey, shiftKey, target}: KeyboardEvent): "undo" | "redo" | undefined {
  if (!(ctrlKey || metaKey) || (target as Element).matches("input, textarea")) return undefined;
  if (key.toLowerCase() === "z") return shiftKey ? "redo" : "undo";
  return key.toLowerCase() === "y" ? "redo" : undefined;
}

/** The heading of the section in which a block of the lesson stands. */
export function headingAbove(block: Element): Element | null {
  let heading: Element | null = block;
  while (heading && !heading.matches("h2[id]")) heading = heading.previousElementSibling;
  return heading;
}

/** Much quicker than a template, for the many small nodes of a table or a sentence. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...content: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  node.append(...content);
  return node;
}

/** Resolves once what has been changed so far is on the screen. A hidden page paints nothing, and is not waited for. */
export async function afterPaint(): Promise<void> {
  if (!document.hidden) await new Promise(requestAnimationFrame);
  await nextTask();
}
