/** npm run build: the site in dist/ and, unless --site is given, the package in build/. */
import {buildSite} from "../site/build.js";
import {compilePackage} from "./compile.js";

try {
  if (!process.argv.includes("--site")) await compilePackage();
  await buildSite();
  console.error("The site is in dist/.");
} catch (error) {
  console.error(`The build failed.\n${(error as Error).message}`);
  process.exitCode = 1;
}
