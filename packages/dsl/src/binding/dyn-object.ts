import { RuibyError, checkKeys, quote } from "@ruiby/kernel";
import { DynVar } from "./dynvar.js";

/** A DynVar for each key of `T`. */
export type DynObject<T> = { readonly [K in keyof T]: DynVar<T[K]> } & {
  keys(): (keyof T & string)[];
  /** The current values, as a plain object. */
  toObject(): T;
};

/** What `makeDynClass` returns. */
export type DynClass<T> = new (overrides?: Partial<T>) => DynObject<T>;

/** A copy of nested arrays, plain objects and dates, so that two instances never share a default. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Date) return new Date(value);
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}

export function checkDefaults(defaults: object, caller: string): void {
  if (typeof defaults !== "object" || defaults === null || Array.isArray(defaults)) {
    throw new RuibyError(`${caller}() needs an object of default values, not ${quote(defaults)}.`);
  }
  const taken = ["keys", "toObject"].find((key) => Object.hasOwn(defaults, key));
  if (taken) throw new RuibyError(`${caller}(): "${taken}" is the name of a method. Give that value another name.`);
}

/** The base of every DynObject. `makeVariable` decides what kind of DynVar each key gets. */
export class DynRecord {
  readonly #keys: string[];

  constructor(defaults: object, overrides: object, makeVariable: (key: string, initial: unknown) => DynVar<unknown>) {
    this.#keys = Object.keys(defaults);
    checkKeys(overrides, this.#keys, "DynObject");
    const given = new Map(Object.entries(overrides));
    for (const [key, fallback] of Object.entries(defaults)) {
      const value = makeVariable(key, given.get(key) === undefined ? copy(fallback) : given.get(key));
      Object.defineProperty(this, key, { value, enumerable: true });
    }
  }

  keys(): string[] {
    return [...this.#keys];
  }

  toObject(): object {
    return Object.fromEntries(this.#keys.map((key) => [key, (Reflect.get(this, key) as DynVar<unknown>).value]));
  }
}

/** Makes a class whose instances have a typed DynVar for each key of `defaults`. */
export function makeDynClass<T extends object>(defaults: T): DynClass<T> {
  checkDefaults(defaults, "makeDynClass");
  return class extends DynRecord {
    constructor(overrides: Partial<T> = {}) {
      super(defaults, overrides, (_key, initial) => new DynVar(initial));
    }
  } as unknown as DynClass<T>;
}

/** Makes one object with a typed DynVar for each key of `defaults`. */
export function makeDynObject<T extends object>(defaults: T): DynObject<T> {
  checkDefaults(defaults, "makeDynObject");
  return new (makeDynClass(defaults))();
}
