import {classHighlighter, highlightCode} from "@lezer/highlight";
import {parser} from "@lezer/javascript";
import type MarkdownIt from "markdown-it";
import type {Token} from "markdown-it";
import {readAttributes} from "../../src/components/syntax/attributes.js";
import {type CellError, type Compiled, compile, compileFormer} from "../../src/components/notebook/running/compile.js";
import {failingProgram} from "../../src/components/notebook/running/stand-ins.js";
import {NOTE_SUMMARY, cellBody} from "../../src/components/notebook/markup.js";
import {escapeHtml} from "../html.js";
import type {Lesson, PageEnv} from "./lesson.js";
import {lineOf} from "./lines.js";

/** Fenced blocks marked `js edit` or `md edit` become cells that the reader can edit, and `js former` keeps old names. Other blocks stay Framework's. */
export function cellPlugin(md: MarkdownIt): void {
  const fence = md.renderer.rules.fence!;
  md.renderer.rules.fence = (tokens, index, options, env: PageEnv, self) => {
    const attributes = readAttributes(tokens[index].info);
    const isCell = attributes.has("edit") && (attributes.has("js") || attributes.has("md"));
    const isFormer = attributes.has("js") && attributes.has("former");
    if (!isCell && !isFormer) return fence(tokens, index, options, env, self).replace("<pre", '<pre tabindex="0"');
    const heading =
      tokens
        .slice(0, index)
        .findLast(({type}) => type === "heading_open")
        ?.attrGet("id") ?? "cell";
    try {
      return `${isCell ? cell(env.lesson, tokens[index], attributes, heading) : formerNames(env.lesson, tokens[index])}\n`;
    } catch (error) {
      const {message, cellLine = 1} = error as CellError;
      return `<p>${env.lesson.fail(lineOf(tokens[index]) + cellLine, `a cell does not parse: ${message}`)}</p>\n`;
    }
  };
}

function cell(lesson: Lesson, {content, map}: Token, attributes: Map<string, string>, heading: string): string {
  const source = content.replace(/\n$/, "");
  const compiled = attributes.has("js") ? compileCell(lesson, source) : undefined;
  // Saved edits find their cell by this id, so it must outlast changes elsewhere on the page.
  const id = lesson.ids.claim(attributes.get("id") || compiled?.outputs[0] || heading);
  const data = Object.entries({
    cell: id,
    source,
    ...(compiled ? {compiled: JSON.stringify(compiled)} : {kind: "note"}),
    ...(attributes.has("lazy") && {lazy: ""})
  });
  const inMargin = attributes.has("margin");
  const layout = attributes.has("fold") || inMargin ? "fold" : attributes.has("below") ? "below" : "above";
  const body = compiled
    ? cellBody(layout, asLines(highlight(source)))
    : cellBody("fold", asLines(source.split("\n").map(escapeHtml)), NOTE_SUMMARY);
  const html = `<div class="cell${inMargin ? " in-margin" : ""}${lesson.isNotebook ? " from-notebook" : ""}" ${data.map(([name, value]) => `data-${name}="${escapeHtml(value)}"`).join(" ")}>${body}</div>`;
  return lesson.place("div", {html, live: true, lines: map!}, source);
}

/** Compiles a cell. A downloaded notebook may have unfinished cells, so there an error is shown and not thrown. */
function compileCell(lesson: Lesson, source: string): Compiled {
  try {
    return compile(source);
  } catch (error) {
    if (!lesson.isNotebook) throw error;
    return failingProgram(error as CellError, []);
  }
}

function formerNames(lesson: Lesson, {content}: Token): string {
  const declarations = JSON.stringify(compileFormer(content));
  return lesson.place("div", {html: `<div hidden data-former="${escapeHtml(declarations)}"></div>`});
}

function highlight(source: string): string[] {
  const lines = [""];
  const put = (text: string, classes: string): void => {
    lines[lines.length - 1] += classes ? `<span class="${classes}">${escapeHtml(text)}</span>` : escapeHtml(text);
  };
  highlightCode(source, parser.parse(source), classHighlighter, put, () => lines.push(""));
  return lines;
}

function asLines(lines: readonly string[]): string {
  return lines.map((line) => `<div class="line">${line}</div>`).join("");
}
