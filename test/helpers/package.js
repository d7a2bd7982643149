import {mkdtempSync, rmSync, symlinkSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {figureCache} from "../../site/figures.ts";
import {readFiles, writeFiles} from "../../site/files.ts";
import {findChromium} from "./chromium.js";
import {git, install, npm, pack} from "./npm.js";

/** The cache of figures is copied, since running every lesson's cells is most of a build. It is checked against what it was made from. */
const LEFT_OUT = /^(\.git|node_modules|build|dist|src\/bundle|src\/\.observablehq\/(?!figures\b).*|.*\.tgz)$/;

/**
 * Packs the working tree, which builds dist/ and build/, and installs the tarball. The unit tests run meanwhile, and
 * `packed` in packed.js waits for the outcome. SKIP_BUILD=1 packs the last build.
 */
export default async function setup({provide}) {
  // The browser tests and the package tests share one build, but each project loads its own copy of this module.
  const {outcomeFile, tidy} = (globalThis.packing ??= startPacking());
  provide("outcomeFile", outcomeFile);
  provide("chromium", await findChromium());
  return tidy;
}

function startPacking() {
  const scratch = mkdtempSync(join(tmpdir(), "graph-splines-é-"));
  const outcomeFile = join(scratch, "outcome.json");
  const finished = packAndInstall(scratch)
    .catch((error) => ({failure: error.message}))
    .then((outcome) => writeFileSync(outcomeFile, JSON.stringify(outcome)));
  return {outcomeFile, tidy: () => finished.then(() => rmSync(scratch, {recursive: true, force: true}))};
}

async function packAndInstall(scratch) {
  const tarball = await pack(".", join(scratch, "packed"), ...(process.env.SKIP_BUILD ? ["--ignore-scripts"] : []));
  const {folder} = await install(join(scratch, "from-tarball"), tarball);
  return {scratch, installed: folder, source: await cloneWorkingTree(join(scratch, "source"))};
}

/** A repository of the working tree as it stands, so that the tests of a clone need no commit and may change its files. */
async function cloneWorkingTree(folder) {
  writeFiles(
    folder,
    readFiles(".", (path) => !LEFT_OUT.test(path))
  );
  for (const args of [["init"], ["add", "-A"], ["add", "--force", figureCache("src")], ["commit", "-m", "Test"]])
    git(folder, ...args);
  // The lock file and its engines are checked here. The install from git is what unpacks it, so this copy borrows ours.
  await npm(folder, "ci", "--engine-strict", "--dry-run", "--ignore-scripts");
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}
