import katex from "katex";
import type MarkdownIt from "markdown-it";
import type {PageEnv} from "./lesson.js";
import {lineOf} from "./lines.js";

const INLINE = /^\$(?![\s{])((?:\\.|[^\\$])+?)(?<!\s)\$(?!\d)/s;
const DISPLAY = /^\$\$((?:\\.|[^\\$])+)\$\$/s;

/** `$…$` and `$$…$$`, typeset at build time. `${…}` is left to Framework, and prices such as $5 and $6 stay text. */
export function mathPlugin(md: MarkdownIt): void {
  md.inline.ruler.before("escape", "math", (state, silent) => {
    if (state.src[state.pos] !== "$") return false;
    const rest = state.src.slice(state.pos, state.posMax);
    const match = DISPLAY.exec(rest) ?? INLINE.exec(rest);
    if (!match) return false;
    if (!silent)
      Object.assign(state.push("math", "", 0), {content: match[1], markup: match[0].startsWith("$$") ? "$$" : "$"});
    state.pos += match[0].length;
    return true;
  });

  // A block of its own, so that a line of it that begins with "-" or "=" is not taken for a list or a heading.
  md.block.ruler.before(
    "fence",
    "math_block",
    (state, start, end, silent) => {
      if (!state.src.startsWith("$$", state.bMarks[start] + state.tShift[start])) return false;
      for (let last = start; last < end && !state.isEmpty(last); last++) {
        const text = state.getLines(start, last + 1, state.blkIndent, false).trim();
        const match = DISPLAY.exec(text);
        if (!match) continue;
        if (match[0] !== text) return false;
        if (!silent)
          Object.assign(state.push("math", "", 0), {
            content: match[1],
            markup: "$$",
            block: true,
            map: [start, last + 1]
          });
        state.line = last + 1;
        return true;
      }
      return false;
    },
    {alt: ["paragraph", "blockquote", "list"]}
  );

  md.renderer.rules.math = (tokens, index, _options, {lesson}: PageEnv) => {
    const {content, markup} = tokens[index];
    try {
      const html = typeset(content, markup === "$$");
      return lesson.place("span", {html}, content);
    } catch (error) {
      if (!(error instanceof katex.ParseError)) throw error;
      const below = content.slice(0, error.position ?? 0).split("\n").length - 1;
      return lesson.fail(lineOf(tokens[index]) + below, `bad TeX in ${markup}${content}${markup}: ${error.rawMessage}`);
    }
  };
}

function typeset(source: string, displayMode: boolean): string {
  const html = katex.renderToString(source, {displayMode});
  return displayMode ? `<span class="scroll display" tabindex="0">${html}</span>` : html;
}
