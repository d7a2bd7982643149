/** Saves a lesson or a notebook, as it stands on the page, as a Jupyter notebook for Deno's kernel. */
import {listed} from "../../../../lib/support/words.js";
import {type Cell, cellAt} from "../../notebook/cell.js";
import type {PageFile} from "../../notebook/page-tools.js";
import {builtins} from "../../notebook/running/scope.js";
import {NEXT_NOTE, NOTEBOOK_LINE, VERSION_LINE} from "../../syntax/file-marks.js";
import {download} from "../../ui/files.js";
import {nextTask} from "../../ui/timing.js";
import {pageAddress, pageAddresses} from "./addresses.js";
import {readBlocks} from "./blocks.js";
import {type JupyterCell, notebookFile} from "./file.js";
import {movedUp, runningOrder} from "./order.js";
import {type CellStep, cellSteps, formerSteps, setbackOf, textStep} from "./steps.js";
import {widgetStep} from "./widgets.js";

const INSTALL =
  "// Install with `npm install path/to/graph-splines.tgz` in this notebook's folder, and `deno jupyter --install`.";
const OFFERED = [...Object.keys(builtins), "display", "view", "invalidation", "show", "showExercise"];
/** Cells that are running are waited for, but one may be waiting for something that never comes. */
const PATIENCE_MS = 10_000;

export async function downloadJupyter({name, markdown}: PageFile): Promise<void> {
  for (const element of document.querySelectorAll("[data-lazy]")) cellAt(element).start();
  const deadline = Date.now() + PATIENCE_MS;
  while (document.documentElement.hasAttribute("data-busy") && Date.now() < deadline)
    await new Promise((resolve) => setTimeout(resolve, 50));
  download(notebookFile(await jupyterCells(markdown)), `${name}.ipynb`);
}

async function jupyterCells(markdown: string): Promise<JupyterCell[]> {
  const cells = Array.from(document.querySelectorAll('[data-cell]:not([data-kind="note"])'), cellAt);
  const working = cells.filter((cell) => !setbackOf(cell));
  const declared: Record<string, unknown> = Object.assign({}, ...working.map(({made}) => made.declared));
  const aliases = new Map<string, string>();
  // The code that is written here may need a name that the reader has given to something else.
  const imported = (name: string): string => {
    let alias = name;
    while (Object.hasOwn(declared, alias)) alias += "_";
    aliases.set(alias, name);
    return alias;
  };
  const take = (text: string): Cell | undefined => {
    const index = cells.findIndex((cell) => squeezed(cell.text) === squeezed(text));
    return index < 0 ? undefined : cells.splice(index, 1)[0];
  };

  const [steps, former]: CellStep[][] = [[], []];
  const manner = {isNote: false, breaks: !markdown.includes(NOTEBOOK_LINE), address: await pageAddresses()};
  for (const {kind, text} of readBlocks(withoutMarks(markdown), manner)) {
    if (kind === "text") steps.push(textStep(text));
    if (kind === "widget") steps.push(widgetStep(text, {declared, imported, address: pageAddress()}));
    if (kind === "code") steps.push(...cellSteps(text, take(text), imported));
    if (kind === "former") {
      // In a reader's notebook this block is a cell too, and the reader may not have agreed to run it.
      const cell = take(text);
      if (!cell || (cell.ran === cell.text && !setbackOf(cell))) former.push(...formerSteps(text));
    }
    await nextTask();
  }
  const ordered = inOrder(steps, former);
  const origin = `// Its figures are still pictures. They can be dragged and stepped through at ${pageAddress()}`;
  return [{source: [INSTALL, origin, importLine(ordered, aliases)].join("\n"), outputs: []}, ...ordered.map(toCell)];
}

/** Puts the steps in an order that runs. If a cell has to move up, its picture stays by its text where possible. */
function inOrder(steps: readonly CellStep[], former: readonly CellStep[]): CellStep[] {
  const early = movedUp(steps, runningOrder(steps, former));
  const parted = steps.flatMap((step) => (early.has(step) && step.halves) || [step]);
  const order = runningOrder(parted, former);
  const moved = movedUp(parted, order);
  const remark = ({outputs}: CellStep): string =>
    `// Moved up from below, because ${listed([...outputs])} ${outputs.length === 1 ? "is" : "are"} needed here.\n`;
  return order.map((step) => (moved.has(step) ? {...step, source: remark(step) + step.source} : step));
}

function importLine(steps: readonly CellStep[], aliases: Map<string, string>): string {
  const declared = new Set(steps.flatMap(({outputs}) => outputs));
  const used = [...new Set(["show", ...steps.flatMap(({inputs}) => inputs)])].filter((name) => !declared.has(name));
  const names = used.sort().flatMap((alias) => {
    const name = aliases.get(alias) ?? alias;
    return !OFFERED.includes(name) ? [] : name === alias ? name : `${name} as ${alias}`;
  });
  const lines = names.join(", ").match(/\S.{0,90}(,|$)/g)!;
  const list = lines.length === 1 ? lines[0] : `\n  ${lines.join("\n  ")}\n`;
  return `import {${list}} from "graph-splines/jupyter";`;
}

function toCell({source, results}: CellStep): JupyterCell {
  return {source, outputs: results};
}

/** Drops the front matter, and the comments by which a downloaded lesson says what it is. */
function withoutMarks(markdown: string): string {
  const lines = markdown.replace(/^---\n[^]*?\n---\n/, "").split("\n");
  return lines.filter((line) => ![VERSION_LINE, NOTEBOOK_LINE, NEXT_NOTE].includes(line)).join("\n");
}

/** Markdown may change the ends of lines, and the indentation inside a list. */
function squeezed(code: string): string {
  return code.replace(/\s+/g, "");
}
