import type { Dispose } from "./scope.js";

/** Marks an object as a variable that words can follow, and says whether they may write it. */
export const BINDABLE: unique symbol = Symbol.for("ruiby.bindable");

/** A value that changes, such as a DynVar or a `computed`. */
export interface Bindable<T> {
  readonly [BINDABLE]: "readonly" | "writable";
  readonly value: T;
  /** Calls `observer` now and on each change, until the current scope ends or the result is called. */
  observe(observer: (value: T) => unknown): Dispose;
}

/** A `Bindable` that can be written. */
export interface Variable<T> extends Bindable<T> {
  readonly [BINDABLE]: "writable";
  value: T;
}

/** A plain value, or a variable that stands for it. */
export type Value<T> = T | Bindable<T>;

/** Whether `value` is a variable rather than a plain value. */
export function isBindable(value: unknown): value is Bindable<unknown> {
  return typeof value === "object" && value !== null && BINDABLE in value;
}

/** Whether `value` is a variable that can be written. */
export function isVariable(value: unknown): value is Variable<unknown> {
  return isBindable(value) && value[BINDABLE] === "writable";
}

/** Ties variables to whatever shows them. Its subscriptions belong to no scope: the caller ends them. */
export interface Binder {
  /** The current value, without becoming a dependency of whoever is being tracked. */
  peek<T>(source: Bindable<T>): T;
  /** Calls `onChange` on each later change. */
  follow<T>(source: Bindable<T>, onChange: (value: T) => void): Dispose;
  /** Runs `read` once, and calls `onStale` once, when a variable that it read first changes. */
  track(read: () => void, onStale: () => void): Dispose;
}

/** Makes variables, for plugins that do not import the binding plugin. */
export type VariableFactory = <T>(initial: T) => Variable<T>;
