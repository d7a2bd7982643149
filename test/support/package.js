import {mkdtempSync, readdirSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {readFiles, writeFiles} from "../../site/files.ts";
import {findChromium} from "./chromium.js";
import {git, install, npm} from "./npm.js";

const GENERATED = /^(\.git|node_modules|build|dist|src\/(bundle|\.observablehq)|.*\.tgz)$/;

/** Packs and installs the working tree once for all the package tests, in a copy, so that they need no commit and disturb no dist/. */
export default async function setup({provide}) {
  const scratch = mkdtempSync(join(tmpdir(), "graph-splines-é-"));
  const source = join(scratch, "source");
  writeFiles(
    source,
    readFiles(".", (path) => !GENERATED.test(path))
  );
  for (const args of [["init"], ["add", "-A"], ["commit", "-m", "Test"]]) git(source, ...args);
  npm(source, "ci", "--engine-strict");
  npm(source, "pack");
  const tarball = join(
    source,
    readdirSync(source).find((file) => file.endsWith(".tgz"))
  );
  provide("package", {scratch, source, installed: install(join(scratch, "from-tarball"), tarball).folder});
  provide("chromium", await findChromium());
  return () => rmSync(scratch, {recursive: true, force: true});
}
