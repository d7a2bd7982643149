import {resolve} from "node:path";
import {type Plugin, build} from "esbuild";
import {bundle} from "../site/bundle.js";
import {asText, writeFiles} from "../site/files.js";
import {SharedLibrary} from "./shared-library.js";
import {viewStyles} from "./view-styles.js";

const workerFromText: Plugin = {
  name: "worker-from-text",
  setup(builder) {
    builder.onResolve({filter: /^\.\/start-worker\.js$/}, () => ({
      path: resolve("src/components/standalone/start-worker.ts")
    }));
  }
};

/** Under Deno a view is only turned into a still picture, so it needs no styles, fonts or watchers put on a page. */
const withoutPage: Plugin = {
  name: "without-page",
  setup(builder) {
    builder.onLoad({filter: /standalone[\\/]standalone\.ts$/}, () => ({
      contents: 'export {checkedView as standalone} from "../views/parameters.js";'
    }));
  }
};

/** Writes the package's entry points. The views take their own dependencies along, so that an install stays small. */
export async function compileViews(): Promise<void> {
  const {rules, fonts} = await viewStyles();
  const library = new SharedLibrary();
  await build({
    entryPoints: {views: "src/components/standalone/index.ts"},
    outdir: "build",
    bundle: true,
    format: "esm",
    target: "es2022",
    define: {VIEW_STYLES: JSON.stringify(rules)},
    external: ["graph-splines"],
    plugins: [library.plugin, workerFromText]
  });
  await build({
    entryPoints: {jupyter: "src/components/jupyter/index.ts"},
    outdir: "build",
    bundle: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    minifyWhitespace: true,
    // Some of the bundled packages that simulate the page call `require`, which an ES module lacks.
    banner: {js: 'import {createRequire} from "node:module"; const require = createRequire(import.meta.url);'},
    external: ["graph-splines"],
    plugins: [library.plugin, withoutPage]
  });
  await library.write();
  const [[, worker]] = await bundle({entryPoints: ["src/components/worker/worker.ts"], format: "iife"});
  writeFiles("build/internal", [
    ["fonts.js", textModule(fonts)],
    ["worker.js", textModule(asText(worker))]
  ]);
}

function textModule(text: string): string {
  return `export default ${JSON.stringify(text)};\n`;
}
