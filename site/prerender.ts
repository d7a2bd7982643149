import type {Script} from "node:vm";
import type {JSDOM} from "jsdom";

const PATIENCE_MS = 60_000;

/**
 * Runs a page's cells and exercises in a simulated browser and leaves their output in it, so that the figures are there
 * from the first paint and nothing jumps. Returns the errors of cells, which may only mean that they need a real browser.
 */
export async function prerender(dom: JSDOM, script: Script): Promise<string[]> {
  const {window} = dom;
  const {document} = window;
  if (!document.querySelector("[data-cell], [data-widget]")) return [];
  Object.assign(window, {TextDecoder, TextEncoder});
  script.runInContext(dom.getInternalVMContext());
  const patience = new Promise<false>((resolve) => window.setTimeout(resolve, PATIENCE_MS, false));
  const problems = (await Promise.race([window.prerendered, patience])) === false ? ["a cell did not finish"] : [];
  for (const error of document.querySelectorAll(".cell-error:not(:empty)")) {
    problems.push(`the cell ${error.closest<HTMLElement>("[data-cell]")!.dataset.cell} failed. ${error.textContent}`);
    error.textContent = "";
  }
  return problems;
}
