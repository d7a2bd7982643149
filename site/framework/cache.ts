import {existsSync, mkdirSync, readFileSync} from "node:fs";
import {join} from "node:path";
import type {Client} from "../client.js";
import {type Files, writeFiles} from "../files.js";
import {frameworkModule} from "./tools.js";

/**
 * Framework looks up these packages' versions online, unless its cache has a folder for them. An empty folder is
 * enough, and an author who is online can still import the package.
 */
const PINNED = [
  "lodash@4.17.21",
  "arquero@8.0.3",
  "apache-arrow@21.0.0",
  "echarts@5.6.0",
  "leaflet@1.9.4",
  "mapbox-gl@3.13.0",
  "@observablehq/plot@0.6.17",
  "@observablehq/sample-datasets@1.0.1",
  "react@19.1.0",
  "react-dom@19.1.0",
  "topojson-client@3.1.0",
  "d3-dsv@3.0.1",
  "parquet-wasm@0.6.1"
];

/** Fills Framework's cache, so that it does not have to fetch anything from the npm registry or a CDN. */
export async function seedCache(root: string, {packages, library}: Client): Promise<void> {
  const cache = join(root, ".observablehq/cache/_npm");
  for (const name of PINNED) mkdirSync(join(cache, name), {recursive: true});
  const wanted = [...packages, ...(await katexStandIns(packages))];
  writeFiles(
    cache,
    wanted.filter(([path]) => !existsSync(join(cache, path)))
  );

  // Framework's cells can import only files under the course's root, so the library is copied there.
  const path = "bundle/graph-splines.js";
  const current = existsSync(join(root, path)) && readFileSync(join(root, path), "utf8") === library;
  if (!current) writeFiles(root, [[path, library]]);
}

/**
 * Framework fetches KaTeX's styles and fonts if a cell uses `tex`. Every page already has our copies, so its cache gets
 * empty files.
 */
async function katexStandIns(packages: Files): Promise<[path: string, content: string][]> {
  type Lookup = (imports: string[]) => Set<string>;
  const libraries =
    await frameworkModule<Record<"getImplicitDownloads" | "getImplicitStylesheets", Lookup>>("libraries.js");
  const fetched = [
    ...libraries.getImplicitStylesheets(["npm:katex"]),
    ...libraries.getImplicitDownloads(["npm:katex"])
  ];
  const [folder] = [...packages.keys()].find((path) => path.startsWith("katex@"))!.split("/");
  return fetched.map((specifier) => [specifier.replace("npm:katex", folder), ""]);
}
