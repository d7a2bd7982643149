import {readFileSync} from "node:fs";
import {inject, vi} from "vitest";
import {PATIENCE_MS} from "./patience.js";

/** The folders that package.js makes, once they are ready: `scratch`, the clone `source`, and `installed` from its tarball. */
export async function packed() {
  const read = () => JSON.parse(readFileSync(inject("outcomeFile"), "utf8"));
  const {failure, ...folders} = await vi.waitFor(read, {timeout: 10 * PATIENCE_MS, interval: 250});
  if (failure) throw new Error(failure);
  return folders;
}
