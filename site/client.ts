import {join} from "node:path";
import {type Files, asText, digest, readFiles, within} from "./files.js";
import {PACKAGE, isClone} from "./installation.js";

/** Our side of a site: all that does not depend on the lessons. */
export interface Client {
  /** Scripts, styles and fonts. */
  assets: Files;
  /** Where the site keeps them. It is named by their content, so that a browser's cache is never stale. */
  folder: string;
  /** The components as one classic script, for the simulated browser. */
  prerenderer: string;
  /** The library as one module, for Framework's own cells. */
  library: string;
  /** Packages for Framework's cache, each in a folder NAME@VERSION. */
  packages: Files;
}

/** Bundled afresh in a clone; an installed package brings it ready. */
export async function loadClient(): Promise<Client> {
  const files = isClone()
    ? await (await import("./bundle.js")).bundleClient()
    : readFiles(join(PACKAGE, "build/client"));
  const assets = within(files, "assets");
  return {
    assets,
    folder: `_assets/${digest(...[...assets.keys()].sort().map((path) => assets.get(path)!))}`,
    prerenderer: asText(files.get("prerender.js")!),
    library: asText(files.get("graph-splines.js")!),
    packages: within(files, "packages")
  };
}
