import {execFileSync} from "node:child_process";
import {chmodSync, rmSync} from "node:fs";
import {createRequire} from "node:module";
import {build} from "esbuild";
import {jsonText, readJson} from "../cli/course/json.js";
import {type LockedPackages, SHIPPED_LOCK, neededPackages} from "../cli/course/lock.js";
import {bundleClient, dropUnusedCellTypes} from "../site/bundle.js";
import {SHIPPED_FIGURES, figureCache} from "../site/figures.js";
import {readFiles, writeFiles} from "../site/files.js";
import {FRAMEWORK} from "../site/framework/tools.js";
import {packageJson} from "../site/installation.js";
import {compileViews} from "./compile-views.js";

/**
 * Writes build/: the library and the views with their types, the command line, and everything but Framework that a course's build
 * needs.
 */
export async function compilePackage(): Promise<void> {
  rmSync("build", {recursive: true, force: true});
  writeTypes();
  await build({entryPoints: ["lib/**/*.ts"], outdir: "build/lib", format: "esm", target: "es2023", charset: "utf8"});
  await compileViews();
  const dependencies = Object.keys(packageJson().dependencies);
  await build({
    entryPoints: {cli: "cli/main.ts"},
    outdir: "build",
    bundle: true,
    // With splitting, `solve` does not load the code that builds the site.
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

function writeTypes(): void {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  // Checking the types takes as long again, and is left to `npm run typecheck`.
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json", "--noCheck"], {stdio: "inherit"});
}
