/**
 * Recognises well-known formats that we do not read, so that the error can name the format and say how to convert it.
 */
import {FOREIGN_MESHES, foreignError, refuseFreeFem, xml} from "./mesh/foreign.js";
import {type Source, lineAt} from "./source.js";

const WRITE = 'nx.write_weighted_edgelist(G, "graph.txt")';
const throughNetworkX = (reader: string): string => `in Python's NetworkX, run G = nx.${reader} and then ${WRITE}`;

export const NETWORKX_ADVICE = `a NetworkX script is not run; end it with ${WRITE}, and open that file`;

const FOREIGN: [name: string, sign: RegExp, advice: string][] = [
  ...FOREIGN_MESHES,
  ["GraphML", xml("graphml\\b"), throughNetworkX("read_graphml(file)")],
  ["GEXF", xml("gexf\\b"), throughNetworkX("read_gexf(file)")],
  ["XML or HTML", /^\s*<(?:\?xml|!doctype|html|table|svg)\b/i, "export the table of edges as CSV"],
  ["GML", /^\s*(?:(?:Creator|Version)\b.*\n\s*)*graph\s*\[\s*[a-z]+\s/, throughNetworkX("read_gml(file)")],
  ["Pajek", /^\s*(?:%.*\n\s*)*\*(?:vertices|network)\b/i, throughNetworkX("read_pajek(file)")],
  ["Matrix Market", /^\s*%+\s*MatrixMarket\b/i, throughNetworkX("from_scipy_sparse_array(scipy.io.mmread(file))")],
  [
    "DIMACS",
    /^\s*(?:c\b.*\n\s*)*p\s+(?:edges?|sp|col|max|min|tw)\s+\d+\s+\d+/,
    "keep the lines of edges, and take the letter off the front of each"
  ],
  ["LEDA", /^\s*(?:#.*\n\s*)*LEDA\.GRAPH/, throughNetworkX("read_leda(file)")],
  [
    "graph6 or sparse6",
    /^\s*>>(?:di)?(?:graph|sparse)6<</,
    "it holds no labels; list the edges as “vertex vertex label”"
  ],
  ["GDF", /^\s*nodedef>/i, "open it in Gephi, and export the table of edges as CSV"],
  ["UCINET DL", /^\s*dl\s+n\s*=/i, "open it in Gephi, and export the table of edges as CSV"],
  ["Tulip", /^\s*\(tlp\b/, "open it in Gephi, and export the table of edges as CSV"],
  [
    "Mermaid",
    /^\s*(?:graph|flowchart)\s+(?:TD|TB|BT|LR|RL)\s*;?\s*\n(?!\s*\{)/,
    "list the edges as “vertex vertex label”"
  ],
  ["TikZ", /\\begin\{tikzpicture\}/, "list the edges as “vertex vertex label”"],
  ["Trivial Graph Format", /^1(?: \S+)?\n2(?: \S+)?\n(?:\d+(?: \S+)?\n)*#\n\d+ \d+/, "keep only the lines below the #"],
  ["igraph's summary", /^\s*IGRAPH\s/, 'in igraph, write the graph with the format "ncol"'],
  ["PDF", /^%PDF-/, "copy the edges out of it as text"],
  ["Rich Text", /^\{\\rtf/, "save it as plain text"]
];

export function refuseForeign({start, text}: Source): void {
  for (const [name, sign, advice] of FOREIGN) {
    const match = sign.exec(start.slice(0, 5000));
    if (!match) continue;
    const line = lineAt(start, match.index + match[0].search(/\S/));
    throw foreignError(name, advice, line);
  }
  refuseFreeFem(text);
}
