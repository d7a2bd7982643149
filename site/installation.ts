import {existsSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {fileURLToPath} from "node:url";

/** The package's folder. This file is one folder below it, in site/ or bundled into build/. */
export const PACKAGE = fileURLToPath(new URL("..", import.meta.url));

export interface PackageJson {
  name: string;
  version?: string;
  engines?: Record<string, string>;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  [field: string]: unknown;
}

export function packageJson(): Required<PackageJson> {
  return JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8"));
}

/** A clone of the repository has the components' source, and an installed package only their bundle. */
export function isClone(): boolean {
  return existsSync(join(PACKAGE, "src/components"));
}
