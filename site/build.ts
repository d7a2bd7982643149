import {rmSync} from "node:fs";
import {bundleComponents} from "./bundle.js";
import {finishSite} from "./finish.js";
import {runFramework} from "./framework.js";
import {seedCache} from "./offline.js";

/** Writes dist/. A build that fails leaves none, so that a broken site cannot be published by mistake. */
export async function buildSite(): Promise<void> {
  const clear = (): void => rmSync("dist", {recursive: true, force: true});
  clear();
  try {
    await Promise.all([seedCache(), bundleComponents()]);
    if (!(await runFramework(["build"], true))) throw new Error("Observable Framework could not build the site.");
    await finishSite("dist");
  } catch (error) {
    clear();
    throw error;
  }
}
