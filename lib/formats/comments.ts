/**
 * Comments never change how a file is read. But one above the edges may mention a modulus or another order of columns,
 * which suggests that the file was not read as its author meant. That is reported as a doubt.
 */
import type {AnyGraph} from "../graph/graph.js";
import {isZero} from "../rings/arithmetic.js";
import {quote} from "../support/words.js";
import type {Draft} from "./draft.js";
import {FROM, LABEL, TO, fieldName} from "./fields.js";

interface Comment {
  text: string;
  line: number;
  /** Whether the rows below the comment have no header, and so are read as vertex, vertex, label. */
  isAboveColumns: boolean;
}

const MOST_KEPT = 100;
const MODULUS = /\bmod(?:ulo|ulus)?\W*(?:is\W+|m\W+)?\d|(?:\bZZ?|ℤ)\}?\s*(?:[/_][\s{(]*\d|[₀-₉])|\bZmod\s*\(/i;
/** Words that may stand beside the names of columns, as in "source and target", and are not such names themselves. */
const FILLER = /^(?:and|or|then|is|are|of|in|edges?)$/;

const kept = new WeakMap<Draft, Comment[]>();

/** Saves a comment that is above the first edge, for `doubtComments` to examine once the graph is built. */
export function keepComment(draft: Draft, comment: Comment): void {
  const comments = kept.get(draft) ?? [];
  if (draft.edges.length > 0 || comments.length === MOST_KEPT) return;
  kept.set(draft, [...comments, {...comment, text: comment.text.replace(/^\s*(?:[#%/]+|--)/, "").trim()}]);
}

export function doubtComments(draft: Draft, G: AnyGraph<unknown>): void {
  for (const {text, line, isAboveColumns} of kept.get(draft) ?? []) {
    if (isAboveColumns && contradictsColumns(text))
      draft.notes.doubt(
        line,
        `The comment ${quote(text)} puts the columns in another order than they were read in: vertex, vertex, label. If it is the header, remove the comment's mark.`
      );
    else if (MODULUS.test(text) && isZero(G.ring, G.modulus))
      draft.notes.doubt(
        line,
        `The comment ${quote(text)} was skipped, and the graph has no modulus. A modulus needs a line of its own, such as “mod 12”.`
      );
  }
}

/** Whether a comment names three columns in an order other than vertex, vertex, label. */
function contradictsColumns(text: string): boolean {
  const withoutCaption = text.replace(/^[^:]*:/, "");
  const withoutUnits = text.replace(/[([]\S*[)\]]/g, "");
  return [text, withoutCaption, withoutUnits].some((header) => {
    const cells = header.split(/[,;|\t]/.test(header) ? /[,;|\t]/ : /\s+/);
    const names = cells.map(fieldName).filter(Boolean);
    if (names.length !== 3) return false;
    const isEnd = (name: string): boolean => FROM.test(name) || TO.test(name);
    const others = names.filter((name) => !isEnd(name));
    if (others.length === 1) return isEnd(names[2]) && !FILLER.test(others[0]);
    const isVertex = (name: string): boolean => /^(?:\p{L}\d?|node|vertex)$/u.test(name);
    return others.length > 1 && LABEL.test(names[0]) && names.slice(1).every(isVertex);
  });
}
