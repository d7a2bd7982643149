import {readFileSync, readdirSync} from "node:fs";
import fc from "fast-check";
import {expect, test, vi} from "vitest";
import {families, parseGraph, splines, writeGraph} from "../../lib/index.js";
import {check, numbers} from "../helpers/brute.js";
import {attempt, edgesOf} from "../helpers/reading.js";

const fixture = (path) => readFileSync(`test/fixtures/${path}`, "utf8");
const EDGES = [
  [1, 2, 4],
  [2, 3, 6],
  [3, 4, 10],
  [1, 4, 15]
];
const SQUARE = "1-2:4 1-4:15 2-3:6 3-4:10";
const MATRIX = [
  [0, 4, 0, 15],
  [4, 0, 6, 0],
  [0, 6, 0, 10],
  [15, 0, 10, 0]
];
const each = (write, between = "\n") => EDGES.map((edge, k) => write(...edge, k)).join(between);
const rows = (write, between = "\n") => MATRIX.map((row, k) => write(row, k + 1)).join(between);
const PLAIN = each((u, v, w) => `${u} ${v} ${w}`);
const TRIPLES = `[${each((u, v, w) => `(${u}, ${v}, ${w})`, ", ")}]`;
const M2 = "E = {{1,2},{2,3},{3,4},{1,4}};\nI = {4,6,10,15};\n";

function expectSquare(text, modulus = 0n) {
  const {G, warnings, refusal} = attempt(text);
  expect(refusal ?? warnings, text).toEqual([]);
  expect([edgesOf(G), G.vertices.length, G.modulus], text).toEqual([SQUARE, 4, modulus]);
}

test.each(readdirSync("test/fixtures/square"))("%s is the square, with no doubt", (name) => {
  const hasRing = name.startsWith("ring-");
  expectSquare(fixture(`square/${name}`), hasRing ? 60n : 0n);
  const G = parseGraph(fixture(`square/${name}`), hasRing ? {} : {modulus: 60});
  expect(numbers(splines(G).hermiteForm())).toEqual([
    [1, 1, 1, 1],
    [0, 4, 10, 0],
    [0, 0, 30, 0],
    [0, 0, 0, 30]
  ]);
});

const TYPED = [
  ...[
    "U-V: W",
    "U-V W",
    "U - V W",
    "U -> V : W",
    "U->V=W",
    "U <-> V, W",
    "U <--> V W",
    "U ⟷ V: W",
    "U ~ V: W",
    "U => V: W"
  ],
  ...[
    "U—V (W)",
    "U -- V [W]",
    "U -- V [label=W];",
    "U-V (weight W)",
    "U-V (mod W)",
    "U to V: W",
    "from U to V with label W"
  ],
  ...[
    "(U, V) W",
    "(U,V)=W",
    "(U,V) -> W",
    "(U, V), W",
    "{U,V}: W",
    "[U, V] W",
    "U, V: W",
    "w(U,V) = W",
    "(U-V): W",
    "U V: W"
  ],
  ...[
    "U --W-- V",
    "U -(W)-> V",
    "U --[W]-- V",
    "- U-V: W",
    "* U V W",
    "K. U-V: W",
    "Edge K: U-V, W",
    "edge U V W",
    "eK = (U,V): W"
  ],
  ...[
    "U ≡ V (mod W)",
    "f(U) = f(V) mod W",
    "U & V & W \\\\",
    "U V W;",
    "U V W.",
    "U V W % mine",
    "U V W // mine",
    "U\t->\tV\tW"
  ],
  ...["U V ⟨W⟩", "U-V: WZ", "(U, V, W)", "U,V,W", "| U | V | W |", "U V {'weight': W}"]
];
const fill = (form, U, V, W, k) => form.replace(/[UVWK](?![a-z])/g, (letter) => ({U, V, W, K: k + 1})[letter]);
const typed = (form, between) => each((...edge) => fill(form, ...edge), between);

test.each(TYPED)("edges typed as %s", (form) => expectSquare(typed(form)));

test("several edges may share a line", () => {
  for (const [form, between] of [
    ["U-V: W", ", "],
    ["U-V:W", " "],
    ["U V W", "; "],
    ["U V W", ", "],
    ["(U,V): W", ", "],
    ["U,V,W", "; "]
  ])
    expectSquare(typed(form, between));
});

test("a ring on a line of its own serves in every kind of text", () => {
  const bodies = [PLAIN, typed("U,V,W"), `from,to,label\n${typed("U,V,W")}`, TRIPLES, rows((row) => row.join(" "))];
  const rings = [
    "ZZ/60",
    "Z/60Z",
    "Z_{60}",
    "ℤ₆₀",
    "Zmod(60)",
    "R = Z/60",
    "ring Z/60",
    "over Z/60",
    "mod 60",
    "Z mod 60",
    "Modulus: 60"
  ];
  for (const body of bodies) for (const ring of rings) expectSquare(`${ring}\n${body}`, 60n);
  expect(String(parseGraph("QQ[t]/(t^3)\n1 2 t^2").modulus)).toBe("t^3");
  expect(attempt("ZZ/60\nmod 12\n1 2 3").refusal).toMatch(/Line 2: the modulus is “12” here and “60” on line 1/);
});

const column = (part) => EDGES.map((edge) => edge[part]);
const indexed = (list) => ({...list});
const records = EDGES.map(([source, target, weight]) => ({source, target, weight}));
const byName = (list) => Object.fromEntries(list.map((value, k) => [k + 1, value]));

test.each(
  Object.entries({
    "a bare matrix": rows((row) => row.join(" ")),
    "an upper triangle": rows((row, i) => row.map((w, j) => (j < i ? "" : w || "")).join(",")),
    "a matrix under a header": `1;2;3;4\n${rows((row) => row.join(";"))}`,
    "a printed data frame": `   1 2 3 4\n${rows((row, i) => `${i}  ${row.map((w) => w.toFixed(1)).join("  ")}`)}`,
    "a Markdown matrix": `| |1|2|3|4|\n|-|-|-|-|-|\n${rows((row, i) => `| **${i}** | ${row.join(" | ")} |`)}`,
    "NumPy's print": `[${rows((row) => `[${row.join(". ")}.]`, "\n ")}]`,
    "NumPy's array": `A = np.array([${rows((row) => `[${row}]`, ",\n")}])`,
    "Sage's matrix": `sage: G.weighted_adjacency_matrix()\n${rows((row) => `[${row.join(" ")}]`)}`,
    "a graph of a Sage matrix": `G = Graph(matrix(ZZ, ${JSON.stringify(MATRIX)}), weighted=True)`,
    "Macaulay2's matrix": rows((row) => `| ${row.join(" ")} |`),
    "MATLAB's matrix": `A = [${rows((row) => row.join(" "), "; ")}];`,
    "LaTeX's matrix": `\\begin{pmatrix}\n${rows((row) => row.join(" & "), " \\\\\n")}\n\\end{pmatrix}`,
    "Mathematica's matrix": `WeightedAdjacencyGraph[{${rows((row) => `{${row.map((w) => w || "∞")}}`, ",")}}]`,
    "a JSON matrix": JSON.stringify(MATRIX),
    "Markdown under a heading": `# Mine\n\nLabel | From | To\n:-- | :-: | --:\n${typed("$W$ | U | V")}`,
    "columns in another order": `weight from to\n${typed("W U V")}`,
    "a printed table of edges": `   source  target  weight\n${each((u, v, w, k) => `${k}  ${u}  ${v}  ${w}`)}`,
    "a French header": `Poids;Origine;Cible\n${typed("W;U;V")}`,
    "pandas' records": JSON.stringify(records),
    "pandas' lines": records.map((record) => JSON.stringify(record)).join("\n"),
    "pandas' index": JSON.stringify(indexed(records)),
    "pandas' split": JSON.stringify({
      columns: ["weight", "source", "target"],
      index: [0, 1, 2, 3],
      data: EDGES.map(([u, v, w]) => [w, u, v])
    }),
    "pandas' table": JSON.stringify({schema: {fields: []}, data: records}),
    "pandas' lists": JSON.stringify({source: column(0), target: column(1), weight: column(2)}).replaceAll('"', "'"),
    "pandas' matrix": JSON.stringify(byName(MATRIX.map(byName))),
    Cytoscape: JSON.stringify({
      elements: {nodes: [1, 2, 3, 4].map((id) => ({data: {id}})), edges: records.map((data) => ({data}))}
    }),
    "Sage's vertices and edges": `G = Graph([[1, 2, 3, 4], ${TRIPLES}], weighted=True)`,
    "the same by name": `V = [1, 2, 3, 4]\nE = ${TRIPLES}\nG = Graph([V, E])`,
    "a notebook": `In [2]: G.add_edge(1, 2)\nIn [3]: G.edges(data="weight")\nOut[3]: EdgeDataView(${TRIPLES})`,
    "a Python prompt": `>>> list(G.edges(data=True))\n[${typed("(U, V, {'weight': W})", ", ")}]`,
    "a multigraph's view": `MultiEdgeDataView([${typed("(U, V, 0, {'weight': W})", ", ")}])`,
    "an adjacency view": `AdjacencyView({${rows((row, i) => `${i}: {${row.flatMap((w, j) => (w ? `${j + 1}: {'weight': ${w}}` : []))}}`, ", ")}})`,
    "Mathematica's rules": `(* mine *)\ng = Graph[{1, 2, 3, 4}, {${typed("UndirectedEdge[U, V]", ", ")}},\n EdgeLabels -> {${typed("(V <-> U) -> W", ", ")}}, VertexLabels -> "Name"];`,
    "Mathematica's wrappers": `Graph[{${typed("Annotation[U \\[UndirectedEdge] V, EdgeWeight -> W]", ", ")}}]`,
    "Mathematica's InputForm": `Graph[{1, 2, 3, 4}, {Null, {${typed("{U, V}", ", ")}}}, {EdgeWeight -> {4, 6, 10, 15}}]`,
    "counts in a script": `n = 4\n${M2}`
  })
)("reads %s", (_, text) => expectSquare(text));

test("a script's modulus is the one that its call uses", () => {
  expectSquare(`n = 60\n${M2}M = image gens generalizedSplines(E, I, RingType=>n)`, 60n);
  expectSquare(`m = 60\nS = ZZ/m\n${M2.replace("4,6", "4_S,6")}generalizedSplines(E, I)`, 60n);
  for (const [first, option, modulus] of [
    ["m = 12", "", 0n],
    ["m = 12", ", RingType=>60", 60n],
    ["S = ZZ/12", "", 0n]
  ]) {
    const {G, warnings} = attempt(`${first}\n${M2}generalizedSplines(E, I${option})`);
    expect([G.modulus, warnings]).toEqual([modulus, [expect.stringMatching(/^Line 1: .*was not used/)]]);
  }
});

const TRIANGLE = "1-2:4 1-3:15 2-3:6";
const DOUBTFUL = {
  "count-lines.txt": ["1-2:4 1-3:1 1-4:15 2-3:6 3-4:10", /^Line 1: “4” was skipped as a count.*Line 2: “5”/],
  "edge-count-m.py": [SQUARE, /^Line 2: “m = 4” was not used, since it counts the edges/],
  "forgotten-label.txt": [undefined, /^Line 2: the edge 2–3 has no label/],
  "id-column.csv": [undefined, /^Line 1: the header names no column of labels/],
  "label-first-german.csv": [SQUARE, /^$/],
  "label-in-dashes.txt": [SQUARE, /^$/],
  "matrix-market.mtx": [undefined, /^Line 1: this is Matrix Market.*mmread/],
  "matrix3-header.csv": [TRIANGLE, /^Line 2: .*3×3 weight matrix.*“csv”/],
  "matrix3.txt": [TRIANGLE, /^Line 1: .*3×3 weight matrix.*“text”/],
  "modulus-ignored.py": [SQUARE, /^Line 1: “n = 60” was not used/],
  "multigraph-keys.txt": ["1-2:0 1-4:0 2-3:0 3-4:0", /^Line 1: Every label is 0/],
  "networkx.gml": [undefined, /^Line 1: this is GML.*read_gml/],
  "nx-script.py": [undefined, /^Line 2: .*NetworkX script.*write_weighted_edgelist/],
  "pajek.net": [undefined, /^Line 1: this is Pajek.*read_pajek/],
  "title-line.txt": [SQUARE, /^Line 1: “Problem set 3” was skipped as a title/]
};

test.each(readdirSync("test/fixtures/doubtful"))("%s is read as it was meant, doubted or refused", (name) => {
  const {G, warnings, refusal} = attempt(fixture(`doubtful/${name}`));
  expect(G && edgesOf(G)).toBe(DOUBTFUL[name][0]);
  expect(refusal ?? warnings.join(" ")).toMatch(DOUBTFUL[name][1]);
  expect(G?.modulus ?? 0n).toBe(0n);
});

test.each([
  [`4 4\n${PLAIN}`, /^Line 1: .*numbers of vertices and edges/],
  [`4 4 60\n${PLAIN}`, /^Line 1: .*also gives the numbers/],
  [`60\n${PLAIN}`, /^Line 1: “60” stands alone/],
  [`${PLAIN}\nend`, /^Line 5: “end” stands alone/],
  [`${PLAIN}\nTotal weight 35`, /^Line 5: .*unlike the other vertices/],
  [`${PLAIN}\n1/3 4 2`, /^Line 5: “1\/3” was read as one vertex's name/],
  [`n = 60\n${PLAIN}`, /^Line 1: “n = 60” was skipped/],
  [`m = 4\n${PLAIN}`, /^Line 1: .*also the number of edges/],
  ["1 -- 2 -- 3", /^Line 1: .*not as a path/],
  ["1 2\n2 3\n3 1", /^Line \d: the edge .* has no label/],
  ["1-2, 2-3, 3-4", /^Line 1: /],
  ["Homework 3\nParis Lyon 4\nLyon Nice 6", /^Line 1: .*title/],
  [`Koko;Alku;Loppu\n${typed("W;U;V")}`, /^Line 1: The header was not understood/],
  [`from,to,distance\n${typed("U,V,W")}`, /^Line 1: .*taken from “distance”/],
  [`w a b\n${typed("W U V")}`, /^Line 1: .*as a header, with the labels under “w”/],
  [`Square mod 60,,\nfrom,to,label\n${typed("U,V,W")}`, /^Line 1: .*A modulus needs a line/],
  [`0,1,2\n${typed("U,V,W")}`, /^Line 1: .*header that pandas gives/],
  ["from,to,label\n1,2,4\n2,about 1,6", /^Line 3: .*“about 1” is unlike/],
  [`{"m": 60, "edges": ${JSON.stringify(EDGES)}}`, /^Line 1: The key “m” was not used/],
  [JSON.stringify(indexed([0, 1, 2].map((part) => indexed(column(part))))), /^Line 1: .*pandas table/],
  ["[(1, 2, 0), (1, 2, 1), (2, 3, 0)]", /^Line 1: The labels count/],
  ["MultiEdgeView([(1, 2, 0)])", /^Line 1: .*multigraph's keys/],
  ["0 4 15\n2 0 6\n1 3 0", /^Line 1: .*also a 3×3 weight matrix/],
  ["0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0", /^Line 1: Every label is 1/],
  ["0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 7 0", /^Line 4: .*not symmetric: the edge 3–4/],
  ["graph {m=60; 1 -- 2 [label=4]}", /^Line 1: The attribute “m” was not used/],
  ["graph {1 -- 2 [Label=4]}", /^Line 1: .*Graphviz ignores “Label”/],
  ["Graph[{1 <-> 2}]", /^Line 1: the edge 1–2 has no label/],
  ['<?xml version="1.0"?>\n<graphml>', /this is GraphML/],
  ["c mine\np edge 2 1\ne 1 2", /this is DIMACS/],
  ["# graph-splines 1\n1<->2: 4", /^Line 2: “1<” was read as one vertex's name.*version line/],
  [`# graph-splines 1\nZZ/60\n${PLAIN}`, /^Line 2: .*write “ring” before it/]
])("says what is odd, case %#", (text, message) => {
  const {refusal, warnings} = attempt(text);
  expect(refusal ?? warnings[0]).toMatch(message);
});

test.each([" ", ","])("a first edge at a vertex called w or alpha is not lost as a header, with “%s”", (gap) => {
  const edges = (rows, options) => edgesOf(attempt(rows.replaceAll(" ", gap), {ring: "Q[x,y]", ...options}).G);
  expect(edges("w z x\ny z x")).toBe("w-z:x y-z:x");
  expect(edges("z alpha x+2\nz y x")).toBe("alpha-z:x + 2 y-z:x");
  expect(edges("from to label\nw z x\n1 z y")).toBe("1-z:y w-z:x");
  expect(edges("w z x\n1 z y", {format: "text"})).toBe("1-z:y w-z:x");
});

test("a format settles a doubt, either way", () => {
  const text = fixture("doubtful/matrix3.txt");
  const read = (format) => attempt(text, {format});
  expect([edgesOf(read("matrix").G), read("matrix").warnings]).toEqual([TRIANGLE, []]);
  expect([edgesOf(read("text").G), read("text").warnings]).toEqual(["0-4:15 0-4:6 15-6:0", []]);
  expect(read("xml").refusal).toMatch(/not one of text, csv, matrix/);
});

test("what is skipped is listed with its reason, and a doubt that nobody asks for is printed", () => {
  const onRead = vi.fn();
  parseGraph("Week 4,,,\nfrom,to,label,colour\n# none\n1,2,3,red", {onRead});
  expect(onRead.mock.calls[0][0].format).toBe("csv");
  expect(onRead.mock.calls[0][0].notes.map(({line, message}) => `${line} ${message}`)).toEqual([
    "1 Skipped the title “Week 4”.",
    "2 Skipped the column “colour”.",
    "3 Skipped a comment or a rule."
  ]);
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  parseGraph("1 2 0");
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/Every label is 0/)]]);
  warn.mockRestore();
});

test("a file that a person has disturbed gives the same graph, or a message", () => {
  const stray = fc.constantFrom(
    "Problem set 3",
    "Graph",
    "Homework 4",
    "My graph, week 2",
    "Edges:",
    "Figure 3.1",
    "Example 2 8",
    "-----",
    "n = 5",
    "Total 12",
    "end"
  );
  const disturbance = fc.oneof(
    fc.tuple(stray, fc.boolean()).map(
      ([text, above]) =>
        (lines) =>
          above ? [text, ...lines] : [...lines, text]
    ),
    fc
      .constantFrom("N", "M", "N M", "N\nM", "N N M", "N M 60")
      .map((form) => (lines, G) => [form.replaceAll("N", G.vertices.length).replace("M", G.edgeCount), ...lines]),
    fc
      .tuple(fc.nat(), fc.constantFrom(...TYPED, ...TYPED.map((form) => form.replace("W", ""))))
      .map(([n, form]) => (lines, G) => {
        const k = n % G.edgeCount;
        const [u, v, w] = G.edges[k];
        return lines.with(lines.length - G.edgeCount + k, fill(form, u, v, w, k));
      }),
    fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(..."<>-:;,=()[]/|*'\"")).map(([n, at, mark]) => (lines) => {
      const line = lines[n % lines.length];
      const place = at % line.length;
      // A mark within a number may just make another label.
      if (/^\d\d$/.test(line.slice(place - 1, place + 1))) return lines;
      return lines.with(n % lines.length, line.slice(0, place) + mark + line.slice(place));
    })
  );
  const layout = fc.constantFrom(
    ...TYPED.map((form) => [form]),
    ["U,V,W", "from,to,label"],
    ["W;U;V", "weight;source;target"],
    ["U\tV\tW"]
  );
  check(
    fc.property(
      fc.integer({min: 3, max: 7}),
      fc.nat(1000),
      layout,
      disturbance,
      (n, seed, [form, ...header], disturb) => {
        const G = families.random(n, {labels: [2, 3, 4, 6, 10, 15], seed});
        const lines = G.edges.map(([u, v, w], k) => fill(form, u, v, w, k));
        const text = disturb([...header, ...lines], G).join("\n");
        const {G: read, refusal, warnings} = attempt(text);
        if (refusal ?? warnings[0]) expect(refusal ?? warnings[0]).toMatch(/^Line \d+: /);
        else
          expect([edgesOf(read).replaceAll(":-", ":"), read.vertices, read.modulus], text).toEqual([
            edgesOf(G),
            G.vertices,
            0n
          ]);
      }
    ),
    5000
  );
});

test("a ring in another variable is written as version 2, and reads back in every format", () => {
  const G = families.path(3, {ring: "GF(5)[t]/(t^3)", labels: ["t+1"]});
  expect(writeGraph(G)).toBe(fixture("stored/graph-v2.txt"));
  for (const format of ["text", "json", "csv", "dot"])
    expect(writeGraph(parseGraph(writeGraph(G, format)))).toBe(writeGraph(G));
  expect(writeGraph(families.path(2, {ring: "Q[x]", labels: ["x"]}))).toMatch(/^# graph-splines 1/);
});
