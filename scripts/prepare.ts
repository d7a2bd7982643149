/**
 * npm runs this when it packs the project or installs it from git, and then the package needs its site and library.
 * It also runs it on a plain install inside the project, where building would only make `npm ci` slow.
 */
import {realpathSync} from "node:fs";

const {npm_command: command = "", INIT_CWD: origin = "."} = process.env;
const installingHere = /^(ci|install|uninstall|update)$/.test(command) && realpathSync(origin) === realpathSync(".");

if (!installingHere) await import("./build.js");
