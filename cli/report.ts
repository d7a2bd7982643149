/** What `solve` prints. */
import {unlessRefused} from "../lib/errors.js";
import type {Graph} from "../lib/graph/graph.js";
import {boundsUpTo} from "../lib/graph/mesh/schumaker.js";
import {summarize} from "../lib/graph/summary.js";
import {type Mesh, type PolynomialSplines, splines, toTex} from "../lib/index.js";
import {stage} from "../lib/interrupt.js";
import {tableTex} from "../lib/render/tex.js";
import {isDomain} from "../lib/rings/ideals.js";

export type Request = Partial<Record<"json" | "tex" | "hermite" | "rank" | "basis", boolean>> & {degree?: number};

export function report(G: Graph<unknown>, mesh: Mesh | undefined, request: Request): string[] {
  return request.degree === undefined ? reportModule(G, request) : reportDegrees(G, mesh, request.degree, request);
}

function reportModule(G: Graph<unknown>, {json, tex, hermite, rank: onlyRank}: Request): string[] {
  const S = splines(G);
  if (onlyRank) return [json ? JSON.stringify({...about(G), rank: S.rank}) : String(S.rank)];
  const vectors = hermite ? S.hermiteForm() : S.generators();
  if (tex) return [`\\[\n${toTex(vectors)}\n\\]`];
  const generators = texts(G, vectors);
  const rank = unlessRefused(() => S.rank) ?? null;
  const graded = isDomain(G.ring) ? undefined : gradedFacts(S as unknown as PolynomialSplines);
  if (json) return [JSON.stringify({...about(G), rank, ...graded, generators})];
  return [
    summarize(G),
    rank === null ? `rank not proved; at most ${S.generators().length}` : `rank ${rank}`,
    ...(graded ? [graded.free === null ? "freeness not proved" : graded.free ? "free" : "not free"] : []),
    ...(graded?.degrees ? [`degrees ${graded.degrees.join(", ")}`] : []),
    ...listing(G, hermite ? "Hermite form" : "generators", generators)
  ];
}

/** What is not proved is null. */
function gradedFacts(S: PolynomialSplines): {free: boolean | null; degrees: number[] | null} {
  return {free: unlessRefused(() => S.isFree()) ?? null, degrees: unlessRefused(() => S.degrees()) ?? null};
}

function reportDegrees(G: Graph<unknown>, mesh: Mesh | undefined, degree: number, request: Request): string[] {
  const S = splines(G);
  const dimensions = S.dimensions(degree);
  const bounds = mesh && !mesh.homogeneous ? boundsUpTo(mesh, degree) : undefined;
  const vectors = request.basis ? S.basis(degree) : undefined;
  const rows: [string, number[]][] = [
    ["degree at most", [...dimensions.keys()]],
    ["dimension", dimensions]
  ];
  if (bounds) rows.push(["Schumaker's bound", bounds]);

  if (request.tex) {
    const table = tableTex(rows);
    return [table, ...(vectors ? [toTex(vectors)] : [])].map((math) => `\\[\n${math}\n\\]`);
  }
  const basis = vectors && texts(G, vectors);
  if (request.json) return [JSON.stringify({...about(G), dimensions, schumakerBound: bounds, basis})];
  const [titleWidth, width] = [
    Math.max(...rows.map(([title]) => title.length)),
    String(Math.max(degree, dimensions[degree])).length + 2
  ];
  return [
    summarize(G),
    ...rows.map(
      ([title, numbers]) => title.padEnd(titleWidth) + numbers.map((n) => String(n).padStart(width)).join("")
    ),
    ...(basis ? listing(G, "basis", basis) : [])
  ];
}

function about(G: Graph<unknown>): object {
  return {ring: G.ring.name, modulus: String(G.modulus), vertices: G.vertices.map(String)};
}

function texts(G: Graph<unknown>, vectors: unknown[][]): string[][] {
  return stage("Writing the answer", G, () => vectors.map((f) => f.map((a) => G.ring.format(a))));
}

function listing(G: Graph<unknown>, title: string, vectors: string[][]): string[] {
  const names = G.vertices.map((name) => (/^[\p{L}\p{N}_-]+$/u.test(String(name)) ? name : JSON.stringify(name)));
  return [`${title}, at the vertices (${names.join(", ")}):`, ...vectors.map((f) => `(${f.join(", ")})`)];
}
