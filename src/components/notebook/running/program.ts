/** Loads compiled text as a function that can be recognised in a stack trace, which is how an error gets its line number. */

type Body = (...values: unknown[]) => unknown;
type WithConsole = (console: unknown) => Body;

export interface Program {
  /** The name that comes before the line number in this function's stack frames. */
  frame: string;
  load(): WithConsole | Promise<WithConsole>;
}

/** WebKit's stack traces give no name or line for text passed to `eval`, so there a cell is imported as a module instead. */
const EVAL_HAS_LINES = /probe:1/.test(String((0, eval)("new Error().stack\n//# sourceURL=probe")));

export function toProgram(body: string, name: string): Program {
  const source = `(console) => (${body})`;
  if (EVAL_HAS_LINES) return {frame: name, load: () => (0, eval)(`"use strict";${source}\n//# sourceURL=${name}`)};
  const url = URL.createObjectURL(new Blob([`export default ${source}`], {type: "text/javascript"}));
  let loading: Promise<WithConsole> | undefined;
  const load = async (): Promise<WithConsole> => {
    const module = await import(url);
    URL.revokeObjectURL(url);
    return module.default;
  };
  return {frame: url, load: () => (loading ??= load())};
}
