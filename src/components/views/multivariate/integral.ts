import type {Name, PolynomialGraph} from "../../../../lib/index.js";
import {elementTex} from "../../../../lib/render/tex.js";
import {SplineError} from "../../../../lib/support/errors.js";
import {checkLimit} from "../../../../lib/support/limits.js";
import {integralOf} from "../../models/integral.js";
import {errorLine, html, note, textField} from "../../ui/dom.js";
import {math} from "../../ui/math.js";
import {recall} from "../../ui/memory.js";
import {sentence} from "../../ui/text.js";
import {ledgerView} from "../ledger.js";
import {unlessUnsuited} from "./suited.js";

const MOST_VERTICES = 48;

/** The integral of a product of classes, term by term, at numbers that the reader chooses for the variables. */
export function showIntegral(G: PolynomialGraph, factors: readonly Name[] = []): HTMLElement {
  return unlessUnsuited(G, () => {
    checkLimit(G.vertices.length, MOST_VERTICES, "vertices", "this figure");
    const {variables} = G.ring;
    const integral = integralOf(
      G,
      factors.map((name) => G.indexOf(name))
    );
    // The variables start at n, …, 2, 1, which makes every label of a family's graph positive.
    const start = variables.map((_, k) => String(variables.length - k));
    const state = recall(`integral ${variables}`, {typed: start});
    const fields = state.typed.map((text) => textField(text, 3));
    fields.forEach((field, k) => field.setAttribute("aria-label", variables[k]));
    const [table, problem] = [html`<div></div>`, errorLine()];
    const outcome = html`<div aria-live="polite"></div>`;

    function fill(typed: readonly string[]): void {
      const {terms, sum} = integral.at(typed);
      const rows = terms.map(({value, weights, quotient}, v) => ({
        name: `at ${G.vertices[v]}`,
        entries: [value, weights.map((a) => `(${a})`).join("") || "1", quotient]
      }));
      const total = {name: "sum", entries: ["", "", sum], result: true};
      table.replaceChildren(ledgerView({heads: ["value", "weights", "quotient"], rows: [...rows, total]}));
      const numbers = math(
        variables.map((name, k) => `${elementTex(name)} = ${typed[k].replace("−", "-")}`).join(",\\ ")
      );
      outcome.replaceChildren(
        note(
          "With ",
          numbers,
          " the quotients add up to ",
          math(elementTex(sum)),
          ". With the variables left in, they add up to ",
          math(elementTex(integral.exact)),
          "."
        )
      );
    }

    /** If the typed numbers are refused, the last table stays. Its sentence says which numbers it was made for. */
    function update(): boolean {
      state.typed = fields.map(({value}) => value);
      try {
        fill(state.typed);
        problem.textContent = "";
        return true;
      } catch (error) {
        if (!(error instanceof SplineError)) throw error;
        problem.textContent = sentence(error.message);
        return false;
      }
    }

    if (!update()) fill(start);
    const controls = fields.map(
      (field, k) => html`<label class="field"><span>${math(`${elementTex(variables[k])} =`)}</span>${field}</label>`
    );
    return html`<div><div class="controls" oninput=${update}>${controls}</div>${table}${outcome}${problem}</div>`;
  });
}
