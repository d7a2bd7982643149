import {existsSync} from "node:fs";
import {tmpdir} from "node:os";
import {delimiter, join} from "node:path";
import {fileURLToPath} from "node:url";
import {chromium} from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
const PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  ...[process.env.PROGRAMFILES, process.env["PROGRAMFILES(X86)"], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .map((root) => join(root, "Google/Chrome/Application/chrome.exe"))
];

/** Launch options for the Chromium named by CHROME_PATH, or one on PATH or in a usual place, or else the one that npm installed. */
export async function findChromium() {
  const setting = process.env.CHROME_PATH;
  if (setting && setting !== "bundled") {
    if (!existsSync(setting)) throw new Error(`CHROME_PATH is ${setting}, where there is no file`);
    return {executablePath: setting};
  }
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = setting ? undefined : [...onPath, ...PLACES].find(existsSync);
  if (found) return {executablePath: found};
  if (process.platform !== "linux" || process.arch !== "x64")
    throw new Error("The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH.");

  const {default: bundled} = await import("@sparticuz/chromium");
  const folder = new URL("../../node_modules/@sparticuz/chromium/", import.meta.url);
  // The package unpacks the NSS libraries only on AWS Lambda, but a bare machine lacks them too.
  const {inflate} = await import(new URL("build/esm/lambdafs.js", folder).href);
  await inflate(fileURLToPath(new URL("bin/al2023.tar.br", folder)));
  const env = {
    LD_LIBRARY_PATH: join(tmpdir(), "al2023", "lib"),
    ...(!existsSync("/etc/fonts/fonts.conf") && {FONTCONFIG_PATH: join(tmpdir(), "fonts")})
  };
  return {executablePath: await bundled.executablePath(), env};
}

export function launch({executablePath, env}) {
  return chromium.launch({executablePath, env: {...process.env, ...env}, args: ["--disable-gpu", "--disable-quic"]});
}
