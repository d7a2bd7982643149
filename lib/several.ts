/**
 * The code for several variables is reached only through here, so that a page can leave it unloaded. `index.ts`
 * provides it at once. A page that imports only `core.ts` waits for it on meeting `NotLoaded`, and tries again.
 */
import type {severalVariables} from "./several-variables.js";

export type Several = typeof severalVariables;

export class NotLoaded extends Error {
  override message = "the code for several variables is still loading; try again";
  readonly loaded = loadSeveral();
}

let provided: Several | undefined;

export function provide(implementation: Several): void {
  provided = implementation;
}

export async function loadSeveral(): Promise<void> {
  provide((await import("./several-variables.js")).severalVariables);
}

export function several(): Several {
  if (!provided) throw new NotLoaded();
  return provided;
}

/** Stands for one of its functions. */
export function deferred<Key extends Exclude<keyof Several, "setters">>(name: Key): Several[Key] {
  return ((...args: unknown[]) => (several()[name] as (...given: unknown[]) => unknown)(...args)) as Several[Key];
}

/** Runs `work`, and runs it again if it needed that code. */
export async function loadingSeveral<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof NotLoaded)) throw error;
    await error.loaded;
    return work();
  }
}
