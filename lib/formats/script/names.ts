import {type Cause, type ScriptRing, type Value, partsOf} from "./value.js";

/** What each name of a script stands for, at one point in it. */
export class Names {
  /** In the order of their last binding. */
  readonly bound = new Map<string, Value>();
  /** The values that a known form has looked up. */
  readonly used = new Set<Value>();
  /** The rings that were declared, in order. */
  readonly rings: ScriptRing[] = [];
  private readonly changed = new WeakMap<Value[], Cause>();
  private readonly copied = new WeakSet<Value[]>();

  /** `parameters` are those of the functions that are being applied. */
  readonly parameters = new Map<string, Value>();

  get(name: string): Value | undefined {
    const value = this.parameters.get(name) ?? this.bound.get(name);
    if (value) this.used.add(value);
    return value;
  }

  bind(name: string, value: Value): void {
    this.bound.delete(name);
    this.bound.set(name, value);
  }

  /** Records that every list in the value may have been changed, under whatever names it has. */
  change(value: Value, cause: Cause): void {
    for (const {items} of partsOf(value)) if (items && !this.changed.has(items)) this.changed.set(items, cause);
  }

  /** Why some part of the value is not known, if so. */
  whyUnknown(value: Value): Cause | undefined {
    for (const part of partsOf(value)) {
      const cause = part.spoiled ?? this.whyChanged(part);
      if (cause) return cause;
    }
  }

  whyChanged({items}: Value): Cause | undefined {
    return items && this.changed.get(items);
  }

  /** A graph or an array has a copy of its lists, where we only share them. So those lists must grow no further. */
  markCopied(value: Value): void {
    for (const {items} of partsOf(value)) if (items) this.copied.add(items);
  }

  canGrow({items, form}: Value): boolean {
    return form === "[" && !this.copied.has(items!);
  }
}
