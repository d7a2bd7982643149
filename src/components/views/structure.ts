import {elementTex, nameTex} from "../../../lib/render/tex.js";
import {html} from "../common/dom.js";
import {math} from "../common/math.js";
import type {Structure} from "../models/results.js";

/** The invariant factors, the number of splines and the least leading entries. */
export function structureList({summands, count, leading, determinant}: Structure): HTMLElement {
  const entries = leading.flatMap(({name, entry}, v) => [
    v ? ", " : "",
    math(`${nameTex(name, true)}\\colon ${elementTex(entry)}`)
  ]);
  const roughly = (powerOfTen: number): unknown[] => [
    "about ",
    math(`10^{${powerOfTen.toLocaleString("en-US").replaceAll(",", "{,}")}}`)
  ];
  const facts: [string, unknown][] = [
    ["As a module", math(summands.join(" \\oplus "))],
    ["Number of splines", typeof count === "object" ? roughly(count.powerOfTen) : count],
    ["Least leading entries", entries.length > 0 && entries],
    ["Determinant of a basis", determinant && math(elementTex(determinant))]
  ];
  return html`<dl class="facts scroll" tabindex="0">${facts.flatMap(([name, value]) => (value ? [html`<dt>${name}</dt>`, html`<dd>${value}</dd>`] : []))}</dl>`;
}
