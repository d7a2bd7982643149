import {existsSync, readdirSync} from "node:fs";
import {fileURLToPath} from "node:url";
import {SplineError} from "../lib/index.js";

export interface Command {
  usage: string;
  summary: string;
  details: string;
  /** `root` is the package's folder. */
  run(args: string[], root: URL): void | Promise<void>;
}

/** The one folder named on the command line, which must not hold anything that could be overwritten. */
export function emptyFolder(positionals: string[]): string {
  if (positionals.length !== 1) throw new SplineError("name one folder to write to");
  const [folder] = positionals;
  if (existsSync(folder) && readdirSync(folder).some((name) => name !== ".git"))
    throw new SplineError(`${folder} is not empty; name a new or empty folder`);
  return folder;
}

export function builtSite(root: URL): string {
  if (!existsSync(new URL("dist/index.html", root)))
    throw new SplineError("the site has not been built; run npm run build in the package's folder");
  return fileURLToPath(new URL("dist", root));
}
