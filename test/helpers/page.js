/** Ways to read a page of the site and to act on it. */
import {readFileSync} from "node:fs";
import {deflateSync, inflateSync} from "node:zlib";
import {expect} from "vitest";

/** Playwright's wait for a selector backs off to half a second, which every load would pay. */
export const ready = (page) =>
  page.waitForFunction(() => document.querySelector("html[data-ready]:not([data-busy])") !== null, null, {polling: 20});
export const cell = (page, id) => page.locator(`[data-cell="${id}"]`);
export const figure = (page, number) => page.locator(`#figure-${number.replace(".", "-")}`);
export const labels = (scope) => scope.locator(".edge-label text").allTextContents().then(String);
export const press = (scope, name) => scope.getByRole("button", {name, exact: true}).click();
export const poll = (locator) => expect.poll(() => locator.textContent());
export const tab = (page, name) => page.getByRole("tab", {name}).click();
export const graphText = (page) => page.getByLabel("The graph as text");
export const pageWidth = (page) => page.evaluate(() => document.documentElement.scrollWidth);
export const vectors = (scope) =>
  scope.locator(".vector").evaluateAll((all) => all.map((item) => item.dataset.entries));
export const codeOf = (target) =>
  target
    .locator(".cm-line")
    .allTextContents()
    .then((lines) => lines.join("\n"));

export async function pageMenu(page, name) {
  await press(page, "Menu");
  await press(page.locator("#page-menu"), name);
}

export async function reload(page) {
  await page.reload();
  await ready(page);
}

export async function undoEdits(page) {
  if ((await page.locator("[data-edited], .cell.own").count()) > 0) await pageMenu(page, "Reset page");
  await ready(page);
}

export async function write(target, text) {
  await target.locator(".cm-content").click();
  await target.page().keyboard.press("ControlOrMeta+A");
  await target.page().keyboard.insertText(text);
}

export async function run(target, text) {
  await write(target, text);
  await target.page().keyboard.press("Shift+Enter");
}

export async function copied(page, act) {
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await act();
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(read).not.toBe("");
  return read();
}

export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return Buffer.concat(await (await download.createReadStream()).toArray());
}

export async function violations(page) {
  if (!(await page.evaluate(() => "axe" in window)))
    await page.addScriptTag({path: "node_modules/axe-core/axe.min.js"});
  return page.evaluate(async () => {
    const options = {runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], resultTypes: ["violations"]};
    const excerpts = (nodes) => nodes.slice(0, 3).map(({html}) => html.slice(0, 150));
    return (await window.axe.run(options)).violations.map(({id, nodes}) => `${id}: ${excerpts(nodes).join(" | ")}`);
  });
}

/** The playground's address for a state, made without the site's own code. */
export const graphLink = (state) =>
  `playground.html#graph=1.${deflateSync(JSON.stringify(state)).toString("base64url")}`;

/** The state that the playground's address holds, which follows each change a moment later. */
export function addressState(page) {
  const [, encoded] = /#graph=\d+\.(.*)/.exec(page.url()) ?? [];
  return encoded && JSON.parse(inflateSync(Buffer.from(encoded, "base64url")));
}

export async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const {x, y, width, height} = await locator.boundingBox();
  return {x: x + width / 2, y: y + height / 2};
}

/** Puts a finger on `locator`, moves it to each of these distances to the right, and lifts it. */
export async function swipe(locator, distances) {
  const {x, y} = await centreOf(locator);
  const session = await locator.page().context().newCDPSession(locator.page());
  const touch = (type, touchPoints) => session.send("Input.dispatchTouchEvent", {type, touchPoints});
  await touch("touchStart", [{x, y}]);
  for (const dx of distances) await touch("touchMove", [{x: x + dx, y}]);
  await touch("touchEnd", []);
}

export const textFile = (name, text) => ({name, mimeType: "text/plain", buffer: Buffer.from(text)});

/** Takes what Playwright does: paths, or files from `textFile`. */
export const pickFiles = (page, files) => page.locator("input[type=file]").setInputFiles(files);

export const openLesson = (page, text) => pickFiles(page, textFile("lesson.md", text));

export function dropFiles(page, namesAndTexts) {
  return page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
  }, namesAndTexts);
}

/** A sample of what a released version stored. */
export const storedSample = (name) => JSON.parse(readFileSync(`test/fixtures/stored/${name}.json`, "utf8"));

export function putInStorage(page, records) {
  return page.evaluate((records) => {
    for (const [key, record] of Object.entries(records)) localStorage.setItem(key, JSON.stringify(record));
  }, records);
}

/** An `init` script for a browser that allows the site no storage. */
export function blockStorage() {
  for (const name of ["localStorage", "sessionStorage"])
    Object.defineProperty(window, name, {
      configurable: true,
      get() {
        throw new DOMException("Blocked", "SecurityError");
      }
    });
}

/** An `init` script that counts the page's requests to its workers in `asked`, and lists in `unanswered` those under way. */
export function watchWorkers() {
  Object.assign(window, {asked: 0, unanswered: new Set()});
  const {postMessage, terminate} = Worker.prototype;
  Worker.prototype.postMessage = function (message) {
    const request = {worker: this};
    window.asked++;
    window.unanswered.add(request);
    this.addEventListener("message", ({data}) => {
      if (data.id === message.id && !("stage" in data)) window.unanswered.delete(request);
    });
    postMessage.call(this, message);
  };
  Worker.prototype.terminate = function () {
    for (const request of window.unanswered) if (request.worker === this) window.unanswered.delete(request);
    terminate.call(this);
  };
}
