/**
 * The manifest lists the files that we wrote into a course, so that an upgrade can tell which the teacher has changed.
 */
import {existsSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {SplineError} from "../../lib/support/errors.js";
import {digest} from "../../site/files.js";
import {jsonText, readJson} from "./json.js";

export const MANIFEST = "graph-splines.json";
const VERSION = 1;

export interface Manifest {
  release: string;
  /** The fingerprint of each file as it was when we last wrote it. */
  files: Record<string, string>;
}

/** A hash of a file's content. It ignores the kind of line ending, which git changes on Windows. */
export function fingerprint(content: Uint8Array | string): string {
  return digest(Buffer.from(Buffer.from(content).toString("latin1").replaceAll("\r\n", "\n"), "latin1"));
}

/** The fingerprint of the file at `path`, or undefined if there is no such file. */
export function fingerprintOf(path: string): string | undefined {
  return existsSync(path) ? fingerprint(readFileSync(path)) : undefined;
}

export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, MANIFEST);
  if (!existsSync(path)) return undefined;
  const {version, release, files} = readJson<Partial<Manifest> & {version?: number}>(path);
  if (Number(version) > VERSION)
    throw new SplineError(
      `${path} has format version ${version}, and this release reads version ${VERSION}; install a newer release`
    );
  const leavesCourse = (file: string): boolean => /^[/\\]|^\w:|(^|[/\\])\.\.([/\\]|$)/.test(file);
  if (
    typeof release !== "string" ||
    typeof files !== "object" ||
    files === null ||
    Object.keys(files).some(leavesCourse)
  )
    throw new SplineError(`${path} is damaged; restore it from a backup or from git`);
  return {release, files};
}

export function manifestText({release, files}: Manifest): string {
  return jsonText({version: VERSION, release, files});
}

/** Returns a function that says whether a file of the course in the current folder is still as we wrote it. */
export function untouchedFiles(): (file: string) => boolean {
  const {files} = readManifest(".") ?? {files: {} as Manifest["files"]};
  return (file) => Object.hasOwn(files, file) && fingerprintOf(file) === files[file];
}
