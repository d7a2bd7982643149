import {classHighlighter, highlightCode} from "@lezer/highlight";
import {parser} from "@lezer/javascript";
import type MarkdownIt from "markdown-it";
import {type CellError, type Compiled, compile} from "../../src/components/notebook/compile.js";
import {CELL_BAR, CELL_MESSAGES} from "../../src/components/notebook/markup.js";
import {escapeHtml} from "../html.js";
import {readAttributes} from "./attributes.js";
import type {PageEnv} from "./lesson.js";
import {lineOf} from "./lines.js";

/** Fenced blocks marked `js edit` become cells that the reader can edit. Other blocks stay Framework's. */
export function cellPlugin(md: MarkdownIt): void {
  const fence = md.renderer.rules.fence!;
  md.renderer.rules.fence = (tokens, index, options, env: PageEnv, self) => {
    const {info, content, map} = tokens[index];
    const attributes = readAttributes(info);
    if (!attributes.has("js") || !attributes.has("edit"))
      return fence(tokens, index, options, env, self).replace("<pre", '<pre tabindex="0"');
    const {lesson} = env;
    const source = content.replace(/\n$/, "");
    let compiled: Compiled;
    try {
      compiled = compile(source);
    } catch (error) {
      const line = lineOf(tokens[index]) + ((error as CellError).cellLine ?? 1);
      return `<p>${lesson.fail(line, `a cell does not parse: ${(error as Error).message}`)}</p>\n`;
    }
    // Saved edits find their cell by this id, so it must outlast changes elsewhere on the page.
    const heading =
      tokens
        .slice(0, index)
        .findLast(({type}) => type === "heading_open")
        ?.attrGet("id") ?? "cell";
    const id = lesson.claimId(attributes.get("id") || compiled.outputs[0] || heading);

    const lines = [""];
    highlightCode(
      source,
      parser.parse(source),
      classHighlighter,
      (text, classes) =>
        (lines[lines.length - 1] += classes ? `<span class="${classes}">${escapeHtml(text)}</span>` : escapeHtml(text)),
      () => lines.push("")
    );
    const code = `<div class="cell-source">${lines.map((line) => `<div class="line">${line}</div>`).join("")}</div>${CELL_BAR}`;
    const output = '<div class="cell-output"></div>';
    const data = Object.entries({cell: id, source, compiled: JSON.stringify(compiled)}).map(
      ([name, value]) => `data-${name}="${escapeHtml(value)}"`
    );
    const body = attributes.has("fold")
      ? `${output}<details class="cell-code"><summary>Code</summary>${code}</details>${CELL_MESSAGES}`
      : attributes.has("below")
        ? `${output}<div class="cell-code">${code}${CELL_MESSAGES}</div>`
        : `<div class="cell-code">${code}${CELL_MESSAGES}</div>${output}`;
    const html = `<div class="cell" ${data.join(" ")}>${body}</div>`;
    return `${lesson.place("div", {html, live: true, lines: map!}, source)}\n`;
  };
}
