import type MarkdownIt from "markdown-it";
import {cellPlugin} from "./cells.js";
import {mathPlugin} from "./math.js";
import {sourcePlugin} from "./source.js";
import {widgetPlugin} from "./widgets.js";

/** Everything that a lesson's Markdown has beyond Framework's own. */
export function lessonMarkdown(md: MarkdownIt): MarkdownIt {
  // `## Example 3.4: a title {#example-3-4}` fixes the anchor, whatever the title becomes.
  md.core.ruler.after("block", "heading_ids", ({tokens}) => {
    tokens.forEach((token, k) => {
      const match = token.type === "heading_open" && /^(.*?)\s*\{#([\w-]+)\}$/s.exec(tokens[k + 1].content);
      if (!match) return;
      tokens[k + 1].content = match[1];
      token.attrSet("id", match[2]);
    });
  });
  md.renderer.rules.table_open = () => '<div class="scroll" tabindex="0"><table>';
  md.renderer.rules.table_close = () => "</table></div>\n";
  return md.use(sourcePlugin).use(mathPlugin).use(cellPlugin).use(widgetPlugin);
}
