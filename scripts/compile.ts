import {execFileSync} from "node:child_process";
import {chmodSync, readFileSync, rmSync} from "node:fs";
import {createRequire} from "node:module";
import {build} from "esbuild";
import {jsonText, readJson} from "../cli/course/json.js";
import {type LockedPackages, SHIPPED_LOCK, neededPackages} from "../cli/course/lock.js";
import {bundleClient, dropUnusedCellTypes} from "../site/bundle.js";
import {SHIPPED_FIGURES, figureCache} from "../site/figures.js";
import {readFiles, writeFiles} from "../site/files.js";
import {FRAMEWORK} from "../site/framework/tools.js";
import {packageJson} from "../site/installation.js";

/** Writes build/: the typed library, the command line, and all that a course's build needs besides Framework. */
export async function compilePackage(): Promise<void> {
  rmSync("build", {recursive: true, force: true});
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc"), "-p", "lib"], {
    stdio: "inherit"
  });
  await inlineCommonJs("moo", "formats/moo");
  await inlineCommonJs("papaparse", "formats/table/papa");
  const dependencies = Object.keys(packageJson().dependencies);
  await build({
    entryPoints: {cli: "cli/main.ts"},
    outdir: "build",
    bundle: true,
    // `solve` then loads nothing of the site's build.
    splitting: true,
    external: [...dependencies, "esbuild"],
    plugins: [dropUnusedCellTypes],
    platform: "node",
    format: "esm",
    banner: {js: "#!/usr/bin/env node"}
  });
  chmodSync("build/cli.js", 0o755);
  writeFiles("build/client", await bundleClient());
  writeFiles(SHIPPED_FIGURES, readFiles(figureCache("src")));
  const {packages} = readJson<{packages: LockedPackages}>("package-lock.json");
  writeFiles(".", [[SHIPPED_LOCK, jsonText(neededPackages(packages, [FRAMEWORK, ...dependencies]))]]);
}

/**
 * Turns a CommonJS package into the library's module that stands for it. Node would otherwise scan it for exports on
 * every import, and go on compiling its scanner for some 70 ms, on a core that the first calls need.
 */
async function inlineCommonJs(name: string, module: string): Promise<void> {
  await build({
    entryPoints: [`lib/${module}.ts`],
    outfile: `build/lib/${module}.js`,
    bundle: true,
    format: "esm",
    banner: {js: `/*! ${name}\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}*/`}
  });
}
