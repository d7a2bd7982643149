import {mkdtempSync, readFileSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {create} from "tar";
import {digest, readFiles, under, writeFiles} from "../../site/files.js";
import {PACKAGE, packageJson} from "../../site/installation.js";
import {builtSite} from "../command.js";
import {jsonText} from "./json.js";

export interface Tarball {
  /** From the course's folder. It follows the content, so that npm never takes a cached one for it. */
  path: string;
  content: Buffer;
}

/** The installed package, packed again for a course to carry, since no registry has it. */
export function packRelease(): Tarball {
  builtSite();
  const manifest = packageJson();
  const published = [...(manifest.files as string[]), "README.md", "LICENSE"];
  const files = readFiles(PACKAGE, (path) => published.some((pattern) => leadsTo(path, pattern)));
  // Its scripts serve only a clone, and npm would ask leave to run one of them.
  files.set("package.json", jsonText({...manifest, scripts: undefined}));

  const scratch = mkdtempSync(join(tmpdir(), "graph-splines-"));
  try {
    const entries = under("package", files);
    writeFiles(scratch, entries);
    const file = join(scratch, "release.tgz");
    create({file, cwd: scratch, gzip: true, portable: true, mtime: new Date(0), sync: true}, [...entries.keys()]);
    const content = readFileSync(file);
    return {path: `vendor/graph-splines-${manifest.version}-${digest(content).slice(0, 8)}.tgz`, content};
  } finally {
    rmSync(scratch, {recursive: true, force: true});
  }
}

/** Whether a path is, holds or lies in what an entry of package.json's `files` names. A part may begin with "*". */
function leadsTo(path: string, pattern: string): boolean {
  const parts = path.split("/");
  return pattern
    .split("/")
    .slice(0, parts.length)
    .every((part, k) => (part.startsWith("*") ? parts[k].endsWith(part.slice(1)) : parts[k] === part));
}
