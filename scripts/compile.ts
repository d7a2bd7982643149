import {execFileSync} from "node:child_process";
import {chmodSync, copyFileSync, rmSync} from "node:fs";
import {createRequire} from "node:module";
import {build} from "esbuild";

/** Writes build/: the typed library that the package exports, and the command line. */
export async function compilePackage(): Promise<void> {
  rmSync("build", {recursive: true, force: true});
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc"), "-p", "lib"], {
    stdio: "inherit"
  });
  await build({
    entryPoints: ["cli/main.ts"],
    outfile: "build/cli.js",
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    banner: {js: "#!/usr/bin/env node"}
  });
  chmodSync("build/cli.js", 0o755);
  copyFileSync("package-lock.json", "build/course-lock.json");
}
