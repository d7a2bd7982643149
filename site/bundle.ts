import {rmSync} from "node:fs";
import {type BuildOptions, type Plugin, build, context} from "esbuild";

/** notebook-kit imports the TypeScript compiler and Observable's old parser, a megabyte in all, for cell types that we do not use. */
const dropUnusedCellTypes: Plugin = {
  name: "drop-unused-cell-types",
  setup(builder) {
    builder.onLoad({filter: /notebook-kit[\\/]dist[\\/]src[\\/]javascript[\\/](typescript|observable)\.js$/}, () => ({
      contents: "export const transpileTypeScript = undefined, transpileObservable = undefined;"
    }));
  }
};

const common: BuildOptions = {
  bundle: true,
  minify: true,
  target: "es2022",
  plugins: [dropUnusedCellTypes],
  legalComments: "eof"
};

/** Framework can import only from src/, and cannot split or shake a package, so the components reach it as one bundle. */
const browser: BuildOptions = {
  ...common,
  entryPoints: {
    page: "src/components/page.ts",
    worker: "src/components/worker/worker.ts",
    "graph-splines": "lib/index.ts"
  },
  outdir: "src/bundle",
  format: "esm",
  splitting: true
};

export async function bundleComponents({watch = false} = {}): Promise<void> {
  rmSync("src/bundle", {recursive: true, force: true});
  await build(browser);
  if (watch) await (await context(browser)).watch();
}

/** The same components as one classic script, for the simulated browser. */
export async function bundlePrerenderer(): Promise<string> {
  const {outputFiles} = await build({
    ...common,
    entryPoints: ["src/components/prerender.ts"],
    format: "iife",
    write: false,
    logOverride: {"empty-import-meta": "silent"}
  });
  return outputFiles[0].text;
}
