/** Reads a lesson's file as a notebook. Every line goes into some entry, so that writing it again loses nothing. */
import type {Token} from "markdown-it";
import {type Contents, type Entry, MOST_ENTRIES} from "../../storage/kept-notebooks.js";
import {readAttributes} from "../../syntax/attributes.js";
import {ANY_VERSION_LINE, NEXT_NOTE, NOTEBOOK_LINE, checkVersion} from "../../syntax/file-marks.js";
import {CellIds} from "../../syntax/ids.js";
import {EXERCISE_LINE} from "../../syntax/widget-syntax.js";
import {firstName} from "../saving/lesson-file.js";
import {newEntry} from "./entries.js";
import {LessonProse, isMarkup, lessonMarkdown, slugOf} from "./lesson-prose.js";

const FRONT_MATTER = /^---\n[^]*?\n---(?=\n)/;

/** A block of the file that is inside no other. It has no tokens if it only defines links. */
interface Block {
  text: string;
  tokens: Token[];
}

/** `fallbackName` is for a file without a title. Throws if the file is not a lesson. */
export function readNotebook(file: string, fallbackName: string): Contents {
  const whole = file.replace(/\r\n?/g, "\n");
  const [frontMatter = ""] = FRONT_MATTER.exec(whole) ?? [];
  const body = whole.slice(frontMatter.length).replace(/^\n+/, "");
  checkVersion(body);
  if (/^# graph-splines \d+\n/.test(body)) throw new Error("it is a graph; open it in the playground");
  const blocks = blocksOf(body.replace(ANY_VERSION_LINE, "")).filter(({text}) => text.trim() !== NOTEBOOK_LINE);
  const title = blocks.find(({tokens: [first]}) => first?.tag === "h1");
  const cells = entriesOf(blocks, title);
  if (!title && !cells.some(({kind}) => kind === "code"))
    throw new Error("it is not a lesson, for it has no title and no cells; use a file from Download");
  if (cells.length > MOST_ENTRIES) throw new Error(`it is past the limit of ${MOST_ENTRIES} cells and notes`);
  if (frontMatter) cells.unshift(newEntry("raw", frontMatter));
  return {name: (title && nameIn(title.tokens[1])) || fallbackName, title: title?.text.trim(), cells};
}

/** Prose is cut into notes at each heading, exercise and cell. */
function entriesOf(blocks: readonly Block[], title: Block | undefined): Entry[] {
  const entries: Entry[] = [];
  const ids = new CellIds();
  let heading = "cell";
  let open: Entry | undefined;
  for (const block of blocks) {
    const {text, tokens} = block;
    const [first] = tokens;
    const isHeading = first?.type === "heading_open";
    const isExercise = first?.type === "widget" && EXERCISE_LINE.test(first.content);
    if (isHeading) heading = first.attrGet("id") ?? slugOf(tokens[1]);
    const cell = first?.type === "fence" ? cellOf(first, ids, heading) : undefined;
    if (cell) entries.push(cell);
    if (cell || block === title || text.trim() === NEXT_NOTE) {
      open = undefined;
      continue;
    }
    const kind = hasMarkup(tokens) ? "raw" : "note";
    if (open?.kind === kind && !isHeading && !isExercise) open.source += text;
    else entries.push((open = newEntry(kind, text)));
    open.source = open.source.replace(/^\s*\n/, "");
    if (isExercise) open = undefined;
  }
  return entries;
}

function cellOf({info, content}: Token, ids: CellIds, heading: string): Entry | undefined {
  const attributes = readAttributes(info);
  const source = content.replace(/\n$/, "");
  const claim = (name?: string): string => ids.claim(attributes.get("id") || name || heading);
  if (attributes.has("js") && attributes.has("edit")) {
    const layout = (["margin", "fold", "below"] as const).find((name) => attributes.has(name));
    return {id: claim(firstName(source)), kind: "code", source, layout, ...(attributes.has("lazy") && {lazy: true})};
  }
  if (attributes.has("js") && attributes.has("former")) return newEntry("former", source);
  if (!attributes.has("md") || !attributes.has("edit")) return undefined;
  // A note that could have stood as prose was fenced because its author wants readers to edit it.
  return {id: claim(), kind: "note", source, ...(new LessonProse([]).accepts(source) && {layout: "editable"})};
}

/** Each block's text begins with the line breaks that part it from the one before. */
function blocksOf(markdown: string): Block[] {
  const lines = markdown.split("\n");
  const blocks: Block[] = [];
  let position = 0;
  const take = (end: number, tokens: Token[]): void => {
    while (end > position && lines[end - 1].trim() === "") end--;
    if (end > position) blocks.push({text: `\n${lines.slice(position, end).join("\n")}`, tokens});
    position = end;
  };
  for (const token of lessonMarkdown.parse(`${markdown}\n`, {})) {
    if (token.level > 0 || !token.map) blocks.at(-1)?.tokens.push(token);
    else {
      take(token.map[0], []);
      take(token.map[1], [token]);
    }
  }
  take(lines.length, []);
  return blocks;
}

function hasMarkup(tokens: readonly Token[]): boolean {
  return tokens.some((token) => isMarkup(token) || token.children?.some(isMarkup));
}

function nameIn({children}: Token): string {
  return children!
    .map(({type, markup, content}) =>
      type === "math" ? markup + content + markup : type === "html_inline" ? "" : content
    )
    .join("");
}
