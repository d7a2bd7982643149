/** Wraps public functions so that they warn of any option that they would otherwise ignore. */
import {checkOptions, warn} from "./warnings.js";
import {quote} from "./words.js";

/** Describes one parameter: by its name, or for an object of options, by the list of keys that it may have. */
export type Parameter = string | readonly string[];

/** A parameter with one of these names holds options, whose keys the function checks for itself. */
const OWN_CHECK = /^(options|spec|mesh)$/;

type Callable = (...args: never[]) => unknown;

/** Wraps `work` so that it first warns of any option that its `parameters` do not list. */
export function checked<Work extends Callable>(name: string, work: Work, ...parameters: Parameter[]): Work {
  function checking(this: unknown, ...args: never[]): unknown {
    args.forEach((given: unknown, k) => {
      const parameter = parameters[k];
      if (Array.isArray(parameter)) checkOptions(name, given, parameter);
      else if (parameter === undefined && isPlainObject(given)) warnOfSurplus(name, given, parameters);
    });
    return work.apply(this, args);
  }
  return Object.defineProperty(checking, "name", {value: name}) as Callable as Work;
}

const checkedPrototypes = new WeakSet<object>([Object.prototype]);

/**
 * Wraps every method of the object's class with `checked`. No method takes options, so any that are given get a
 * warning.
 */
export function withCheckedMethods<Instance extends object>(instance: Instance): Instance {
  let prototype = Object.getPrototypeOf(instance);
  for (; !checkedPrototypes.has(prototype); prototype = Object.getPrototypeOf(prototype)) {
    checkedPrototypes.add(prototype);
    for (const [name, {value}] of Object.entries(Object.getOwnPropertyDescriptors(prototype)))
      if (typeof value === "function" && name !== "constructor") prototype[name] = checked(name, value);
  }
  return instance;
}

function warnOfSurplus(name: string, options: object, parameters: Parameter[]): void {
  const place = parameters.findIndex((parameter) => Array.isArray(parameter) || OWN_CHECK.test(String(parameter)));
  if (place < 0) return checkOptions(name, options, []);
  for (const key of Object.keys(options))
    warn(`${name}() takes its options in argument ${place + 1}, so ${quote(key)} was not used.`);
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  // An object from another frame or context has another Object.prototype.
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
