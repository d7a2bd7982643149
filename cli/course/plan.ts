import {join} from "node:path";
import type {Files} from "../../site/files.js";
import {type Manifest, fingerprint, fingerprintOf} from "./manifest.js";

/** What an upgrade does with each file that this release or the last one gave the course. */
export interface Plan {
  added: string[];
  refreshed: string[];
  /** Files that the teacher has not changed, and that this release does not have. */
  removed: string[];
  /** Files that the teacher has changed, and that this release has too. They are left alone. */
  changed: string[];
  /** Files that the teacher has changed, and that this release does not have. They are left alone too. */
  kept: string[];
  /** The teacher has deleted these, and they stay deleted. */
  deleted: string[];
  /** The fingerprints to record in the new manifest. */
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
      // Keep the old fingerprint, so that if the teacher undoes their change, the next upgrade refreshes the file.
      plan.files[path] = before ?? next;
    }
  }
  for (const [path, before] of Object.entries(given)) {
    const now = fingerprintOf(join(folder, path));
    if (!template.has(path) && now !== undefined) plan[now === before ? "removed" : "kept"].push(path);
  }
  return plan;
}
