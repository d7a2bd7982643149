import {execFileSync} from "node:child_process";
import {mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";

/** What an algebra system prints for a script, whose path comes last among its arguments. */
export function runScript(command, args, script, timeout) {
  const folder = mkdtempSync(join(tmpdir(), "graph-splines-"));
  try {
    writeFileSync(join(folder, "script"), script);
    return execFileSync(command, [...args, join(folder, "script")], {
      encoding: "utf8",
      input: "",
      timeout,
      killSignal: "SIGKILL",
      maxBuffer: 2 ** 30
    }).trim();
  } finally {
    rmSync(folder, {recursive: true});
  }
}
