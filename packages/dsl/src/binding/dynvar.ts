import { inspect } from "node:util";
import {
  batch as batchSignals,
  computed as computeSignal,
  effect,
  signal,
  untracked,
  type ReadonlySignal,
  type Signal,
} from "@preact/signals-core";
import {
  BINDABLE,
  RuibyError,
  activeScope,
  isThenable,
  quote,
  type Bindable,
  type Dispose,
  type Variable,
} from "@ruiby/kernel";

/** Signals say only "Cycle detected". */
function explain(error: unknown): unknown {
  if (!(error instanceof Error) || error.message !== "Cycle detected") return error;
  return new RuibyError(
    "Variables keep changing each other: an observer writes a new value each time, or a computed() reads itself. " +
      "Make the observer write a value that then stays the same.",
  );
}

/** Calls `onValue` with what `source` holds after each change, and also now if `atOnce` is set. */
export function watch<T>(
  source: Bindable<T>,
  onValue: (value: T) => void,
  onError: (error: unknown) => void,
  atOnce: boolean,
): Dispose {
  let wanted = atOnce;
  // An effect that throws is disposed, so errors are kept out of it.
  return effect(() => {
    const deliver = wanted;
    wanted = true;
    try {
      const { value } = source;
      if (deliver) untracked(() => onValue(value));
    } catch (error) {
      if (deliver) untracked(() => onError(error));
    }
  });
}

/** A batch may write a variable and put it back, which to an observer is no change. */
function skippingRepeats<T>(onValue: (value: T) => void): (value: T) => void {
  let last: unknown = Symbol("nothing yet");
  return (value) => {
    if (Object.is(value, last)) return;
    last = value;
    onValue(value);
  };
}

/** An observer that was made outside any app has no sink of its own, and uses the writer's. */
function reportUnowned(error: unknown): void {
  const app = activeScope()?.app;
  if (app) app.report(error);
  else console.error(error);
}

/** What a DynVar and a `computed` have in common. */
export abstract class ReadonlyDynVar<T> implements Bindable<T> {
  abstract readonly [BINDABLE]: "readonly" | "writable";
  /** Reading it inside `computed` or a canvas's `draw` makes that follow this variable. */
  abstract readonly value: T;

  /**
   * Calls `observer` at once, then synchronously on each change. It stops when the container that it was made in is
   * cleared, or when the result is called.
   */
  observe(observer: (value: T) => unknown): Dispose {
    if (typeof observer !== "function") throw new RuibyError(`observe() needs a function, not ${quote(observer)}.`);
    const scope = activeScope();
    if (scope) {
      const guarded = (value: T): void => void scope.guard(() => observer(value));
      return scope.own(watch(this, skippingRepeats(guarded), (error) => scope.app.report(error), true));
    }
    const call = (value: T): void => {
      const result = observer(value);
      if (isThenable(result)) result.then(undefined, reportUnowned);
    };
    return watch(this, skippingRepeats(call), reportUnowned, true);
  }

  /** A read-only variable that holds `transform` of this one. */
  map<U>(transform: (value: T) => U): ReadonlyDynVar<U> {
    if (typeof transform !== "function") throw new RuibyError(`map() needs a function, not ${quote(transform)}.`);
    return computed(() => transform(this.value));
  }

  toString(): string {
    return String(this.value);
  }

  toJSON(): T {
    return this.value;
  }

  [inspect.custom](): string {
    return `DynVar(${inspect(this.value)})`;
  }
}

/** A variable that widgets follow, and write when the user edits them. */
export class DynVar<T> extends ReadonlyDynVar<T> implements Variable<T> {
  readonly [BINDABLE] = "writable" as const;
  /** Counts the changes that readers were told of. */
  readonly #changes: Signal<number> = signal(0);
  #latest: T;
  #hasReaders = false;
  /** While items are only added to its array: the run of additions, and whether anyone else may hold the array. */
  #growth: { isShared: boolean } | undefined;

  constructor(initial: T) {
    super();
    this.#latest = initial;
  }

  /** Writing the value that it already holds notifies nobody. To change an array or object, write a new one. */
  get value(): T {
    if (this.#growth) this.#growth.isShared = true;
    return this.#read();
  }

  set value(next: T) {
    if (!Object.is(next, this.#latest)) this.#store(next);
  }

  /** @internal Writes it without comparing, which for two long texts of one length would copy both. */
  static overwrite<Held>(variable: DynVar<Held>, next: Held): void {
    variable.#store(next);
  }

  /** @internal Reads it for a follower that neither keeps the array nor shows it to others. */
  static borrow<Item>(variable: DynVar<readonly Item[]>): { items: readonly Item[]; growth: object | undefined } {
    return { items: variable.#read(), growth: variable.#growth };
  }

  /** @internal Does what writing a longer copy would. While nobody can see the difference, it makes no copy. */
  static extend<Item>(variable: DynVar<readonly Item[]>, item: Item): void {
    const before = variable.#latest;
    const growth = (variable.#growth ??= { isShared: true });
    if (growth.isShared) variable.#latest = before.concat([item]);
    else (before as Item[]).push(item);
    growth.isShared = false;
    if (variable.#hasReaders) variable.#announce(before);
  }

  #store(next: T): void {
    const before = this.#latest;
    this.#latest = next;
    this.#growth = undefined;
    // Whatever has not read it since the last change is out of date already, and needs no second telling.
    if (this.#hasReaders) this.#announce(before);
  }

  #read(): T {
    this.#hasReaders = true;
    // oxlint-disable-next-line no-unused-expressions -- reading a signal is what subscribes to it
    this.#changes.value;
    return this.#latest;
  }

  #announce(before: T): void {
    const count = this.#changes.peek();
    this.#hasReaders = false;
    try {
      this.#changes.value = count + 1;
    } catch (error) {
      const wasRefused = this.#changes.peek() === count;
      if (wasRefused) [this.#latest, this.#hasReaders] = [before, true];
      throw explain(error);
    }
  }
}

class Computed<T> extends ReadonlyDynVar<T> {
  readonly [BINDABLE] = "readonly" as const;
  readonly #signal: ReadonlySignal<T>;

  constructor(compute: () => T) {
    super();
    this.#signal = computeSignal(compute);
  }

  get value(): T {
    try {
      return this.#signal.value;
    } catch (error) {
      throw explain(error);
    }
  }

  set value(next: T) {
    throw new RuibyError(`Cannot write ${quote(next)} to a computed value. Write one of the DynVars that it reads.`);
  }
}

/** A read-only variable that follows the variables which `compute` reads. */
export function computed<T>(compute: () => T): ReadonlyDynVar<T> {
  if (typeof compute !== "function") throw new RuibyError(`computed() needs a function, not ${quote(compute)}.`);
  return new Computed(compute);
}

/** Runs `write`, and notifies observers once, when it has finished. */
export function batch<T>(write: () => T): T {
  if (typeof write !== "function") throw new RuibyError(`batch() needs a function, not ${quote(write)}.`);
  return batchSignals(write);
}
