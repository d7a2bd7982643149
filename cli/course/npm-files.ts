import {createHash} from "node:crypto";
import {join} from "node:path";
import type {Files} from "../../site/files.js";
import {FRAMEWORK} from "../../site/framework/tools.js";
import {PACKAGE, type PackageJson, packageJson} from "../../site/installation.js";
import {jsonText, readJson} from "./json.js";
import {type LockedPackages, SHIPPED_LOCK, neededPackages} from "./lock.js";
import type {Tarball} from "./pack.js";

export const COURSE_SCRIPTS = {start: "graph-splines dev", build: "graph-splines build"};

/**
 * The files that make a course depend on this release: the tarball, package.json and the lock file. The teacher's own
 * entries in the last two are kept. We add no devDependency, since some hosts do not install those.
 */
export function npmFiles(tarball: Tarball, theirs: PackageJson, locked: LockedPackages): Files {
  const release = packageJson();
  const spec = `file:${tarball.path}`;
  const ours = {[FRAMEWORK]: release.devDependencies[FRAMEWORK], [release.name]: spec};
  const others = (dependencies = {}): Record<string, string> =>
    Object.fromEntries(Object.entries<string>(dependencies).filter(([name]) => !(name in ours)));
  const devDependencies = others(theirs.devDependencies);
  const course = {
    ...theirs,
    engines: theirs.engines ?? release.engines,
    scripts: {...COURSE_SCRIPTS, ...theirs.scripts},
    dependencies: {...others(theirs.dependencies), ...ours},
    devDependencies: Object.keys(devDependencies).length > 0 ? devDependencies : undefined,
    // Framework's tools work without their install scripts, so npm need not ask about them.
    allowScripts: {...(release.allowScripts as object), ...(theirs.allowScripts as object)}
  };
  const {name, version, dependencies, engines, bin, license} = release;
  const integrity = `sha512-${createHash("sha512").update(tarball.content).digest("base64")}`;
  const packages: LockedPackages = {
    "": {
      name: course.name,
      dependencies: course.dependencies,
      devDependencies: course.devDependencies,
      engines: course.engines
    },
    ...neededPackages(locked, Object.keys({...others(theirs.dependencies), ...devDependencies})),
    ...readJson<LockedPackages>(join(PACKAGE, SHIPPED_LOCK)),
    [`node_modules/${name}`]: {version, resolved: spec, integrity, license, dependencies, bin, engines}
  };
  return new Map<string, Uint8Array | string>([
    [tarball.path, tarball.content],
    ["package.json", jsonText(course)],
    ["package-lock.json", jsonText({name: course.name, lockfileVersion: 3, requires: true, packages})]
  ]);
}
