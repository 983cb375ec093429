import { AsyncLocalStorage } from "node:async_hooks";
import type { Application } from "./application.js";
import { ambient } from "./tree/ambient.js";
import type { Widget } from "./tree/widget.js";

/** Ends something. Calling it again does nothing. */
export type Dispose = () => void;

const storage = new AsyncLocalStorage<Scope | undefined>();
/** A promise that passes out through several guards is reported once. */
const guarded = new WeakSet<object>();

/** Whether `value` is a promise, or acts as one. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === "function";
}

/** The lifetime of a container's contents. It owns their timers, observers and components, and ends them. */
export class Scope {
  #owned: Set<Dispose> | undefined;
  #abort: AbortController | undefined;
  #ended = false;

  constructor(
    readonly app: Application,
    /** The widget whose contents it owns. The app's own scope has none. */
    readonly container?: Widget,
  ) {}

  /** The window that it is in. */
  get window(): Widget | undefined {
    return this.container?.root;
  }

  get ended(): boolean {
    return this.#ended;
  }

  /** Aborts when the scope ends. */
  get signal(): AbortSignal {
    if (!this.#abort) {
      const abort = (this.#abort = new AbortController());
      this.own(() => abort.abort());
    }
    return this.#abort.signal;
  }

  /** Calls `dispose` when the scope ends, or now if it has. Returns a function that calls it early. */
  own(dispose: Dispose): Dispose {
    if (this.#ended) {
      dispose();
      return () => {};
    }
    const owned = (this.#owned ??= new Set());
    const release = (): void => {
      if (owned.delete(release)) dispose();
    };
    owned.add(release);
    return release;
  }

  /** Runs `action` with this as the current scope, which it stays after an `await`. */
  enter<T>(action: () => T): T {
    return storage.run(this, action);
  }

  /** Runs a user's callback in this scope, outside any builder. What it throws or rejects with goes to the sink. */
  guard<T>(callback: () => T): T | undefined {
    const { site, word } = ambient;
    ambient.site = ambient.word = undefined;
    try {
      const result = storage.run(this, callback);
      if (isThenable(result) && !guarded.has(result)) {
        guarded.add(result);
        result.then(undefined, (error: unknown) => this.app.report(error));
      }
      return result;
    } catch (error) {
      this.app.report(error);
      return undefined;
    } finally {
      ambient.site = site;
      ambient.word = word;
    }
  }

  /** Ends what the scope owns, newest first. */
  end(): void {
    if (this.#ended) return;
    this.#ended = true;
    if (this.#owned) for (const release of [...this.#owned].reverse()) this.guard(release);
    this.#owned = undefined;
  }
}

/** The scope of the running builder, handler or timer, if there is one. */
export function activeScope(): Scope | undefined {
  return storage.getStore();
}

/** Runs `action` in no scope, so that a long-lived timer or loop which it starts does not hold an app in memory. */
export function outsideScopes<T>(action: () => T): T {
  return storage.run(undefined, action);
}
