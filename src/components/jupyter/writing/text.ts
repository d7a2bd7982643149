/** Translates a lesson's text into the Markdown that Jupyter shows. */

/** Code, formulas and escapes, which are copied as they are, and then the marks that are translated. */
const PIECES =
  /(?<kept>(?<ticks>`+).*?(?<!`)\k<ticks>(?!`)|\$\$(?:\\.|[^\\$])+\$\$|\$(?![\s{])(?:\\.|[^\\$])+?(?<!\s)\$(?!\d)|\\[^$])|\\?\$|\]\((?<target>[^\s()<]+)|\^\[|!\[|[[\]<\n]/gs;

export interface Manner {
  /** True for a reader's note, in which HTML and images are text. */
  isNote: boolean;
  /** Whether each line of a note starts a new line. */
  breaks: boolean;
  /** Gives the address that a link or an image has in the notebook. */
  address(target: string): string;
}

/** Translates one paragraph, heading or row of a table. */
export function translate(text: string, {isNote, breaks, address}: Manner): string {
  const bare = text.replace(/\s*\{about=[^{}]*\}$/, "").replace(/^(\s*#.*?)\s*\{#[\w-]+\}\s*$/, "$1");
  /** What each open bracket is to be closed by. */
  const closers: string[] = [];
  const marked = bare.replace(PIECES, (piece: string, ...rest) => {
    const {kept, target} = rest.at(-1) as Record<string, string | undefined>;
    if (kept) return kept;
    if (piece.endsWith("$")) return "<span>\\$</span>";
    if (target) return `${closers.pop() === ")</small>" ? ")</small>" : "]"}(${address(target)}`;
    if (piece === "]") return closers.pop() ?? "]";
    if (piece === "<") return isNote ? "&lt;" : piece;
    if (piece === "\n") return isNote && breaks ? "  \n" : piece;
    // A caret that stands before a link is plain text, and does not open a margin note.
    const isMargin = piece === "^[" && !/^\^\[[^[\]]*\]\(/.test(bare.slice(rest.at(-3) as number));
    closers.push(isMargin ? ")</small>" : "]");
    return isMargin ? " <small>(" : piece === "![" && isNote ? "&#33;[" : piece;
  });
  return isNote ? marked : translateTags(marked, address);
}

/** Gives the links and images in HTML their addresses. */
export function translateTags(markup: string, address: Manner["address"]): string {
  return markup.replace(
    /(?<!`)(<(?:a|img)\s[^<>]*?\b(?:href|src)=")([^"]*)/g,
    (_, tag, target) => tag + address(target)
  );
}

/** Any text as Markdown that shows just that text. */
export function literal(text: string): string {
  return text
    .replace(/[\\`*_[\]]/g, "\\$&")
    .replace(/[<&]/g, (c) => `&#${c.charCodeAt(0)};`)
    .replaceAll("$", "<span>\\$</span>");
}
