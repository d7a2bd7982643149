/** localStorage, which may be blocked or full. Every key is `graph-splines:KIND:PAGE`, and perhaps more. */

export const NOT_KEPT = "not kept, because this browser's storage is blocked or full";

/** A page's name in keys, however its address is spelled. */
export function pageOf({pathname}: {pathname: string}): string {
  return pathname.replace(/(\/index)?(\.html)?$/, "").replace(/\/$/, "");
}

export function keyOf(kind: string, page: string): string {
  return `graph-splines:${kind}:${page}`;
}

export function storedKeys(): string[] {
  return attempt(() => Object.keys(localStorage)) ?? [];
}

/** Undefined if it is absent or damaged. */
export function readStored(key: string): unknown {
  return attempt(() => JSON.parse(localStorage.getItem(key)!)) ?? undefined;
}

/** False if the browser would not store it. */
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

/** Blocked storage throws on any access, and full storage on writing. */
function attempt<V>(work: () => V): V | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
