import {findChromium} from "./chromium.js";
import buildPackage from "./package.js";
import {serve} from "./server.js";

/** Builds and serves the site once for all the browser tests, which wait for it in browser-hooks.js. SKIP_BUILD=1 reuses dist/. */
export default async function setup(project) {
  const tidy = process.env.SKIP_BUILD ? undefined : await buildPackage(project);
  const {url, close} = await serve("dist");
  project.provide("site", url);
  project.provide("chromium", await findChromium());
  return () => Promise.all([close(), tidy?.()]);
}
