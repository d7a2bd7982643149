/** The browser's copies of the course, with one cache for each version. */
import {cachePrefix, isImmutable} from "./manifest.js";
import {manifest, root, worker} from "./scope.js";

const CACHE = cachePrefix(root) + manifest.version;
/** The entry in an outdated cache that lists the tabs that may still need it. */
const READERS = `${root}?readers`;
/** Only this many files are fetched at once, which leaves connections free for the page that is being read. */
const LANES = 3;

export function addressOf(path: string): string {
  return root + path.split("/").map(encodeURIComponent).join("/");
}

/** A file's key is the same in every version that has the same content for it. */
function keyOf(path: string): string {
  return isImmutable(path) ? addressOf(path) : `${addressOf(path)}?${manifest.revisions[path]}`;
}

/** The kept copy of a file. All versions are searched, since a tab that is still open asks for the scripts of its own. */
export function copyOf(path: string): Promise<Response | undefined> {
  return caches.match(keyOf(path), {ignoreVary: true}).catch(() => undefined);
}

/** Keeps this version whole, or else throws and keeps none of it. */
export async function install(): Promise<void> {
  try {
    // If the teacher has gone back to an earlier version, its cache may be marked as outdated, so the mark is removed.
    await (await caches.open(CACHE)).delete(READERS);
    await keepMissingFiles();
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
}

/** Adds each file that this version's cache lacks. One that has not changed is taken from an earlier version. */
export async function keepMissingFiles(): Promise<void> {
  const cache = await caches.open(CACHE);
  const kept = new Set((await cache.keys()).map(({url}) => url));
  const missing = Object.keys(manifest.revisions).filter((path) => !kept.has(keyOf(path)));
  const lane = async (): Promise<void> => {
    for (let path = missing.pop(); path; path = missing.pop())
      await cache.put(keyOf(path), (await copyOf(path)) ?? (await download(path)));
  };
  await Promise.all(Array.from({length: LANES}, lane));
}

/**
 * Fetches a file, and refuses one that is not of this version. While a course is being uploaded, a host may still have
 * the old page, or answer for a missing script with its home page. Hashes are not compared, since hosts add to pages.
 */
async function download(path: string): Promise<Response> {
  const response = await fetch(addressOf(path), {cache: isImmutable(path) ? "default" : "no-cache", priority: "low"});
  const body = await response.blob();
  const isRight = manifest.pages.includes(path)
    ? (await body.text()).includes(manifest.revisions[path])
    : /\.html?$/.test(path) || !body.type.startsWith("text/html");
  if (!response.ok || !isRight) throw new Error(`The host does not have this version of ${path}.`);
  // A browser will not open a page from a response that was redirected, as many hosts redirect "rank.html" to "rank".
  return new Response(body, {headers: response.headers});
}

/** Notes in each other version which tabs are open as it is replaced. No tab that opens later can need it. */
export async function outdateOtherVersions(): Promise<void> {
  const tabs = await openTabs();
  for (const cacheName of await otherVersions())
    if (!(await caches.match(READERS, {cacheName})))
      await (await caches.open(cacheName)).put(READERS, new Response(JSON.stringify(tabs)));
}

/** Removes each outdated version whose tabs have all been closed or have gone to another page. */
export async function removeUnreadVersions(): Promise<void> {
  const tabs = await openTabs();
  for (const cacheName of await otherVersions()) {
    const readers: string[] | undefined = await (await caches.match(READERS, {cacheName}))?.json();
    if (readers?.every((id) => !tabs.includes(id))) await caches.delete(cacheName);
  }
}

async function otherVersions(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(cachePrefix(root)) && name !== CACHE);
}

async function openTabs(): Promise<string[]> {
  return (await worker.clients.matchAll()).map(({id}) => id);
}
