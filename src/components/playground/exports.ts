import {button, html, labelled, messageOf, select, sentence} from "../common/dom.js";
import {Superseded} from "../common/latest.js";
import {copy, download} from "../common/transfer.js";
import {Solver} from "../worker/solver.js";
import type {ExportKind, Source} from "../worker/tasks.js";

const KINDS: Record<ExportKind | "png", [label: string, filename: string]> = {
  generators: ["LaTeX: generators", "generators.tex"],
  hermite: ["LaTeX: Hermite form", "hermite.tex"],
  table: ["LaTeX: products", "table.tex"],
  tikz: ["TikZ picture", "graph.tex"],
  svg: ["SVG picture", "graph.svg"],
  png: ["PNG picture", "graph.png"],
  text: ["Graph: text", "graph.txt"],
  json: ["Graph: JSON", "graph.json"],
  csv: ["Graph: CSV", "graph.csv"],
  dot: ["Graph: Graphviz DOT", "graph.dot"],
  macaulay2: ["Macaulay2: a check", "check.m2"]
};

/** Browsers refuse much larger canvases. */
const PNG_SIDE = 4096;

/** Copies or downloads the current graph and its results. */
export function exportPanel(source: () => Source): HTMLElement {
  let kind: keyof typeof KINDS = "generators";
  const solver = new Solver();
  const error = html`<div class="problem" role="alert"></div>`;
  const make = async (): Promise<string | Blob> => {
    error.textContent = "";
    return kind === "png" ? toPng(await solver.ask("export", source(), "svg")) : solver.ask("export", source(), kind);
  };
  const fail = (failure: unknown): void => {
    if (!(failure instanceof Superseded)) error.textContent = sentence(messageOf(failure));
  };
  const menu = select(
    Object.entries(KINDS).map(([key, [label]]) => [key, label]),
    kind,
    (value) => (kind = value as typeof kind)
  );
  const copyIt = (): void =>
    void copy(make(), `the contents of ${KINDS[kind][1]}`, {type: kind === "png" ? "image/png" : "text/plain", fail});
  const saveIt = (): void => {
    const [, filename] = KINDS[kind];
    make().then((content) => download(content, filename), fail);
  };
  return html`<div class="exports"><div class="controls">${labelled("Export", menu)}<span>${button("Copy", copyIt)} ${button("Download", saveIt)}</span></div>${solver.element}${error}</div>`;
}

async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const zoom = Math.min(3, PNG_SIDE / image.width, PNG_SIDE / image.height);
  const canvas = new OffscreenCanvas(Math.round(zoom * image.width), Math.round(zoom * image.height));
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
