import {html, labelled, select, textField} from "../common/dom.js";

const FINITE = "GF(p)[x]";

/** The ring, its prime if it has one, and the modulus. */
export class RingControls {
  private readonly ring = select(
    ["Z", "Z[i]", "Q[x]", FINITE].map((name) => [name, name]),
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

  show({ring, modulus}: {ring: string; modulus: string}): void {
    const prime = /^GF\((\d+)\)/.exec(ring)?.[1];
    this.ring.value = prime ? FINITE : ring;
    this.prime.value = prime ?? this.prime.value;
    this.primeField.hidden = !prime;
    this.modulus.value = modulus === "0" ? "" : modulus;
  }

  private changed(): void {
    this.primeField.hidden = this.ring.value !== FINITE;
    this.onChange(
      this.ring.value.replace("(p)", () => `(${this.prime.value})`),
      this.modulus.value.trim() || "0"
    );
  }
}
