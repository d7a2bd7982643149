import {join, relative} from "node:path";
import {watch} from "chokidar";
import {CONFIG_FILES} from "../course.js";
import {PACKAGE, isClone} from "../installation.js";

/** Changes are gathered for this long, since saving a file in an editor often fires several events. */
const SETTLE_MS = 60;

/** Calls `rebuild` with the files that have changed, never twice at once. Resolves when the watch has begun. */
export async function watchSources(root: string, rebuild: (changed: string[]) => Promise<void>): Promise<void> {
  const changed = new Set<string>();
  let working = false;
  const work = async (): Promise<void> => {
    working = true;
    while (changed.size > 0) {
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
      const batch = [...changed];
      changed.clear();
      await rebuild(batch);
    }
    working = false;
  };

  const ours = isClone()
    ? ["lib", "data", "src/components", "src/styles", "site/framework/frame.css"].map((path) => join(PACKAGE, path))
    : [];
  const fromCourse = (path: string): string => relative(".", path).replaceAll("\\", "/");
  const isGenerated = (path: string): boolean =>
    /^(bundle(\/|$)|\.[^.])|\/\.[^.]|~$/.test(relative(root, path).replaceAll("\\", "/"));
  const watcher = watch([root, ...CONFIG_FILES, ...ours], {ignoreInitial: true, ignored: isGenerated});
  watcher.on("all", (_, path) => {
    changed.add(fromCourse(path));
    if (!working) void work();
  });
  watcher.on("error", (error) => console.error(`Changes may go unseen: ${(error as Error).message}`));
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
}
