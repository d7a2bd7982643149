import {join} from "node:path";
import type {Files} from "../../site/files.js";
import {type Manifest, fingerprint, fingerprintOf} from "./manifest.js";

/** What an upgrade does with each file that this release or the last one gave the course. */
export interface Plan {
  added: string[];
  refreshed: string[];
  /** Still as we wrote them, and no longer part of a course. */
  removed: string[];
  /** The teacher's versions of files that this release has too. */
  changed: string[];
  /** The teacher's versions of files that are no longer part of a course. */
  kept: string[];
  /** The teacher has deleted these, and they stay deleted. */
  deleted: string[];
  /** For the next manifest. */
  files: Manifest["files"];
}

export function planUpgrade(folder: string, given: Manifest["files"], template: Files): Plan {
  const plan: Plan = {added: [], refreshed: [], removed: [], changed: [], kept: [], deleted: [], files: {}};
  for (const [path, content] of template) {
    const [before, now, next] = [given[path], fingerprintOf(join(folder, path)), fingerprint(content)];
    plan.files[path] = next;
    if (now === next) continue;
    if (now === undefined) plan[before === undefined ? "added" : "deleted"].push(path);
    else if (now === before) plan.refreshed.push(path);
    else {
      plan.changed.push(path);
      // If the teacher undoes their change, the next upgrade must know the file for ours.
      plan.files[path] = before ?? next;
    }
  }
  for (const [path, before] of Object.entries(given)) {
    const now = fingerprintOf(join(folder, path));
    if (!template.has(path) && now !== undefined) plan[now === before ? "removed" : "kept"].push(path);
  }
  return plan;
}
