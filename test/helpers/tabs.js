/**
 * Tabs that the tests of a worker use one after another. A tab keeps the site's scripts compiled, and so loads a page in
 * half the time of a new one. Each has a profile to itself, and is wiped of all that a test has left in it.
 */
import {inject} from "vitest";
import {launch, newContext} from "./chromium.js";

const DESKTOP = {
  viewport: {width: 1280, height: 850},
  // A test reads a page as it ends up. Those that watch it move ask for motion.
  reducedMotion: "reduce",
  permissions: ["clipboard-read", "clipboard-write"]
};

let browser;
let idle = [];
/** The options that each reusable tab was made with. */
const optionsOf = new WeakMap();

/** A tab that has never been used, and will not be used again. */
export async function newTab(options) {
  browser ??= await launch(inject("chromium"));
  return (await newContext(browser, {...DESKTOP, ...options})).newPage();
}

export async function borrowTab(options) {
  const found = idle.find((tab) => JSON.stringify(optionsOf.get(tab)) === JSON.stringify(options));
  idle = idle.filter((tab) => tab !== found);
  const tab = found ?? (await newTab(options));
  optionsOf.set(tab, options);
  return tab;
}

/** Closes the tabs that were opened beside this one. It is closed too, unless it was borrowed and `isSound`. */
export async function returnTab(tab, isSound) {
  if (!isSound || !optionsOf.has(tab) || tab.isClosed()) return tab.context().close();
  for (const other of tab.context().pages()) if (other !== tab) await other.close();
  await wipe(tab);
  idle.push(tab);
}

async function wipe(tab) {
  const {viewport, reducedMotion, colorScheme = "light"} = {...DESKTOP, ...optionsOf.get(tab)};
  for (const event of ["console", "dialog", "pageerror", "request"]) tab.removeAllListeners(event);
  // A page writes to storage as it is left, so storage is cleared from an empty page of the same origin.
  await tab.goto(new URL("/", inject("site")).href);
  await tab.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  await Promise.all([
    tab.unrouteAll(),
    tab.emulateMedia({media: null, reducedMotion, colorScheme}),
    tab.setViewportSize(viewport),
    tab.mouse.move(-1, -1)
  ]);
}
