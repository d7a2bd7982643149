import type MarkdownIt from "markdown-it";
import type {Token} from "markdown-it";

/** markdown-it knows only the lines of blocks. This gives every token inside a block its line too, for `lineOf`. */
export function linePlugin(md: MarkdownIt): void {
  const {State} = md.inline;
  md.inline.State = class extends State {
    override push(...details: Parameters<InstanceType<typeof State>["push"]>): Token {
      const token = super.push(...details);
      const below = this.src.slice(0, this.pos).split("\n").length - 1;
      token.map = [below, below + 1];
      return token;
    }
  };
  md.core.ruler.after("inline", "lines", ({tokens}) => {
    // A table's cell has no line number, so it takes that of its row.
    let start = 0;
    for (const {map, children} of tokens) {
      start = map?.[0] ?? start;
      for (const child of children ?? []) child.map &&= [start + child.map[0], start + child.map[1]];
    }
  });
}

/** The token's line in the Markdown, counted from 0. */
export function lineOf({map}: Token): number {
  return map?.[0] ?? 0;
}
