/**
 * Reads and writes folders as maps from paths to contents. Node's own recursive copy is not used, because it fails on
 * Windows paths with accents (nodejs/node#54476).
 */
import {createHash} from "node:crypto";
import {existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync} from "node:fs";
import {dirname, join} from "node:path";

/** Paths are relative, with "/" on every system. */
export type Files = Map<string, Uint8Array | string>;

/**
 * The sorted paths of the files under a folder, if it exists. Any file or subfolder for which `enter` is false is
 * skipped.
 */
export function listFiles(folder: string, enter: (path: string) => boolean = () => true): string[] {
  const list = (prefix: string): string[] =>
    readdirSync(join(folder, prefix), {withFileTypes: true}).flatMap((entry) => {
      const path = prefix + entry.name;
      if (!enter(path)) return [];
      return entry.isDirectory() ? list(`${path}/`) : [path];
    });
  return existsSync(folder) ? list("").sort() : [];
}

export function readFiles(folder: string, enter?: (path: string) => boolean): Files {
  return new Map(listFiles(folder, enter).map((path) => [path, readFileSync(join(folder, path))]));
}

export function writeFiles(folder: string, files: Iterable<[path: string, content: Uint8Array | string]>): void {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), {recursive: true});
    writeFileSync(join(folder, path), content);
  }
}

/** The files of one subfolder, with paths relative to it. */
export function within(files: Files, folder: string): Files {
  const prefix = `${folder}/`;
  return new Map(
    [...files].flatMap(([path, content]) => (path.startsWith(prefix) ? [[path.slice(prefix.length), content]] : []))
  );
}

export function under(folder: string, files: Files): Files {
  return new Map([...files].map(([path, content]) => [`${folder}/${path}`, content]));
}

export function asText(content: Uint8Array | string): string {
  return typeof content === "string" ? content : new TextDecoder().decode(content);
}

export function digest(...contents: (Uint8Array | string)[]): string {
  return contents
    .reduce((hash, content) => hash.update(content), createHash("sha256"))
    .digest("hex")
    .slice(0, 16);
}
