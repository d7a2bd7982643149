/**
 * The parts of a set of column vectors. They are plain HTML in KaTeX's fonts, since a matrix from KaTeX has ten times
 * the elements and a lesson redraws dozens at each edit. All rows of a set are equally high, and so they line up. Each
 * column has its TeX in `data-tex`, for Jupyter.
 */
import {columnTex, elementTex, hasFractions, nameTex, roomForFractions} from "../../../lib/render/tex.js";
import {html} from "../ui/dom.js";
import {math, vertexName} from "../ui/math.js";

/** In ems. */
const ROW_HEIGHT = 1.2;
const FRACTION_HEIGHT = 1.6;

export class Columns {
  private readonly rowHeight: number;

  /** `allEntries` is the text of the whole set. */
  constructor(
    private readonly rowNames: readonly string[],
    private readonly allEntries: string
  ) {
    this.rowHeight = hasFractions(allEntries) ? FRACTION_HEIGHT : ROW_HEIGHT;
  }

  names(): HTMLElement {
    const tex = this.rowNames.map((name) => nameTex(name, true));
    return this.column(this.rowNames.map(vertexName), columnTex(tex, "matrix"), "vector-column");
  }

  vector(entries: readonly string[]): HTMLElement {
    return this.column(entries.map(entryRow), columnTex(entries.map(elementTex)), "vector-column bracketed");
  }

  /** The stylesheet draws a brace from its two halves. */
  brace(side: "opening" | "closing"): HTMLElement {
    const height = `${(this.rowNames.length * this.rowHeight).toFixed(1)}em`;
    return html`<div class=${`brace ${side}`} style=${{height}}><span></span><span></span></div>`;
  }

  /** The first row is at the bottom, as in the paper. */
  private column(rows: HTMLElement[], tex: string, className: string): HTMLElement {
    // Happy DOM drops an attribute that begins with a backslash, unless it is in quotes.
    return html`<span class=${className} style=${{gridAutoRows: `${this.rowHeight}em`}} data-tex="${roomForFractions(tex, this.allEntries)}">${rows.toReversed()}</span>`;
  }
}

function entryRow(entry: string): HTMLElement {
  return /^-?\d+$/.test(entry) ? html`<span>${entry.replace("-", "−")}</span>` : math(elementTex(entry));
}
