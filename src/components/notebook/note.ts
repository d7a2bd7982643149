import MarkdownIt from "markdown-it";
import {mathSyntax} from "../syntax/math-syntax.js";
import {html} from "../ui/dom.js";
import {math} from "../ui/math.js";
import {messageOf} from "../ui/text.js";

/** A note can come from someone else's link, so HTML and images are switched off. */
const markdown = new MarkdownIt({html: false, breaks: true}).disable("image").use(mathSyntax);

markdown.renderer.rules.math = (tokens, index) => {
  const {content, markup} = tokens[index];
  try {
    return math(content, markup === "$$").outerHTML;
  } catch (error) {
    const {rawMessage} = error as {rawMessage?: string};
    return html`<span class="bad-tex">${markup}${content}${markup} (${rawMessage ?? messageOf(error)})</span>`
      .outerHTML;
  }
};

/** Renders a reader's note, which is Markdown with `$…$` for mathematics. */
export function renderNote(text: string): HTMLElement {
  return Object.assign(html`<div class="note"></div>`, {innerHTML: markdown.render(text)});
}
