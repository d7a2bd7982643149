import type {AnyGraph} from "../graph/graph.js";
import {type PlainGraph, toPlain} from "../graph/plain.js";
import {SplineError} from "../support/errors.js";
import {quote} from "../support/words.js";
import {writeDot} from "./dot/write.js";
import {hasOddNames} from "./odd-names.js";
import {needsList} from "./preamble.js";
import {writeCsv} from "./table/write.js";
import {writeText} from "./text/write.js";
import {writeJson} from "./values/write.js";

export type GraphFormat = "text" | "json" | "csv" | "dot";

/** Text that `parseGraph` reads back as the same graph. JSON and DOT keep the positions too. */
export function writeGraph<T>(G: AnyGraph<T>, format: GraphFormat = "text"): string {
  if (!Object.hasOwn(WRITERS, format))
    throw new SplineError(`the format ${quote(format)} is not one of ${Object.keys(WRITERS).join(", ")}`);
  const plain = toPlain(G);
  return `${WRITERS[format](plain, needsList(plain) || hasOddNames(G))}\n`;
}

/** `listed` is true if the vertices must be listed as well as the edges. JSON and DOT list them in any case. */
const WRITERS: Record<GraphFormat, (plain: PlainGraph, listed: boolean) => string> = {
  text: writeText,
  json: writeJson,
  csv: writeCsv,
  dot: writeDot
};
