import {mkdtempSync, readFileSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {create} from "tar";
import {digest, readFiles, under, writeFiles} from "../../site/files.js";
import {PACKAGE, packageJson} from "../../site/installation.js";
import {builtSite} from "../command.js";
import {jsonText} from "./json.js";

export interface Tarball {
  /**
   * Relative to the course's folder. The name has a hash of the content, so that npm cannot reuse an older cached
   * tarball.
   */
  path: string;
  content: Buffer;
}

/** Packs the installed package into a tarball for a course to keep, since the package is not on any registry. */
export function packRelease(): Tarball {
  builtSite();
  const manifest = packageJson();
  const published = [...(manifest.files as string[]), "README.md", "LICENSE"];
  const files = readFiles(PACKAGE, (path) => published.some((pattern) => leadsTo(path, pattern)));
  // The scripts work only in a clone, and npm would ask for permission to run `prepare`.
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

/**
 * Whether a path matches an entry of package.json's `files`, lies inside one, or is a folder on the way to one. A
 * segment of the pattern may begin with "*".
 */
function leadsTo(path: string, pattern: string): boolean {
  const parts = path.split("/");
  return pattern
    .split("/")
    .slice(0, parts.length)
    .every((part, k) => (part.startsWith("*") ? parts[k].endsWith(part.slice(1)) : parts[k] === part));
}
