import {isRingLine} from "../../../lib/formats/settings.js";
import {RING_FAMILIES} from "../../../lib/rings/named.js";
import {modulusIn, spell} from "../../../lib/rings/spelling.js";
import type {Sheet} from "../models/sheet.js";
import {html, labelled, select, textField} from "../ui/dom.js";

/** The controls that choose the ring, with its prime and its variables if it has them, and the modulus. */
export class RingControls {
  private readonly ring = select(
    RING_FAMILIES.map((name) => [name, name]),
    "Z",
    () => this.changed()
  );
  private readonly prime = textField("2", 2);
  private readonly primeField = labelled("p", this.prime);
  private readonly variables = textField("x", 4);
  private readonly variablesField = labelled("in", this.variables);
  private readonly modulus = textField("", 6);
  readonly element = html`<span class="controls">${labelled("Ring", this.ring)}${this.primeField}${this.variablesField}${labelled("Modulus", this.modulus)}</span>`;

  constructor(private readonly onChange: (ring: string, modulus: string) => void) {
    this.modulus.placeholder = "none";
    this.variables.setAttribute("aria-label", "in the variables");
    for (const field of [this.prime, this.variables, this.modulus])
      field.addEventListener("change", () => this.changed());
  }

  show({family: {name, prime, variables}, modulus}: Sheet): void {
    this.ring.value = name;
    this.prime.value = prime ?? this.prime.value;
    this.primeField.hidden = !prime;
    this.variables.value = variables ?? this.variables.value;
    this.variables.size = Math.max(4, Math.min(this.variables.value.length, 20));
    this.variablesField.hidden = !variables;
    this.modulus.value = modulus === "0" ? "" : modulus;
  }

  private changed(): void {
    this.primeField.hidden = !this.ring.value.includes("(p)");
    this.variablesField.hidden = !this.ring.value.includes("[x]");
    const modulus = this.modulus.value.trim();
    // The reader may type a whole ring in the modulus field, such as Q[t]/(t^3).
    if (isRingLine(modulus)) return this.onChange(modulus, modulusIn(spell(modulus)!) ?? "0");
    const ring = this.ring.value
      .replace("[x]", () => `[${this.variables.value}]`)
      .replace("(p)", () => `(${this.prime.value})`);
    this.onChange(ring, modulus || "0");
  }
}
