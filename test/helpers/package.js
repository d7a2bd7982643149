import {mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {figureCache} from "../../site/figures.ts";
import {readFiles, writeFiles} from "../../site/files.ts";
import {findChromium} from "./chromium.js";
import {git, install, npm} from "./npm.js";

/** The cache of figures is copied, since running every lesson's cells is most of a build. It is checked against what it was made from. */
const LEFT_OUT = /^(\.git|node_modules|build|dist|src\/bundle|src\/\.observablehq\/(?!figures\b).*|.*\.tgz)$/;

/**
 * Packs and installs the working tree once for all the package tests, in a copy, so that they need no commit and disturb
 * no dist/. Other tests run meanwhile, and `packed` in packed.js waits for the outcome.
 */
export default async function setup({provide}) {
  const scratch = mkdtempSync(join(tmpdir(), "graph-splines-é-"));
  const outcomeFile = join(scratch, "outcome.json");
  const finished = packAndInstall(scratch)
    .catch((error) => ({failure: error.message}))
    .then((outcome) => writeFileSync(outcomeFile, JSON.stringify(outcome)));
  provide("outcomeFile", outcomeFile);
  provide("chromium", await findChromium());
  return () => finished.then(() => rmSync(scratch, {recursive: true, force: true}));
}

async function packAndInstall(scratch) {
  const source = join(scratch, "source");
  writeFiles(
    source,
    readFiles(".", (path) => !LEFT_OUT.test(path))
  );
  for (const args of [["init"], ["add", "-A"], ["add", "--force", figureCache("src")], ["commit", "-m", "Test"]])
    git(source, ...args);
  // The lock file and its engines are checked here. The install from git is what unpacks it, so this copy borrows ours.
  await npm(source, "ci", "--engine-strict", "--dry-run", "--ignore-scripts");
  symlinkSync(resolve("node_modules"), join(source, "node_modules"), "junction");
  await npm(source, "pack");
  const tarball = readdirSync(source).find((file) => file.endsWith(".tgz"));
  const {folder} = await install(join(scratch, "from-tarball"), join(source, tarball));
  return {scratch, source, installed: folder};
}
