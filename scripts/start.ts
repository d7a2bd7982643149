/** npm start: a live preview. Further arguments, such as --port 4000, go to Framework. */
import {readdirSync, utimesSync, watch} from "node:fs";
import {bundleComponents} from "../site/bundle.js";
import {runFramework} from "../site/framework.js";
import {seedCache} from "../site/offline.js";

await Promise.all([seedCache(), bundleComponents({watch: true})]);

// Framework reads its configuration, and so the list of lessons, again only when that file's time changes.
const lessons = (): string =>
  readdirSync("src")
    .filter((file) => file.endsWith(".md"))
    .join();
let known = lessons();
watch("src", () => {
  if (known === lessons()) return;
  known = lessons();
  utimesSync("observablehq.config.ts", new Date(), new Date());
});

process.exit((await runFramework(["preview", "--no-open", ...process.argv.slice(2)])) ? 0 : 1);
