import type MarkdownIt from "markdown-it";

/** What the plugins know of the page that is being rendered. */
export interface PageEnv {
  path: string;
  markdown: string;
  ids: Set<string>;
}

/** Opens each page with the place for notices, which also carries the Markdown for "Download". */
export function sourcePlugin(md: MarkdownIt): void {
  md.core.ruler.push("page_source", (state) => {
    Object.assign(state.env, {markdown: state.src, ids: new Set()});
    if (!state.inlineMode) state.tokens.unshift(new state.Token("page_source", "", 0));
  });
  md.renderer.rules.page_source = (_tokens, _index, _options, env: PageEnv) =>
    `<div class="notices" data-markdown="${md.utils.escapeHtml(env.markdown)}"></div>\n`;
}

/** An error that names the page and the line on which `text` stands. Lines are counted from the end of the front matter. */
export function authorError({path, markdown}: PageEnv, text: string, message: string, offset = 0): Error {
  const position = markdown.indexOf(text);
  const line = position < 0 ? "" : `, line ${markdown.slice(0, position).split("\n").length + offset}`;
  return new Error(`src${path}.md${line}: ${message}`);
}

/** `wanted`, or that with a number after it if the page has used it. */
export function claimId({ids}: PageEnv, wanted: string): string {
  let id = wanted;
  for (let count = 2; ids.has(id); count++) id = `${wanted}-${count}`;
  ids.add(id);
  return id;
}

/** `name=value` and `name="a value"`; a bare word is a name with an empty value. */
export function readAttributes(text: string): Map<string, string> {
  return new Map(
    Array.from(text.matchAll(/([^\s=]+)(?:=(?:"([^"]*)"|(\S*)))?/g), ([, name, quoted, bare]) => [
      name,
      quoted ?? bare ?? ""
    ])
  );
}
