import {spawn} from "node:child_process";
import {once} from "node:events";

/** Runs Observable Framework's command line, and resolves to whether it succeeded. */
export async function runFramework(args: string[], quiet = false): Promise<boolean> {
  const child = spawn(process.execPath, ["node_modules/@observablehq/framework/dist/bin/observable.js", ...args], {
    stdio: quiet ? ["ignore", "ignore", "pipe"] : "inherit",
    env: {...process.env, OBSERVABLE_TELEMETRY_DISABLE: "1"}
  });
  // Its count of broken links includes anchors that cells make; the build has its own, stricter check.
  child.stderr?.on("data", (chunk) => process.stderr.write(String(chunk).replace(/.*\d+ broken links?.*\n/, "")));
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.once(signal, () => child.kill(signal));
  const [status] = await once(child, "close");
  return status === 0;
}
