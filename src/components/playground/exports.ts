import {isDrawnMesh} from "../models/mesh/shape.js";
import type {Sheet} from "../models/sheet.js";
import {copy} from "../ui/clipboard.js";
import {button, errorLine, html, labelled, select} from "../ui/dom.js";
import {download} from "../ui/files.js";
import {Superseded} from "../ui/latest.js";
import {messageOf, sentence} from "../ui/text.js";
import type {ExportKind} from "../worker/exported.js";
import type {Source} from "../worker/solved.js";
import {Solver} from "../worker/solver.js";
import type {Tasks} from "../worker/tasks.js";

type Picture = "mesh" | "surface" | "contours";
type Kind = ExportKind | "png" | Picture;

const always = (): boolean => true;
const isGraded = ({isMultivariate}: Sheet): boolean => isMultivariate;
const hasMesh = ({mesh}: Sheet): boolean => mesh !== undefined;
const hasSurface = ({mesh}: Sheet): boolean => mesh !== undefined && isDrawnMesh(mesh);

const KINDS: Record<Kind, [label: string, filename: string, suits: (sheet: Sheet) => boolean]> = {
  "mesh-json": ["Mesh: JSON", "mesh.json", hasMesh],
  "mesh-off": ["Mesh: OFF", "mesh.off", hasMesh],
  "mesh-obj": ["Mesh: OBJ", "mesh.obj", hasMesh],
  "mesh-macaulay2": ["Mesh: Macaulay2", "mesh.m2", hasMesh],
  mesh: ["SVG: the mesh", "mesh.svg", hasSurface],
  surface: ["SVG: the surface", "surface.svg", hasSurface],
  contours: ["SVG: its contours", "contours.svg", hasSurface],
  generators: ["LaTeX: generators", "generators.tex", always],
  dimensions: ["LaTeX: dimensions", "dimensions.tex", isGraded],
  basis: ["LaTeX: basis", "basis.tex", isGraded],
  hermite: ["LaTeX: Hermite form", "hermite.tex", always],
  table: ["LaTeX: products", "table.tex", always],
  tikz: ["TikZ picture", "graph.tex", always],
  svg: ["SVG picture", "graph.svg", always],
  png: ["PNG picture", "graph.png", always],
  text: ["Graph: text", "graph.txt", always],
  json: ["Graph: JSON", "graph.json", always],
  csv: ["Graph: CSV", "graph.csv", always],
  dot: ["Graph: Graphviz DOT", "graph.dot", always],
  macaulay2: ["Macaulay2: a check", "check.m2", always]
};

/** The longest side of an exported PNG, in pixels. Browsers refuse much larger canvases. */
const PNG_SIDE = 4096;

/** Copies or downloads the current graph or mesh, and its results. */
export class ExportPanel {
  private readonly solver = new Solver();
  private readonly error = errorLine();
  private readonly menu = select([], "", () => {});
  readonly element = html`<div class="exports"><div class="controls">${labelled("Export", this.menu)}<span>${button("Copy", () => this.copy())} ${button("Download", () => this.save())}</span></div>${this.solver.element}${this.error}</div>`;

  /** `subject` gives the graph to export. `picture` gives the SVG of a mesh's pictures, which are copied from the page. */
  constructor(
    private readonly subject: () => {source: Source; degree: number},
    private readonly picture: (kind: Picture) => string
  ) {}

  show(sheet: Sheet): void {
    const offered = Object.entries(KINDS).filter(([, [, , suits]]) => suits(sheet));
    if (offered.length === this.menu.options.length) return;
    const {kind} = this;
    this.menu.replaceChildren(...offered.map(([key, [label]]) => new Option(label, key, false, key === kind)));
  }

  private get kind(): Kind {
    return this.menu.value as Kind;
  }

  private async make(): Promise<string | Blob> {
    const {kind} = this;
    const {source, degree} = this.subject();
    this.error.textContent = "";
    if (kind === "mesh" || kind === "surface" || kind === "contours") return this.picture(kind);
    const text = await this.ask(source, kind === "png" ? "svg" : kind, degree);
    return kind === "png" ? toPng(text) : text;
  }

  /** Makes an export in the worker. If that is busy with another export, a second worker is started so that this one need not wait. */
  private async ask(...request: Parameters<Tasks["export"]>): Promise<string> {
    if (!this.solver.isBusy) return this.solver.ask("export", ...request);
    const spare = new Solver();
    this.error.before(spare.element);
    try {
      return await spare.ask("export", ...request);
    } finally {
      spare.close();
      spare.element.remove();
    }
  }

  private readonly fail = (failure: unknown): void => {
    if (!(failure instanceof Superseded)) this.error.textContent = sentence(messageOf(failure));
  };

  private copy(): void {
    const {kind, fail} = this;
    void copy(this.make(), `the contents of ${KINDS[kind][1]}`, {
      type: kind === "png" ? "image/png" : "text/plain",
      fail
    });
  }

  private save(): void {
    const [, filename] = KINDS[this.kind];
    this.make().then((content) => download(content, filename), this.fail);
  }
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
