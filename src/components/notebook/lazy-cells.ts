/** A cell marked `lazy` keeps the output that the build gave it, and runs only when it is wanted. Its code then loads late too. */
import type {Cell} from "./cell.js";

/** The lazy cells that share no name with another cell. The build's output of any other could be out of date, or be needed. */
export function cellsThatCanWait(cells: readonly Cell[]): Cell[] {
  // The build's simulated browser has no screen, and runs every cell.
  if (typeof IntersectionObserver === "undefined") return [];
  const lazy = cells.filter(({element, edited}) => element.hasAttribute("data-lazy") && !edited);
  return lazy.filter((cell) => {
    const others = cells.filter((other) => other !== cell).map(({originalNames}) => originalNames);
    const {inputs, outputs} = cell.originalNames;
    const isNeeded = others.some((other) => outputs.some((name) => other.inputs.includes(name)));
    const isDependent = others.some((other) => inputs.some((name) => other.outputs.includes(name)));
    return !isNeeded && !isDependent;
  });
}

/** Starts each of the cells once it is within a screen's height of being seen. */
export function startWhenNear(cells: readonly Cell[]): void {
  for (const cell of cells) {
    const observer = new IntersectionObserver(
      (entries) => entries.some(({isIntersecting}) => isIntersecting) && cell.start(),
      {rootMargin: "100%"}
    );
    observer.observe(cell.element);
  }
}
