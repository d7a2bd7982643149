/**
 * A built site may have been served on the preview's port before, and its service worker stays in the browser. It would
 * show that site whenever the preview was slow or stopped, so the preview replaces it with one that removes itself.
 */
import {cachePrefix} from "../offline/manifest.js";

/**
 * A worker that removes itself and the caches, and then tells the built site's open pages to reload. The preview's own
 * pages do not listen for that message.
 */
export const REMOVING_WORKER = `addEventListener("install", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil(remove()));
async function remove() {
  const prefix = \`${cachePrefix("${registration.scope}")}\`;
  for (const name of await caches.keys()) if (name.startsWith(prefix)) await caches.delete(name);
  const tabs = await clients.matchAll();
  await registration.unregister();
  for (const tab of tabs) tab.postMessage("reload");
}`;

/** A line for a page's script. Left to itself, a browser looks for a new worker only once the page stops making requests. */
export const FETCH_WORKER =
  "Promise.resolve().then(async () => (await navigator.serviceWorker.getRegistration())?.update()).catch(() => {});";
