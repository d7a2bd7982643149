import type {Ledger} from "../models/steps/walkthrough.js";
import {element, html} from "../ui/dom.js";
import {prose} from "../ui/prose.js";

/** Draws a ledger. Vectors run across its rows, and each column is headed by its name. */
export function ledgerView({heads, rows}: Ledger): HTMLElement {
  const header = (scope: string, text: string): HTMLElement => Object.assign(element("th", ...prose(text)), {scope});
  const body = rows.map(({name, entries, result, marked}) => {
    const cells = entries.map((entry, k) =>
      element("td", ...(marked?.includes(k) ? [element("mark", ...prose(entry))] : prose(entry)))
    );
    return Object.assign(element("tr", header("row", name), ...cells), {className: result ? "result" : ""});
  });
  const head = element("tr", element("td"), ...heads.map((text) => header("col", text)));
  return html`<div class="scroll" tabindex="0"><table class="ledger">${element("thead", head)}${element("tbody", ...body)}</table></div>`;
}
