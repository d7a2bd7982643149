import {Graph} from "../../../../lib/graph/graph.js";
import {summarize} from "../../../../lib/graph/summary.js";
import {Splines} from "../../../../lib/splines/splines.js";
import {shorten} from "../../../../lib/support/words.js";

const MOST_LINES = 100;

/** A console for one run of a cell, whose printing methods also hand each line to `print`. */
export function cellConsole(print: (line: string) => void): Console {
  let count = 0;
  const echo =
    (method: "log" | "info" | "warn" | "error") =>
    (...values: unknown[]): void => {
      if (++count > MOST_LINES + 1) return;
      console[method](...values);
      print(
        count > MOST_LINES
          ? `… and more; only ${MOST_LINES} lines are shown.`
          : shorten(values.map((value) => asLine(value)).join(" "), 2000)
      );
    };
  return {...console, log: echo("log"), info: echo("info"), warn: echo("warn"), error: echo("error")};
}

function asLine(value: unknown, depth = 0): string {
  if (typeof value !== "object" || value === null)
    return typeof value === "string" && depth > 0 ? JSON.stringify(value) : String(value);
  if (value instanceof Graph) return `a graph with ${summarize(value)}`;
  if (value instanceof Splines) return `the splines, of rank ${value.rank}, on ${summarize(value.graph)}`;
  if (depth > 3) return "…";
  if (Array.isArray(value))
    return `[${value
      .slice(0, 1000)
      .map((item) => asLine(item, depth + 1))
      .join(", ")}]`;
  if (value instanceof Set || value instanceof Map) return asLine([...value], depth);
  if (value.toString !== undefined && value.toString !== Object.prototype.toString) return String(value);
  return `{${Object.entries(value)
    .map(([key, item]) => `${key}: ${asLine(item, depth + 1)}`)
    .join(", ")}}`;
}
