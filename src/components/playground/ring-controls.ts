import {RING_FAMILIES} from "../../../lib/rings/named.js";
import {html, labelled, select, textField} from "../common/dom.js";
import type {Sheet} from "../models/sheet.js";

/** The ring, its prime if it has one, and the modulus. */
export class RingControls {
  private readonly ring = select(
    RING_FAMILIES.map((name) => [name, name]),
    "Z",
    () => this.changed()
  );
  private readonly prime = textField("2", 2);
  private readonly primeField = labelled("p", this.prime);
  private readonly modulus = textField("", 6);
  readonly element = html`<span class="controls">${labelled("Ring", this.ring)}${this.primeField}${labelled("Modulus", this.modulus)}</span>`;

  constructor(private readonly onChange: (ring: string, modulus: string) => void) {
    this.modulus.placeholder = "none";
    for (const field of [this.prime, this.modulus]) field.addEventListener("change", () => this.changed());
  }

  show({family: {name, prime}, modulus}: Sheet): void {
    this.ring.value = name;
    this.prime.value = prime ?? this.prime.value;
    this.primeField.hidden = !prime;
    this.modulus.value = modulus === "0" ? "" : modulus;
  }

  private changed(): void {
    this.primeField.hidden = !this.ring.value.includes("(p)");
    this.onChange(
      this.ring.value.replace("(p)", () => `(${this.prime.value})`),
      this.modulus.value.trim() || "0"
    );
  }
}
