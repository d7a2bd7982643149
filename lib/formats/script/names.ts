import {type Cause, type ScriptRing, type Value, partsOf} from "./value.js";

/** The environment of a script: the value of each name, as of the statement being evaluated. */
export class Names {
  /** The names and their values, in the order in which they were last assigned. */
  readonly bound = new Map<string, Value>();
  /** The values that some evaluated expression has looked up. */
  readonly used = new Set<Value>();
  /** The rings that were declared, in order. */
  readonly rings: ScriptRing[] = [];
  private readonly changed = new WeakMap<Value[], Cause>();
  private readonly copied = new WeakSet<Value[]>();

  /** The parameters of the functions that are being applied, as in apply(L, h -> …). They hide other names. */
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

  /** If any part of the value is unknown, the code that made it so. */
  whyUnknown(value: Value): Cause | undefined {
    for (const part of partsOf(value)) {
      const cause = part.spoiled ?? this.whyChanged(part);
      if (cause) return cause;
    }
  }

  whyChanged({items}: Value): Cause | undefined {
    return items && this.changed.get(items);
  }

  /**
   * Records that the value's lists were copied into a graph or an array. We share the lists instead of copying them, so
   * a later `append` cannot be evaluated: it would wrongly change the copy too.
   */
  markCopied(value: Value): void {
    for (const {items} of partsOf(value)) if (items) this.copied.add(items);
  }

  canGrow({items, form}: Value): boolean {
    return form === "[" && !this.copied.has(items!);
  }
}
