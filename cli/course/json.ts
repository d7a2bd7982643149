import {readFileSync} from "node:fs";
import {SplineError} from "../../lib/support/errors.js";

export function readJson<Content extends object>(path: string): Content {
  const text = readFileSync(path, "utf8").replace(/^\uFEFF/, "");
  try {
    const content: unknown = JSON.parse(text);
    if (typeof content === "object" && content !== null) return content as Content;
    throw new Error("it holds no object");
  } catch (error) {
    throw new SplineError(`${path} is not valid JSON: ${(error as Error).message}`);
  }
}

export function jsonText(content: object): string {
  return `${JSON.stringify(content, null, 2)}\n`;
}
