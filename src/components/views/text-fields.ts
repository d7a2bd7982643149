import {html, labelled, textField} from "../ui/dom.js";

/** A row of labelled text fields, for use with `view()`. Its value is the list of their texts. */
export function textFields(labels: readonly string[]): HTMLElement {
  const fields = labels.map((placeholder) => Object.assign(textField("", 5), {placeholder}));
  const element = html`<div class="controls">${labels.map((label, k) => labelled(label, fields[k]))}</div>`;
  return Object.defineProperty(element, "value", {get: () => fields.map(({value}) => value)});
}
