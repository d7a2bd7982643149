/** Tells whether the build would read a piece of Markdown as a note does. Where it would not, the two must be kept apart. */
import slugify from "@sindresorhus/slugify";
import MarkdownIt, {type Token} from "markdown-it";
import {exercise} from "../../../../lib/exercises/exercise.js";
import {readExerciseLine} from "../../syntax/exercise-line.js";
import {mathSyntax} from "../../syntax/math-syntax.js";
import {pictureIn} from "../../syntax/pictures.js";
import {proseSyntax} from "../../syntax/prose-syntax.js";
import {typeset} from "../../syntax/typeset.js";
import {EXERCISE_LINE, widgetSyntax} from "../../syntax/widget-syntax.js";

/** Reads Markdown as the build does, except that `${…}` stays in the text. */
export const lessonMarkdown = new MarkdownIt({html: true, linkify: true});
lessonMarkdown.use(mathSyntax).use(proseSyntax).use(widgetSyntax);
lessonMarkdown.linkify.set({fuzzyLink: false, fuzzyEmail: false});

/** The fences that Framework runs, or that we make cells of. */
const LIVE_FENCE = /^(jsx?|tsx?|tex|html|sql|svg|dot|mermaid)$|\W/i;

export function tokensOf(text: string): Token[] {
  return lessonMarkdown.parse(`${text}\n`, {}).flatMap((token) => [token, ...(token.children ?? [])]);
}

/** Whether a token means more to the build than to a note: HTML, an image, code that runs, or a widget that notes lack. */
export function isMarkup({type, content, info, map}: Token): boolean {
  if (type === "text") return /\$\{|!\[/.test(content);
  // A fence that is left open would swallow the rest of the file.
  if (type === "fence") return LIVE_FENCE.test(info.trim()) || content.split("\n").length !== map![1] - map![0] - 1;
  if (type === "widget") return !EXERCISE_LINE.test(content) && !pictureIn(content);
  // The marks of a proof are HTML too, but they are ours, and so come from no line of the text.
  return ["html_inline", "image"].includes(type) || (type === "html_block" && map !== null);
}

/** Follows a lesson as it is written from top to bottom, since whether a text is sound depends on the rest of the page. */
export class LessonProse {
  private anchors = new Set<string>();

  /** `declared` are the names that the lesson's cells declare. */
  constructor(private readonly declared: readonly string[]) {}

  /** Returns true, and takes the text as the next part of the lesson, if it is no more than a note and the build would find no fault in it. */
  accepts(text: string): boolean {
    const tokens = tokensOf(text);
    return !tokens.some((token) => isMarkup(token) || !this.isSound(token)) && this.claimAnchors(tokens);
  }

  /**
   * Records the anchors of some headings, or returns false if one that is written out is already taken. Framework adds
   * a number to a repeated anchor that it made itself, but fails on one that the author wrote.
   */
  claimAnchors(tokens: readonly Token[]): boolean {
    const anchors = new Set(this.anchors);
    for (const [k, token] of tokens.entries()) {
      if (token.type !== "heading_open") continue;
      const written = token.attrGet("id");
      if (written !== null && anchors.has(written)) return false;
      const slug = written ?? slugOf(tokens[k + 1]);
      let anchor = slug;
      for (let count = 1; anchors.has(anchor); count++) anchor = `${slug}-${count}`;
      anchors.add(anchor);
    }
    this.anchors = anchors;
    return true;
  }

  private isSound(token: Token): boolean {
    const {type, content, markup, meta} = token;
    try {
      if (type === "math") typeset(content, {displayMode: markup === "$$", strict: "ignore"});
      if (type === "link_open") decodeURI(token.attrGet("href")!);
      if (type === "widget" && EXERCISE_LINE.test(content)) {
        const {kind, graph, ...options} = readExerciseLine(content);
        if (graph !== undefined) return this.declared.includes(graph);
        delete options.id;
        exercise(kind, options);
      }
    } catch {
      return false;
    }
    if (type === "text") return !content.includes("{about=");
    return (meta?.about ?? []).every((name: string) => this.declared.includes(name));
  }
}

/** The anchor that Framework gives to a heading with this text. */
export function slugOf({children}: Token): string {
  const words = children!.filter(({type}) => type === "text" || type === "code_inline");
  return slugify(words.map(({content}) => content).join(""));
}
