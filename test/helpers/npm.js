import {execFile, execFileSync, spawn, spawnSync} from "node:child_process";
import {mkdirSync, readdirSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {promisify} from "node:util";

/** Without the variables that `npm test` and Vitest set, which would reach into the inner installs. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(command|package|lifecycle|config_(local_prefix|include))|INIT_CWD|NODE_ENV)/.test(name)
  )
);
const shell = process.platform === "win32";

/** Runs npm as a build host would, and resolves to what it printed on standard error. */
export async function npm(cwd, ...args) {
  const options = {cwd, shell, env: {...env, NODE_ENV: "production"}};
  const {stderr} = await promisify(execFile)("npm", [...args, "--prefer-offline", "--no-audit", "--no-fund"], options);
  return stderr;
}

export function git(cwd, ...args) {
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  return execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], {
    cwd,
    stdio: "pipe",
    maxBuffer: 2 ** 28
  });
}

/** The command line of the package that is installed in a folder. */
export function commandIn(folder) {
  const bin = join(folder, "node_modules", shell ? "graph-splines/build/cli.js" : ".bin/graph-splines");
  const cli = (args, input, nodeArgs = []) =>
    spawnSync(process.execPath, [...nodeArgs, bin, ...args], {cwd: folder, env, input, encoding: "utf8"});
  return {folder, bin, cli};
}

/** Packs a project into a new folder, and resolves to the tarball's path. */
export async function pack(source, folder, ...flags) {
  mkdirSync(folder);
  await npm(source, "pack", "--pack-destination", folder, ...flags);
  return join(folder, readdirSync(folder)[0]);
}

export async function install(folder, spec, ...flags) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  await npm(folder, "install", spec, ...flags);
  return commandIn(folder);
}

/** Starts a command that serves on loopback, and resolves once it has printed its address. */
export function startServer(cwd, ...args) {
  const server = spawn(process.execPath, [...args, "--port", "0"], {cwd, env});
  let printed = "";
  server.stderr.on("data", (chunk) => (printed += chunk));
  return new Promise((resolve, reject) => {
    server.stdout.on("data", (chunk) => {
      const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(chunk)?.[0];
      if (url) resolve({url, stop: () => server.kill()});
    });
    server.on("exit", () => reject(new Error(`The server stopped:\n${printed}`)));
  });
}
