/** Marks each figure of a changed graph or mesh as changed, and each paragraph about it as describing the original. */
import {button, html} from "../../ui/dom.js";
import {type Change, Changes} from "./originals.js";
import type {FigureCell} from "./origins.js";

/** Called when Restore is pressed. `place` is the cell's result or the paragraph that holds the button. */
type Restore = (causes: FigureCell[], noun: string, place: HTMLElement) => void;

export function markChanges(cells: readonly FigureCell[], restore: Restore): void {
  const changes = new Changes(cells);
  const mark = (place: HTMLElement, found: Change[], className: string, words: (noun: string) => string): void => {
    let element = place.querySelector<HTMLElement>(":scope > .changed");
    if (found.length === 0) return element?.remove();
    // A mark that is there already is kept, since its button may have the focus.
    if (!element) {
      element = html<HTMLElement>`<span class="changed ${className}"><span></span> ${button("Restore", () => {}, "plain")}</span>`;
      // A margin note stands beside the line that holds it, and it should be read before the paragraph's numbers.
      if (place.matches("[data-about]")) place.prepend(element);
      else place.append(element);
    }
    const {noun} = found[0];
    // This runs many times in one edit. Writing the same words again would have the page laid out again each time.
    const label = element.firstElementChild!;
    if (label.textContent !== words(noun)) label.textContent = words(noun);
    element.querySelector("button")!.onclick = () =>
      restore([...new Set(found.flatMap(({causes}) => causes))], noun, place);
  };
  for (const cell of cells) {
    const result = cell.output.element.parentElement!;
    const found = cell.output.element.hasChildNodes() ? changes.shownBy(cell) : [];
    mark(result, found, "on-figure", (noun) => `Changed ${noun}.`);
  }
  for (const paragraph of document.querySelectorAll<HTMLElement>("[data-about]")) {
    const found = paragraph.dataset.about!.split(" ").flatMap((name) => changes.behind(name));
    mark(paragraph, found, "margin-note", (noun) => `About the original ${noun}.`);
  }
}
