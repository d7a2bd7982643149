import {letterAndNumber} from "../../../lib/render/tex.js";
import {typeset} from "../syntax/typeset.js";
import {wordData} from "../syntax/words.js";
import {html} from "./dom.js";

const CACHE_SIZE = 2_000;
const cache = new Map<string, HTMLElement>();

/** Typesets TeX, with MathML for screen readers. */
export function math(source: string, displayMode = false): HTMLElement {
  const key = `${displayMode}${source}`;
  if (!cache.has(key)) {
    if (cache.size >= CACHE_SIZE) cache.clear();
    const node = displayMode ? html`<div class="scroll" tabindex="0"></div>` : html`<span></span>`;
    node.innerHTML = typeset(source, {displayMode, strict: "ignore"});
    cache.set(key, node);
  }
  return cache.get(key)!.cloneNode(true) as HTMLElement;
}

/** A vertex's name as `nameTex` has it, but in plain HTML. KaTeX's subscripts are slow to lay out, and a figure has dozens. */
export function vertexName(name: string): HTMLElement {
  const [letter, number] = letterAndNumber(name);
  const parts = letter ? [html`<i>${letter}</i>`, number && html`<sub>${number}</sub>`] : name;
  const element = html<HTMLElement>`<span class="vertex-name">${parts}</span>`;
  if (letter === "v") Object.assign(element.dataset, wordData(name));
  return element;
}

function tag(displayMode: boolean) {
  return (strings: TemplateStringsArray, ...values: unknown[]): HTMLElement =>
    math(String.raw(strings, ...values), displayMode);
}

/** The template tag that cells use for mathematics: tex`x^2` and tex.block`x^2`. */
export const tex = Object.assign(tag(false), {block: tag(true)});
