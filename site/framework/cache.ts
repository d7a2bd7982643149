import {cpSync, existsSync, mkdirSync, readFileSync} from "node:fs";
import {build} from "esbuild";

const CACHE = "src/.observablehq/cache/_npm";

/** Framework's own cells can use these offline, as `d3`, `tex`, `html` and `Inputs`. */
const BUNDLED = {
  d3: 'export * from "d3";',
  katex: 'export * from "katex"; export {default} from "katex";',
  htl: 'export * from "htl";',
  isoformat: 'export * from "isoformat";'
};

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

/** A package's folder in Framework's cache, and under _npm/ in the built site. */
export function cachedName(name: string): string {
  return `${name}@${JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8")).version}`;
}

/** Fills Framework's cache from node_modules. A stock build would go to the npm registry and a CDN for all of this. */
export async function seedCache(): Promise<void> {
  for (const name of PINNED) mkdirSync(`${CACHE}/${name}`, {recursive: true});
  for (const [name, contents] of Object.entries(BUNDLED)) {
    const outfile = `${CACHE}/${cachedName(name)}/_esm.js`;
    if (!existsSync(outfile))
      await build({stdin: {contents, resolveDir: "."}, outfile, bundle: true, minify: true, format: "esm"});
  }
  // Every page links site.css. Framework adds katex.min.css for cells of its own that use `tex`, and will not write one file twice.
  for (const [from, to] of [
    ["katex.min.css", "katex.min.css"],
    ["katex.min.css", "site.css"],
    ["fonts", "fonts"]
  ]) {
    cpSync(`node_modules/katex/dist/${from}`, `${CACHE}/${cachedName("katex")}/dist/${to}`, {recursive: true});
  }
}
