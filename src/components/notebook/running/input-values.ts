export type Input = EventTarget & {value: unknown};

/** Yields an input's value each time it changes. The runtime then reruns the cells that use the variable holding this iterator. */
export function valuesOf(input: Input): AsyncIterator<unknown> {
  let changed = true;
  let wake: (() => void) | undefined;
  const listener = (): void => {
    changed = true;
    wake?.();
  };
  input.addEventListener("input", listener);
  return {
    async next() {
      if (!changed) await new Promise<void>((resolve) => (wake = resolve));
      changed = false;
      return {done: false, value: input.value};
    },
    async return() {
      input.removeEventListener("input", listener);
      return {done: true, value: undefined};
    }
  };
}
