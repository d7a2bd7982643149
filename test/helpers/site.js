import {execSync} from "node:child_process";
import {findChromium} from "./chromium.js";
import {serve} from "./server.js";

/** Builds and serves the site once for all the browser tests. SKIP_BUILD=1 reuses dist/. */
export default async function setup({provide}) {
  if (!process.env.SKIP_BUILD) execSync("npm run --silent build -- --site", {stdio: "inherit"});
  const {url, close} = await serve("dist");
  provide("site", url);
  provide("chromium", await findChromium());
  return close;
}
