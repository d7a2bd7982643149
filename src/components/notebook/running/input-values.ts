export type Input = EventTarget & {value: unknown};

/** An input's values as they change. The runtime reruns the cells that use a variable holding this. */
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
