/** The part of npm's lock file that we read: packages by their folder, such as "node_modules/a/node_modules/b". */
export type LockedPackages = Record<string, LockedPackage>;

interface LockedPackage {
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, {optional?: boolean}>;
  [field: string]: unknown;
}

/**
 * npm leaves lock files out of a package, so the tested versions of a course's dependencies are shipped in this file.
 */
export const SHIPPED_LOCK = "build/course-packages.json";

/**
 * The lock file's entries for the named packages and all their dependencies, with none marked as for development only.
 */
export function neededPackages(packages: LockedPackages, names: readonly string[]): LockedPackages {
  const needed: LockedPackages = {};
  const visit = (from: string, name: string): void => {
    const folder = locate(packages, from, name);
    if (folder === undefined || folder in needed) return;
    const {dependencies, optionalDependencies, peerDependencies = {}, peerDependenciesMeta} = packages[folder];
    needed[folder] = {...packages[folder], dev: undefined, devOptional: undefined, peer: undefined};
    const peers = Object.keys(peerDependencies).filter((peer) => !peerDependenciesMeta?.[peer]?.optional);
    for (const next of [...Object.keys({...dependencies, ...optionalDependencies}), ...peers]) visit(folder, next);
  };
  for (const name of names) visit("", name);
  return needed;
}

/** Where Node would find `name` from the package in the folder `from`. */
function locate(packages: LockedPackages, from: string, name: string): string | undefined {
  const folder = `${from && `${from}/`}node_modules/${name}`;
  if (folder in packages) return folder;
  return from === ""
    ? undefined
    : locate(packages, from.slice(0, Math.max(0, from.lastIndexOf("/node_modules/"))), name);
}
