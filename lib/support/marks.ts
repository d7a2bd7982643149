/** Says what kind of result a plain array is, so that a notebook can show it as mathematics. */
export interface Mark {
  kind: "vector" | "vectors" | "tuple" | "groups" | "table";
  /** The Graph that it is about. */
  graph: object;
}

export const JUPYTER = Symbol.for("Jupyter.display");

const marks = new WeakMap<object, Mark>();
let renderer: ((value: unknown) => object) | undefined;

/** Marks an array and returns it. The mark is not enumerable, so the array still compares equal to an unmarked one. */
export function mark<A extends unknown[]>(kind: Mark["kind"], graph: object, array: A): A {
  marks.set(array, {kind, graph});
  return Object.defineProperty(array, JUPYTER, {value: display, configurable: true});
}

export function markOf(value: unknown): Mark | undefined {
  return marks.get(value as object);
}

/**
 * Registers the function that displays results in Jupyter. It is in lib/render/, which the lower layers cannot import.
 */
export function setRenderer(render: (value: unknown) => object): void {
  renderer = render;
}

export function display(this: unknown): object | undefined {
  return renderer?.(this);
}
