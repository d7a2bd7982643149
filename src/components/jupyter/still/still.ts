/**
 * Turns what a view shows into an output for Jupyter. Jupyter removes stylesheets, inline SVG and MathML from a notebook
 * that it has not run itself. So drawings become images, formulas become TeX again, and the rest is plain HTML.
 */
import {colourOf} from "../../../../lib/render/colours.js";
import {setStill} from "../../ui/stills.js";
import {allSteps} from "../../views/all-steps.js";
import {settingOf} from "./controls.js";
import {type StillDrawing, imageOf, stillDrawing} from "./drawing.js";
import {escaped, formula, plainText, texIn, words} from "./text.js";

/** The forms of one output, by their media types. */
export type Bundle = Record<string, string>;

const MOST_STEPS = 100;
/** Tools, and parts that the stylesheets hide. */
const LEFT_OUT = [
  "[hidden], script, style, link, progress, .quiet, .hint, .progress, .figure-editor",
  ".changed, .not-kept, .own-set .controls, .own-set .vector-rows",
  ".surface-floor, .surface-picture > canvas, .surface-overlay, .surface-bar > .controls"
].join();
const KEPT_TAGS =
  /^(a|b|i|u|s|em|strong|small|sub|sup|code|pre|p|div|span|h\d|[uod]l|li|d[td]|table|t(head|body|foot|r|h|d)|caption|details|summary|blockquote)$/;
const BESIDE = "display:inline-block;vertical-align:middle;margin:4px 12px";
/** The first of these that matches an element gives its style. */
const STYLES = [
  [".compared > *", "display:inline-block;vertical-align:top;margin:4px 12px;text-align:center"],
  [".row > *", BESIDE],
  [".dials > label", BESIDE],
  ["figure", "display:inline-block;vertical-align:top"],
  ["figcaption > b", "margin:0 6px"],
  ["figcaption, .board-bar", "text-align:center"],
  [".step-title", "margin-top:16px"],
  [".heading, mark, .marked, td > [aria-pressed=true]", "font-weight:bold"],
  [".groups", "margin:4px 0;padding:0"]
];

export function still(node: Node): Bundle {
  if (node instanceof Element && node.matches(".listing, .printed")) return {"text/plain": node.textContent!};
  const inspected = node instanceof Element && node.matches(".scroll") && node.querySelector(".observablehq--inspect");
  if (inspected) return {"text/plain": inspected.textContent!.trim()};
  const drawings: StillDrawing[] = [];
  if (node instanceof Element) setStill(node, true);
  const markup = markupOf(node, drawings);
  if (node instanceof Element) setStill(node, false);
  return {
    "text/html": markup,
    // A converter that cannot show HTML, such as that to LaTeX, can still show one drawing.
    ...(drawings.length === 1 && {"image/svg+xml": drawings[0].file}),
    "text/plain": plainText(markup)
  };
}

function markupOf(node: Node, drawings: StillDrawing[]): string {
  if (node instanceof Text)
    return words(node.parentElement?.closest("pre") ? node.data : node.data.replace(/\s+/g, " "));
  const inside = (parts: Iterable<Node> = node.childNodes): string =>
    Array.from(parts, (part) => markupOf(part, drawings)).join("");
  if (!(node instanceof Element)) return inside();
  // A button in a table is one of its entries.
  if (node.matches(LEFT_OUT) || (node.matches("button") && !node.closest("td, th"))) return "";
  const setting = settingOf(node);
  if (setting !== undefined) return setting && ` <b>${words(setting)}</b> `;
  if (node.matches("label > input[type=range] + span")) return `= ${words(node.textContent!)}`;
  if (node.matches(".katex")) return formula(texIn(node), node.closest(".katex-display") ? "$$" : "$");
  if (node.matches("br, hr")) return `<${node.localName}>`;
  if (node.matches("img")) return `<img alt="${escaped(node.getAttribute("alt") ?? "")}"${attributesOf(node)}>`;
  if (node.matches("canvas")) return `<img alt="A drawing" src="${(node as HTMLCanvasElement).toDataURL()}">`;
  if (node.matches("svg")) {
    drawings.push(stillDrawing(node));
    return wrapped(node, imageOf(drawings.at(-1)!));
  }
  if (node.matches(".stepper")) return wrapped(node, inside(allSteps(node, MOST_STEPS)));
  if (node.matches(".vectors")) return wrapped(node, vectorsMarkup(node));
  if (node.matches(".tree")) return treeMarkup(node);
  return wrapped(node, inside());
}

function wrapped(element: Element, content: string): string {
  if (content.trim() === "" && !element.matches("td, th")) return content;
  const isInline = element.matches("button, mark, output, label, .net-key svg") && !element.closest(".sliders");
  const tag = KEPT_TAGS.test(element.localName) ? element.localName : isInline ? "span" : "div";
  // A page sets these apart by its layout, and here they need a space.
  const gap = element.matches("label, label > span, .sign, .controls > *, .net-key *") ? " " : "";
  const attributes = attributesOf(element);
  return `${tag === "span" && !attributes ? content : `<${tag}${attributes}>${content}</${tag}>`}${gap}`;
}

function attributesOf(element: Element): string {
  const style = element.matches(".groups > li")
    ? `display:inline-block;margin:2px;padding:0 5px;${tint(element)}`
    : (STYLES.find(([selector]) => element.matches(selector))?.[1] ??
      // An element with a class is one of ours, whose own style serves the site's layout.
      (element.hasAttribute("class") || element.matches("svg") ? null : element.getAttribute("style")));
  const address = (name: string): string | null =>
    /^(https?:|data:image\/)/.test(String((element as never)[name])) ? (element as never)[name] : null;
  const kept = {
    style,
    href: address("href"),
    src: address("src"),
    colspan: element.getAttribute("colspan"),
    rowspan: element.getAttribute("rowspan")
  };
  return Object.entries(kept)
    .map(([name, value]) => (value ? ` ${name}="${escaped(value)}"` : ""))
    .join("");
}

function tint(element: Element): string {
  const colour = colourOf(Number(element.getAttribute("data-hue")));
  return `background-color:rgba(${colour.match(/\w\w/g)!.map((byte) => parseInt(byte, 16))},0.2)`;
}

/** Each vector is a formula of its own, so that a long set can wrap. */
function vectorsMarkup(set: Element): string {
  const texOf = (part: Element): string => part.querySelector(".vector-column")!.getAttribute("data-tex")!;
  const names = texOf(set.querySelector(".side")!);
  const vectors = Array.from(set.querySelectorAll(".vector"), (vector) => {
    const [, letter, number] = /^(\D+)(\d+)$/.exec(vector.querySelector(".generator")?.textContent ?? "") ?? [];
    return letter ? `\\underset{\\textstyle \\mathbf{${letter}}_{${number}}}{${texOf(vector)}}` : texOf(vector);
  });
  const strut = `\\vphantom{${names}}`;
  const members = set.querySelector(".brace")
    ? [`\\left\\{${strut}\\right.`, ...vectors, `\\left.${strut}\\right\\}`]
    : vectors;
  return [names, ...members].map((tex) => formula(tex)).join(" ");
}

/** A tree of components is a grid on the page, whose rows each begin with a modulus. */
function treeMarkup(tree: Element): string {
  const cells = Array.from(tree.children, (cell, k) => {
    const text = words(cell.textContent!);
    if (cell.matches(".modulus")) return `${k > 0 ? "</tr>" : ""}<tr><th>${text}</th>`;
    const span = /\d+/.exec(cell.getAttribute("style")!);
    const style = `text-align:center;border:2px solid white;${cell.matches(".branch") ? tint(cell) : ""}`;
    return `<td colspan="${span}" style="${style}">${cell.matches(".marked") ? `<b><u>${text}</u></b>` : text}</td>`;
  });
  return `<table>${cells.join("")}</tr></table>`;
}
