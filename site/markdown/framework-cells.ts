import type MarkdownIt from "markdown-it";
import {unescapeHtml} from "../html.js";
import type {PageEnv} from "./lesson.js";
import {lineOf} from "./lines.js";

const SYNTAX_ERROR = /observablehq--error"[^>]*>SyntaxError: (.*?)(?: \((\d+):\d+\))?</s;

/**
 * Framework shows a syntax error in one of its own cells on the page, without its line. This adds a warning with the
 * line.
 */
export function frameworkCellPlugin(md: MarkdownIt): void {
  for (const type of ["fence", "placeholder"]) {
    const render = md.renderer.rules[type]!;
    md.renderer.rules[type] = (tokens, index, options, env: PageEnv, self) => {
      const html = render(tokens, index, options, env, self);
      const [, message, line = 1] = SYNTAX_ERROR.exec(html) ?? [];
      const firstLine = lineOf(tokens[index]) + (type === "fence" ? 1 : 0);
      if (message) env.lesson.warn(firstLine + Number(line) - 1, `a cell does not parse: ${unescapeHtml(message)}`);
      return html;
    };
  }
}
