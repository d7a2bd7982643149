/**
 * A graph from `graph-splines` must be an instance of the class that `graph-splines/views` knows. Observable Framework
 * bundles each entry point apart, with a copy of every file that it imports by a path, and shares only what is imported
 * by a package's name. So every entry point reaches the library's files through one module that has such a name.
 */
import {relative, resolve} from "node:path";
import {pathToFileURL} from "node:url";
import type {Plugin} from "esbuild";
import {writeFiles} from "../site/files.js";

const SHARED = "graph-splines/internal/library";

/** The files are compiled already, and are named by their paths in build/lib/. */
export class SharedLibrary {
  private readonly files = new Set<string>();

  /** Leaves the library out of a bundle, which imports it from the shared module instead. */
  readonly plugin: Plugin = {
    name: "shared-library",
    setup: (builder) =>
      builder.onLoad({filter: /\.ts$/}, async ({path}) => {
        const file = relative("lib", path).replaceAll("\\", "/").replace(/ts$/, "js");
        if (file.startsWith("../")) return undefined;
        return {contents: await this.standIn(file)};
      })
  };

  /** Writes the library's entry point, and the shared module with all that the bundles have asked of it. */
  async write(): Promise<void> {
    const index = await this.standIn("index.js");
    const lines = [...this.files]
      .sort()
      .map((file) => reexport(file, `../lib/${file}`, (name) => `${name} as ${alias(file, name)}`));
    writeFiles("build", [
      ["index.js", index],
      ["internal/library.js", (await Promise.all(lines)).join("")]
    ]);
  }

  private standIn(file: string): Promise<string> {
    this.files.add(file);
    return reexport(file, SHARED, (name) => `${alias(file, name)} as ${name}`);
  }
}

/** Two files may export the same name, so the shared module prefixes each name with the path of its file. */
function alias(file: string, name: string): string {
  return `${file.replace(/\.js$/, "").replace(/\W/g, "_")}$${name}`;
}

async function reexport(file: string, from: string, rename: (name: string) => string): Promise<string> {
  const names = Object.keys(await import(pathToFileURL(resolve("build/lib", file)).href));
  return `export {${names.map(rename).join(", ")}} from "${from}";\n`;
}
