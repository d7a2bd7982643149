import puppeteer from "puppeteer-core";
import {PATIENCE_MS} from "../helpers/patience.js";
import {findProgram} from "./programs.js";

/** Debian's Firefox, over WebDriver BiDi, with the same few commands as webkit.js. */
export async function launchFirefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("FIREFOX_PATH", ["firefox-esr", "firefox"]),
    timeout: PATIENCE_MS,
    protocolTimeout: 5 * PATIENCE_MS,
    defaultViewport: {width: 1280, height: 850}
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  return {
    goto: (url) => page.goto(url),
    evaluate: (work, ...args) => page.evaluate(work, ...args),
    clickAt: (x, y) => page.mouse.click(x, y),
    async keys(...chords) {
      for (const chord of chords) {
        for (const key of chord) await page.keyboard.down(key);
        for (const key of chord.toReversed()) await page.keyboard.up(key);
      }
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close()
  };
}
