import type {Mesh} from "../../../lib/index.js";
import {html} from "../ui/dom.js";
import {degreeMenu, smoothnessMenu} from "../views/mesh/menus.js";

/** The controls for a mesh's smoothness and for the bound on the degree. They are shown in place of the ring's controls. */
export class MeshControls {
  readonly element = html`<span class="controls"></span>`;
  private shown = "";

  constructor(
    private readonly change: (change: Partial<Mesh>) => void,
    private readonly chooseDegree: (degree: number) => void
  ) {}

  show({smoothness, homogeneous = false}: Mesh, degree: number): void {
    const state = String([smoothness, homogeneous, degree]);
    if (state === this.shown) return;
    this.shown = state;
    const controls = (): HTMLElement[] => [...this.element.querySelectorAll<HTMLElement>("select, input")];
    const focused = controls().indexOf(document.activeElement as HTMLElement);
    const cone = html`<input type="checkbox" checked=${homogeneous} onchange=${() => this.change({homogeneous: !homogeneous})}>`;
    this.element.replaceChildren(
      smoothnessMenu(smoothness, (value) => this.change({smoothness: value})),
      degreeMenu(degree, this.chooseDegree),
      html`<label class="field" title="Adds a variable, so that the generators have degrees">${cone}<span>Results for the cone</span></label>`
    );
    controls()[focused]?.focus();
  }
}
