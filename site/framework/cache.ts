import {existsSync, mkdirSync, readFileSync} from "node:fs";
import {join} from "node:path";
import type {Client} from "../client.js";
import {type Files, writeFiles} from "../files.js";
import {frameworkModule} from "./tools.js";

/** An empty folder pins a version, so that Framework does not look it up. An author who is online can still import these. */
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

/** Fills Framework's cache. A stock build would go to the npm registry and a CDN for all of this. */
export async function seedCache(root: string, {packages, library}: Client): Promise<void> {
  const cache = join(root, ".observablehq/cache/_npm");
  for (const name of PINNED) mkdirSync(join(cache, name), {recursive: true});
  const wanted = [...packages, ...(await katexStandIns(packages))];
  writeFiles(
    cache,
    wanted.filter(([path]) => !existsSync(join(cache, path)))
  );

  // Framework imports only from inside the root.
  const path = "bundle/graph-splines.js";
  const current = existsSync(join(root, path)) && readFileSync(join(root, path), "utf8") === library;
  if (!current) writeFiles(root, [[path, library]]);
}

/** Framework fetches KaTeX's styles and fonts for a cell that uses `tex`. Every page has ours, so empty files will do. */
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
