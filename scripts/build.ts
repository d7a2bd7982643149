/** npm run build: the site in dist/ and, unless --site is given, the package in build/. */
import {build} from "../cli/build.js";
import {compilePackage} from "./compile.js";

try {
  await build.run([]);
  if (!process.argv.includes("--site")) await compilePackage();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
