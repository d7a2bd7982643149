import moo from "moo";
import {SplineError} from "../../support/errors.js";
import {checkpoint} from "../../support/interrupt.js";
import {quote} from "../../support/words.js";
import type {Draft} from "../draft.js";

/** `type` is "id", "end", a keyword in lower case, or the punctuation itself. */
export interface Token {
  type: string;
  text: string;
  line: number;
}

const STATES: Record<string, moo.Rules> = {
  main: {
    space: {match: /\s+/, lineBreaks: true},
    comment: [{match: /(?:\/\/|#)[^\n]*/}, {match: /\/\*[^]*?\*\//, lineBreaks: true}],
    string: {match: /"(?:[^"\\]|\\[^])*"/, lineBreaks: true},
    punctuation: ["--", "->", ..."{}[];,=:+"],
    number: /-?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)/,
    word: /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*/,
    open: {match: "<", push: "html"},
    error: moo.error
  },
  html: {open: {match: "<", push: "html"}, close: {match: ">", pop: 1}, markup: {match: /[^<>]+/, lineBreaks: true}}
};
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

/** DOT's tokens, with one of lookahead. */
export class Tokens {
  next: Token;
  private readonly lexer: moo.Lexer;
  private ahead: moo.Token | undefined;
  private line = 1;

  constructor(
    text: string,
    private readonly draft: Draft
  ) {
    this.lexer = moo.states(STATES).reset(text);
    this.ahead = this.significant();
    this.next = this.scan();
  }

  take(type: string): Token | undefined {
    const token = this.next;
    if (token.type !== type) return undefined;
    this.next = this.scan();
    return token;
  }

  expect(type: string): Token {
    const token = this.take(type);
    if (token) return token;
    const found = this.next.type === "end" ? "the end of the file" : quote(this.next.text);
    throw invalid(`expected ${type === "id" ? "a name" : quote(type)}, not ${found}`, this.next.line);
  }

  private scan(): Token {
    const token = this.advance();
    if (!token) return {type: "end", text: "", line: this.line};
    const {type, text, line, offset} = token;
    if (type === "error") throw invalid(`unexpected ${quote(text.split("\n")[0])}`, line);
    if (type === "punctuation") return {type: text, text, line};
    if (type === "word") return {type: KEYWORD.test(text) ? text.toLowerCase() : "id", text, line};
    if (type === "number") {
      const {ahead} = this;
      if (ahead?.offset !== offset + text.length || !/^[\w.]/.test(ahead.text)) return {type: "id", text, line};
      const whole = text + ahead.text;
      this.draft.notes.doubt(
        line,
        `Graphviz reads ${quote(whole)} as two names. If it is one, put it in double quotes.`
      );
      // Release 0.1 read it as one name, and old links must still be read that way.
      return {type: "id", text: this.draft.manner.released && this.advance() ? whole : text, line};
    }
    let value = type === "open" ? text : unescape(text);
    while (this.ahead?.text === "+") {
      this.advance();
      const more = this.advance();
      if (more?.type !== "string") throw invalid("“+” joins quoted strings", line);
      value += unescape(more.text);
    }
    return {type: "id", text: value, line};
  }

  private advance(): moo.Token | undefined {
    const token = this.ahead;
    if (token && token.type !== "error") this.ahead = this.significant();
    this.line = token?.line ?? this.line;
    return token;
  }

  /**
   * The next token that is not a space or a comment. A whole HTML string is returned as one token of the type "open",
   * without its outer brackets.
   */
  private significant(): moo.Token | undefined {
    for (let token = this.lexer.next(); token; token = this.lexer.next()) {
      checkpoint();
      if (token.type === "comment") this.draft.notes.skip(token.line, "a comment");
      else if (token.type === "open") return {...token, text: this.restOfHtml(token.line)};
      else if (token.type !== "space") return token;
    }
    return undefined;
  }

  private restOfHtml(line: number): string {
    let [text, depth] = ["", 1];
    for (let token = this.lexer.next(); token; token = this.lexer.next()) {
      if (token.type === "open") depth++;
      if (token.type === "close" && --depth === 0) return text;
      text += token.text;
    }
    throw invalid("“<” is never closed", line);
  }
}

/** The text of a quoted string, with its escapes interpreted as Graphviz displays them. */
function unescape(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(/\\(["\\n\n])/g, (_, code: string) => (code === "n" ? "\n" : code === "\n" ? "" : code));
}

export function invalid(cause: string, line: number): SplineError {
  return new SplineError(`this is not valid DOT: ${cause}`, line);
}
