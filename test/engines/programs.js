import {existsSync} from "node:fs";
import {delimiter, join} from "node:path";

/** The program that the environment variable `setting` names, or else the first of `names` on PATH. */
export function findProgram(setting, names) {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env[setting] ?? onPath.find(existsSync);
  if (!found) throw new Error(`This suite needs ${names[0]}. Install it as .ci/run does, or set ${setting}.`);
  return found;
}
