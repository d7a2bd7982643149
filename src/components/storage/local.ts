/** Access to localStorage that does not throw when it is blocked or full. Every key starts with `graph-splines:KIND:PAGE`. */

export const NOT_KEPT = "not kept, because this browser's storage is blocked or full";

/** The name of a page in storage keys. It is the same with or without "/index" and ".html". */
export function pageOf({pathname}: {pathname: string}): string {
  return pathname.replace(/(\/index)?(\.html)?$/, "").replace(/\/$/, "");
}

export function keyOf(kind: string, page: string): string {
  return `graph-splines:${kind}:${page}`;
}

export function storedKeys(): string[] {
  return attempt(() => Object.keys(localStorage)) ?? [];
}

/** Returns the stored value, or undefined if it is absent or damaged. */
export function readStored(key: string): unknown {
  return attempt(() => JSON.parse(localStorage.getItem(key)!)) ?? undefined;
}

/** Stores a value, and returns false if the browser would not. */
export function writeStored(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function removeStored(key: string): void {
  attempt(() => localStorage.removeItem(key));
}

export function uniqueId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (n) => n.toString(36)).join("");
}

/** Returns undefined if `work` throws, as any access to blocked storage does. */
function attempt<V>(work: () => V): V | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
