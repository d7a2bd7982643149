/**
 * Removes the prompts and the output from a copied session. Lines are blanked and not deleted, so that they keep their
 * numbers.
 */

const PROMPT = /^(?:sage:|\.\.\.\.?:|>>>|\.\.\.(?= |$)|(?:In|Out) ?\[[\d ]*\]:| +\.\.\.:) ?/;
const MACAULAY2_PROMPT = /^i+\d+ : ?/;
/** Matches the output of the line that `callPrinter` asks the user to add. */
const PRINTED_CALL = /^(?:R = .*; )?\w+\(.*\{.*\)$/;

export function withoutPrompts(text: string): string {
  if (/^i+\d+ :/m.test(text)) return macaulay2Input(text.split("\n")).join("\n");
  return /^(?:sage:|>>>|(?:In|Out) ?\[)/m.test(text) ? pythonInput(text.split("\n")).join("\n") : text;
}

/**
 * Removes Python's and Sage's prompts, and any output in words. Printed lists are kept, since they may be the graph.
 */
function pythonInput(lines: string[]): string[] {
  let isProse = false;
  return lines.map((line, k) => {
    if (PROMPT.test(line)) isProse = false;
    else if (/^(?:sage:|>>>)/.test(lines[k - 1] ?? ""))
      isProse = /^(?:Traceback|-{5}|<|\p{L}+ \p{L}[^=]*$)/u.test(line);
    return isProse ? "" : line.replace(PROMPT, "");
  });
}

/**
 * Keeps Macaulay2's input. Its output has exponents on a line above, so it is dropped, except for a one-line list that
 * is printed as the value of a name.
 */
function macaulay2Input(lines: string[]): string[] {
  const printed = lines.findLastIndex((line, k) => PRINTED_CALL.test(line) && /^i+\d+ : *print\b/.test(lines[k - 1]));
  if (printed >= 0) return lines.map((line, k) => (k === printed ? line : ""));
  let isInput = !lines.some((line) => line.startsWith("Macaulay2, version"));
  let question = "";
  return lines.map((line, k) => {
    if (MACAULAY2_PROMPT.test(line)) {
      isInput = true;
      return (question = line.replace(MACAULAY2_PROMPT, ""));
    }
    const isOutput = /^o+\d+ [=:]|^stdio:/.test(line);
    if (isOutput || (question && (line.trim() === "" || /^o+\d+ =/.test(lines[k + 1] ?? "")))) isInput = false;
    if (isInput) return line;
    const isPlainAnswer = /^[\w']+\s*$/.test(question) && !/^\s+\S/.test(lines[k - 1]);
    return (isPlainAnswer && /^o+\d+ = (\{.*\})\s*$/.exec(line)?.[1]) || "";
  });
}
